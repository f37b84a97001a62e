import { lift, type MatrixOf, type NestedArray, transpose, type WithShapes } from 'rankwise';
import { describe, expect, test } from 'vitest';
import { annotated, declared, expectTyped } from '../../types-test/support/expect-typed.js';
import type { Point } from '../../types-test/support/samples.js';

const vector = declared<number[]>([2, 8]);
const matrix = declared<number[][]>([
  [2, 0],
  [0, 4],
]);

/** For a diagonal matrix. */
const solveOne = (A: number[][], b: number[], _fast?: boolean): number[] => b.map((x, index) => x / A[index][index]);
const dot = (a: number[], b: number[]) => a.reduce((sum, x, index) => sum + x * b[index], 0);

describe('a function of matrices', () => {
  const solve = annotated<WithShapes<'(n,n),(n)->(n)', typeof solveOne>>(solveOne);

  test('keeps its further parameters, and gains lengths', () => {
    expectTyped(solve(matrix, vector)).toBe<number[]>([1, 2]);
    expectTyped(solve(matrix, [2, 8], true)).toBe<Point>([1, 2]);
    expectTyped(solve([], [])).toBe<[]>([]);
    // @ts-expect-error is not assignable to parameter of type 'boolean | undefined'
    solve(matrix, vector, 1);
  });

  test('refuses wrong lengths, a stack and ragged rows', () => {
    const wrong = () => [
      // @ts-expect-error argument 2 needs n = 1, not 2
      solve([[1]], [1, 2]),
      // @ts-expect-error is not assignable to parameter of type 'number[][]'
      solve(declared<number[][][]>([matrix]), vector),
      // @ts-expect-error the rows of this argument differ in length
      solve([[1, 2], [3]], vector),
    ];
    expect(wrong).toThrow(TypeError);
  });

  test('serves generic callers', () => {
    const through = <B extends number[]>(b: B) => solve(matrix, b);
    expectTyped(through(declared<Point>([2, 8]))).toBe<Point>([1, 2]);
    const sized = <N extends number>(A: MatrixOf<number, N, N>): number[] => solve(A, vector);
    expect(sized<number>(matrix)).toEqual([1, 2]);
  });
});

test('optional axes', () => {
  type Operand = number[] | number[][];
  type Product = WithShapes<'(n?,k),(k,m?)->(n?,m?)', (a: Operand, b: Operand) => number | Operand>;
  const product = annotated<Product>(
    lift('(n?,k),(k,m?)->(n?,m?)', (a: number[][], b: number[][]) =>
      a.map((row) => transpose(b).map((column) => dot(row, column))),
    ),
  );
  expectTyped(product(vector, vector)).toBe<number>(68);
  expectTyped(product([[1, 2]], vector)).toBe<[number]>([18]);
  expectTyped(product([[1, 1]], matrix)).toBe<[number[]]>([[2, 4]]);
  expectTyped(product(declared<Operand>(vector), vector)).toBe<number | number[]>(68);
});

test('a declared type that admits any rank gets that of the signature', () => {
  const trace = annotated<WithShapes<'(n,n)->()', (A: NestedArray<number>) => number>>((A: number[][]) => A.length);
  expectTyped([matrix].map(trace)).toBe<number[]>([2]);
  // @ts-expect-error nested too deeply
  trace([matrix]);
  // @ts-expect-error not nested deeply enough
  trace(vector);
});

describe('the result stays as it is declared', () => {
  const same = (value: unknown) => value;

  test('in a promise, read-only, or beside null', async () => {
    type Inverse = WithShapes<'(n,n)->(n,n)', (A: number[][]) => Promise<readonly (readonly number[])[] | null>>;
    const inverse = annotated<Inverse>(async (A: number[][]) => A);
    expectTyped(await inverse([[1]])).toBe<readonly [readonly [number]] | null>([[1]]);
  });

  test('a typed array, a record, or a tuple of several types', () => {
    const samples = new Float64Array(2);
    expectTyped(annotated<WithShapes<'(n)->(n)', (x: Float64Array) => Float64Array>>(same)(samples)).toBe<Float64Array>(
      samples,
    );
    const size = (x: number[]) => ({ size: x.length });
    expectTyped(annotated<WithShapes<'(n)->()', typeof size>>(size)([1])).toBe<{ size: number }>({ size: 1 });
    const named = (x: number[]): [string, number] => ['size', x.length];
    expectTyped(annotated<WithShapes<'(n)->(2)', typeof named>>(named)([1])).toBe<[string, number]>(['size', 1]);
  });

  test('several outputs', () => {
    const split = (A: number[][]): [first: number[], sizes: string[]] => [A[0], A.map((row) => `${row.length}`)];
    const parts = annotated<WithShapes<'(m,n)->(n),(m)', typeof split>>(split);
    expectTyped(parts([[1, 2]])).toBe<[first: Point, sizes: [string]]>([[1, 2], ['2']]);
  });

  test('elements that are arrays themselves', () => {
    const hull = annotated<WithShapes<'(n)->(n)', (points: Point[]) => Point[]>>(same);
    expectTyped(hull([[1, 2]])).toBe<[Point]>([[1, 2]]);
  });

  test('without lengths', () => {
    const solve = annotated<WithShapes<'(n,n),(n)->(n)', typeof solveOne, { lengths: false }>>(solveOne);
    expectTyped(solve([[2]], [2])).toBe<number[]>([1]);
    // @ts-expect-error argument 2 needs n = 1, not 0
    solve([[2]], []);
  });
});

test('with batch it loops over outer axes', () => {
  const solve = annotated<WithShapes<'(n,n),(n)->(n)', typeof solveOne, { batch: true }>>(
    lift('(n,n),(n)->(n)', solveOne, { whole: [2] }),
  );
  expectTyped(solve([matrix], [2, 8], true)).toBe<[Point]>([[1, 2]]);
  expectTyped(solve(matrix, vector)).toBe<number[]>([1, 2]);
  // @ts-expect-error cannot broadcast [2] with [3]
  expect(() => solve([matrix, matrix], [vector, vector, vector])).toThrow('cannot broadcast');
});

test('inside a generic interface', () => {
  interface List<Item> {
    reverse: WithShapes<'(n)->(n)', (items: Item[]) => Item[]>;
  }
  const list: List<{ id: number }> = { reverse: annotated((items: object[]) => [...items].reverse()) };
  const flipped = <Item extends { id: number }>({ reverse }: List<Item>, a: Item, b: Item): [Item, Item] =>
    reverse([a, b]);
  expect(flipped(list, { id: 1 }, { id: 2 })).toEqual([{ id: 2 }, { id: 1 }]);
});

test('a signature that does not describe the function is an error', () => {
  // @ts-expect-error invalid signature
  expect(annotated<WithShapes<'(n->()', typeof dot>>(dot)(vector, vector)).toBe(68);
  // @ts-expect-error has more inputs than the function has named parameters
  expect(annotated<WithShapes<'(n),(n),(n)->()', typeof dot>>(dot)(vector, vector)).toBe(68);
});

// @ts-expect-error batched is not a rule
export type Misspelt = WithShapes<'(n),(n)->()', typeof dot, { lengths: false; batched: true }>;
