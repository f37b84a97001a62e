import { type BroadcastResult, type Elementwise, lift, type NestedArray } from 'rankwise';
import { describe, expect, test } from 'vitest';
import { annotated, declared, expectTyped } from '../../types-test/support/expect-typed.js';
import type { Point } from '../../types-test/support/samples.js';

type Unary = (x: number) => number;
type Binary = (x: number, y: number) => number;

const plus = (x: number, y: number) => x + y;
const vector = declared<number[]>([1, 2]);
const matrix = declared<number[][]>([[1, -2]]);

describe('stretch', () => {
  const add = annotated<Elementwise<Binary, { stretch: 'scalars' }>>(lift(plus));
  const zip = annotated<Elementwise<Binary, { stretch: 'none' }>>(lift(plus));

  test("under 'scalars', arrays have one shape and a scalar goes with any", () => {
    expectTyped(add(matrix, matrix)).toBe<number[][]>([[2, -4]]);
    expectTyped(add(1, [[1], [2, 3]])).toBe<[[number], Point]>([[2], [3, 4]]);
    expectTyped(add(vector, [1, 1])).toBe<Point>([2, 3]);
    expectTyped(add(declared<number[]>([1]), [1])).toBe<[number]>([2]);
    // @ts-expect-error cannot combine [number, number] with [number]
    add(matrix, vector);
    // @ts-expect-error cannot combine [2] with [1]
    add([1, 2], [1]);
  });

  test("under 'none', a scalar goes only with a scalar", () => {
    expectTyped(zip(1, 2)).toBe<number>(3);
    expectTyped(zip(vector, [1, 1])).toBe<Point>([2, 3]);
    // @ts-expect-error cannot combine [number] with []
    zip(vector, 1);
    // @ts-expect-error cannot combine [] with [number]
    zip(1, vector);
  });

  test('the members of a union that fail drop out', () => {
    expectTyped(add(declared<number[] | number[][]>(vector), vector)).toBe<number[]>([2, 4]);
    expectTyped(zip(declared<number | number[]>(1), 1)).toBe<number>(2);
  });

  test('it holds for a rest parameter', () => {
    const most = annotated<Elementwise<typeof Math.max, { stretch: 'scalars' }>>(lift(Math.max));
    expectTyped(most(vector, 0, [5, 0])).toBe<Point>([5, 2]);
    // @ts-expect-error cannot combine [number] with [number, number]
    most(vector, 0, matrix);
  });
});

test('align', () => {
  const add = annotated<Elementwise<Binary, { align: 'leading' }>>(lift(plus, { align: 'leading' }));
  expectTyped(add([[1, 2]], [10])).toBe<[Point]>([[11, 12]]);
  // @ts-expect-error cannot broadcast [2, 3] with [3]
  expect(() => add(declared<[Triple, Triple]>([TRIPLE, TRIPLE]), TRIPLE)).toThrow('cannot broadcast');
});

type Triple = [number, number, number];
const TRIPLE: Triple = [1, 2, 3];

describe('ranks', () => {
  const abs = annotated<Elementwise<Unary, { ranks: 1 | 2 }>>(lift(Math.abs));

  test('an argument must have one of them', () => {
    expectTyped(abs(matrix)).toBe<number[][]>([[1, 2]]);
    expectTyped(abs([[-1], [2, 3]])).toBe<[[number], Point]>([[1], [2, 3]]);
    expectTyped(abs([])).toBe<[]>([]);
    // @ts-expect-error 'readonly number[] | readonly (readonly number[])[]'
    abs(1);
    // @ts-expect-error nested to another depth
    abs([matrix]);
    // @ts-expect-error nested to another depth
    abs([1, [2]]);
  });

  test('what only may have another compiles', () => {
    expectTyped(abs(declared<number | number[]>([-1]))).toBe<number[]>([1]);
    expectTyped(abs(declared<NestedArray<number>>([-1]))).toBe<NestedArray<number>[]>([1]);
  });

  test('each argument of a rest parameter must have one', () => {
    const most = annotated<Elementwise<typeof Math.max, { ranks: 0 | 2 }>>(lift(Math.max));
    expectTyped(most(0, matrix)).toBe<number[][]>([[1, 0]]);
    // @ts-expect-error nested to another depth
    most(0, vector);
  });

  test('a tuple has those of each parameter, whole ones too', () => {
    const scale = (unit: string, x: number, factor: number) => `${x * factor}${unit}`;
    const label = annotated<Elementwise<typeof scale, { whole: [0]; ranks: [0, 1 | 2, 0] }>>(
      lift(scale, { whole: [0] }),
    );
    expectTyped(label('m', declared<number | number[]>(vector), 2)).toBe<string[]>(['2m', '4m']);
    // @ts-expect-error nested to another depth
    label('m', vector, vector);
    // @ts-expect-error is not assignable
    label('m', 1, 2);
  });
});

test('arity lets a function be a callback, and is no excuse for a surplus argument', () => {
  const abs = annotated<Elementwise<Unary, { arity: 1; ranks: 1 | 2 }>>(lift(Math.abs, { arity: 1 }));
  const add = annotated<Elementwise<Binary, { arity: 2 }>>(lift(plus, { arity: 2 }));
  expectTyped(matrix.map(abs)).toBe<number[][]>([[1, 2]]);
  expectTyped([vector, vector].reduce(add)).toBe<number[]>([2, 4]);
  // @ts-expect-error 'number' is not assignable
  vector.map(abs);
  // @ts-expect-error Expected 1 arguments, but got 2
  abs(vector, 1);
  // @ts-expect-error or give the function an arity
  matrix.map(annotated<Elementwise<Unary>>(abs));
});

test('without lengths, results are plain and a mismatch is still an error', () => {
  const add = annotated<Elementwise<Binary, { lengths: false }>>(lift(plus));
  let sum = add([1, 2], 2);
  expectTyped(sum).toBe<number[]>([3, 4]);
  sum = vector;
  expectTyped(add([[1], [2]], sum)).toBe<number[][]>([
    [2, 3],
    [3, 4],
  ]);
  expectTyped(add([], 1)).toBe<number[]>([]);
  expectTyped(add([1, [2]], 1)).toBe<(number | number[])[]>([2, [3]]);
  // @ts-expect-error cannot broadcast [2] with [3]
  expect(() => add([1, 2], TRIPLE)).toThrow('cannot broadcast');

  const next = <T extends number[]>(x: T) => add(x, 1);
  expectTyped(next(TRIPLE)).toBe<number[]>([2, 3, 4]);
});

test('no rules mean what they did, and a list means whole', () => {
  const add = annotated<Elementwise<Binary, {}>>(lift(plus));
  const next = <T extends number[]>(x: T): BroadcastResult<[T, number], number> => add(x, 1);
  expectTyped(next(TRIPLE)).toBe<Triple>([2, 3, 4]);
  type Kept<Whole extends readonly number[]> = Elementwise<Binary, Whole>;
  // @ts-expect-error is not assignable to parameter of type 'number'
  annotated<Kept<[1]>>(lift(plus))(vector, vector);
});

test('each overload follows the rules', () => {
  type Negate = Elementwise<{ (x: number): number; (x: bigint): bigint }, { ranks: 1; lengths: false }>;
  const negate = annotated<Negate>(lift((x: number | bigint) => -x));
  expectTyped(negate([1])).toBe<number[]>([-1]);
  expectTyped(negate([1n])).toBe<bigint[]>([-1n]);
  // @ts-expect-error No overload matches
  negate(1n);
});

test('inside a generic interface', () => {
  interface Db<Schema> {
    insert: Elementwise<(doc: Schema) => number>;
  }
  const db: Db<{ name: string }> = { insert: annotated(lift((doc: { name: string }) => doc.name.length)) };
  function save<Schema extends { name: string }>({ insert }: Db<Schema>, doc: Schema): [number, [number], number[]] {
    return [insert(doc), insert([doc]), insert(declared<Schema[]>([doc]))];
  }
  expectTyped(save(db, { name: 'ab' })).toBe<[number, [number], number[]]>([2, [2], [2]]);

  // Without a constraint, the schema may be an array, so the result waits for the call.
  const saveAny = <Schema>({ insert }: Db<Schema>, doc: Schema) => insert(doc);
  expectTyped(saveAny(db, { name: 'ab' })).toBe<number>(2);
});

// @ts-expect-error strech is not a rule
export type Misspelt = Elementwise<Binary, { ranks: 1; strech: 'none' }>;
// @ts-expect-error '"scalar"' is not assignable
export type WrongValue = Elementwise<Binary, { stretch: 'scalar' }>;
// @ts-expect-error axis is not a rule
export type OfAnother = Elementwise<Binary, { axis: false }>;
