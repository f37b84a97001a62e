import { runInNewContext } from 'node:vm';
import {
  asContainer,
  asScalar,
  type Dim,
  degenerate,
  lift,
  oneOrMany,
  type Nested,
  type NestedArray,
  type Shaped,
  view,
} from 'rankwise';
import { describe, expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { Colour, type Deep, generate, Grid, isPoint, type Point, Vector2 } from '../../types-test/support/samples.js';

const double = lift((x: number) => x * 2);
const add = lift((x: number, y: number) => x + y);
const shout = lift((text: string) => text.toUpperCase());

describe('form follows form', () => {
  test('scalars, vectors and matrices', () => {
    expectTyped(add(3, 4)).toBe<number>(7);
    expectTyped(double([4])).toBe<[number]>([8]);
    expectTyped(double([])).toBe<[]>([]);
    expectTyped(add([3, 5], 12)).toBe<[number, number]>([15, 17]);
    expectTyped(add([[3], [5]], [4, 12])).toBe<[Point, Point]>([
      [7, 15],
      [9, 17],
    ]);
    expectTyped(add(declared<number[][]>([[1, 2]]), [10, 20])).toBe<Point[]>([[11, 22]]);
    expectTyped(add([[1], [2]], [])).toBe<[[], []]>([[], []]);
  });

  test('results are new and mutable', () => {
    const input = [3, 1, 2] as const;
    expectTyped(double(input).sort((a, b) => a - b)).toBe<[number, number, number]>([2, 4, 6]);
    expect(input).toEqual([3, 1, 2]);
  });

  test('a union gives a union, and members that must fail drop out', () => {
    expectTyped(double(declared<number | number[]>([4]))).toBe<number | number[]>([8]);
    expectTyped(add(declared<Point | [1, 2, 3]>([1, 2]), [1, 2])).toBe<Point>([2, 4]);
  });

  test('any and a recursive type admit every form', () => {
    expectTyped(double(declared<any>([4]))).toBe<NestedArray<number>>([8]);
    expectTyped(double(declared<Deep>([1, [2]]))).toBe<NestedArray<number>>([2, [4]]);
    expectTyped(double(declared<Nested<number>>(new Set([1])))).toBe<NestedArray<number>>([2]);
    expectTyped(add(declared<Deep>([[1]]), [1, 2])).toBe<NestedArray<Point>>([[2, 3]]);
  });

  test('an optional entry gives one form with it and one without', () => {
    const kindOf = lift((x: unknown) => String(x));
    expectTyped(kindOf(declared<[number, number?]>([1]))).toBe<[string] | [string, string]>(['1']);
  });

  test('long and named lengths are kept', () => {
    const long = Array(17).fill(1) as Shaped<number, [17]>;
    expectTyped(add(long, [0])).toBe<Shaped<number, [17]>>(long);
    const batch = [1, 2] as Shaped<number, [Dim<'batch'>]>;
    expectTyped(add(batch, [[0]])).toBe<[Shaped<number, [Dim<'batch'>]>]>([batch]);
  });

  test('one argument may be ragged or of mixed depth', () => {
    expectTyped(add([[1, 2], [3]], 10)).toBe<[Point, [number]]>([[11, 12], [13]]);
    expectTyped(add(10, [1, [2, [3]]])).toBe<[number, [number, [number]]]>([11, [12, [13]]]);
    // @ts-expect-error row [1] has shape [1]
    expectFailure(() => add([[1, 2], [3]], [1]), 'RAGGED', 'argument 1', 'row [1]');
  });
});

describe('what counts as many', () => {
  test('any container, from any realm', () => {
    expectTyped(add(new Float32Array([1, 2]), new Set([10, 20]))).toBe<number[]>([11, 22]);
    expectTyped(double(new Vector2(1, 2))).toBe<number[]>([2, 4]);
    expectTyped(add(new Grid(), [[100], [200]])).toBe<Shaped<number, [2, 3]>>([
      [100, 101, 102],
      [210, 211, 212],
    ]);
    expectTyped(double(runInNewContext('[[1], new Set([2])]') as number[][])).toBe<number[][]>([[2], [4]]);
  });

  test('shapes [0, 3] and [1, 3] give no rows', () => {
    expectTyped(
      add(
        view([0, 3], () => 0),
        [[1, 2, 3]],
      ),
    ).toBe<[]>([]);
  });

  test('a view without axes is a scalar, and leaves a ragged argument alone', () => {
    const one = view([], () => 1);
    expectTyped(add([1, [2]], one)).toBe<[number, [number]]>([2, [3]]);
  });

  test('a string is one item', () => {
    expectTyped(shout('cat')).toBe<string>('CAT');
    expectTyped(shout(declared<Iterable<string>>('cat'))).toBe<string | string[]>('CAT');
    expectTyped(shout(asContainer('cat'))).toBe<string[]>(['C', 'A', 'T']);
  });

  test('a Map is never taken for its pairs', () => {
    const table = new Map([[1, 2]]);
    // @ts-expect-error Argument of type 'Map<number, number>' is not assignable
    expect(double(table)).toBeNaN();
    expectTyped(lift((map: Map<number, number>, key: number) => map.has(key))(table, [1, 2])).toBe<[boolean, boolean]>([
      true,
      false,
    ]);
  });

  test('a hole reads as undefined', () => {
    const show = lift((x: unknown) => String(x));
    expectTyped(show(Array<undefined>(2))).toBe<string[]>(['undefined', 'undefined']);
    expectTyped(show([Array<undefined>(20)])).toBe<[string[]]>([Array(20).fill('undefined')]);
  });

  test('a one-shot iterator is read once, even if passed twice', () => {
    const once = generate(1, 2);
    expectTyped(add(once, once)).toBe<number[]>([2, 4]);
  });

  test('results are never opened', () => {
    expectTyped(lift((x: number): Point => [x, -x])([1])).toBe<[Point]>([[1, -1]]);
  });
});

describe('whole items', () => {
  const norm = ([x, y]: Point) => Math.hypot(x, y);

  test('isItem, asScalar, asContainer and the trait keep an item whole', () => {
    const norms = lift(norm, { isItem: isPoint });
    expectTyped(norms([3, 4])).toBe<number>(5);
    expectTyped(norms([[3, 4]])).toBe<[number]>([5]);
    expectTyped(norms([[3, 4]] as const)).toBe<[number]>([5]);
    expectTyped(norms(declared<Point[][]>([[[3, 4]], []]))).toBe<number[][]>([[5], []]);
    expectTyped(lift(norm)(asScalar([3, 4]))).toBe<number>(5);
    expectTyped(lift(norm)(asContainer([[[3, 4]], []], 2))).toBe<[[number], []]>([[5], []]);
    expectTyped(lift((colour: Colour) => colour.x)([new Colour(1, 2)])).toBe<[number]>([1]);
  });

  test('the callee receives the very value', () => {
    const list = [1];
    expect(lift((value: number[]) => value)(asScalar(list))).toBe(list);
  });

  test('taking apart what fn wants whole does not compile', () => {
    // @ts-expect-error use isItem or asScalar
    expect(() => lift(norm)([3, 4])).toThrow(TypeError);
    // @ts-expect-error use isItem or asScalar
    expect(lift((point: { x: number }) => point.x)(new Vector2(1, 2))).toEqual([undefined, undefined]);
  });
});

describe('errors', () => {
  test('shapes that must clash do not compile, and those that may are checked', () => {
    // @ts-expect-error cannot broadcast [3] with [2]
    expectFailure(() => add([1, 2, 3], [1, 2]), 'SHAPE_MISMATCH', 'argument 2', 'cannot broadcast [3] with [2]');
    expectFailure(() => add(declared<number[]>([1, 2, 3]), [1, 2]), 'SHAPE_MISMATCH', 'cannot broadcast [3] with [2]');
  });

  test('an empty argument is pointed to asContainer, which mends the call', () => {
    const none = declared<number[][]>([]);
    expectFailure(() => add(none, [1, 2]), 'SHAPE_MISMATCH', 'asContainer');
    expectTyped(add(asContainer(none, 2), [1, 2])).toBe<Point[]>([]);
  });

  test('a wrong element does not compile', () => {
    // @ts-expect-error Expected<Nested<number>, "an element is a string
    expect(add(['a', 'b'], 1)).toEqual(['a1', 'b1']);
    // @ts-expect-error Expected 2 arguments, but got 1
    expect(add(1)).toBeNaN();
  });

  test('map gives the right answer or does not compile', () => {
    // @ts-expect-error too many arguments
    expect([3, 4].map(double)).toHaveLength(2);
    // @ts-expect-error too many arguments
    expect([3, 4].map(add)).toHaveLength(2);
    expectTyped([3, 4].map((x) => double(x))).toBe<number[]>([6, 8]);
  });

  test("fn's own error passes through", () => {
    expect(() => lift((text: string) => JSON.parse(text) as unknown)(['{'])).toThrow(SyntaxError);
  });

  test('a bad callback or option is refused at once', () => {
    expectFailure(() => lift(declared<any>(3)), 'INVALID_ARGUMENT', 'fn is 3; use a function');
    // @ts-expect-error Type '"left"' is not assignable to type
    expectFailure(() => lift(Math.abs, { align: 'left' }), 'INVALID_ARGUMENT', "'leading'");
    expectFailure(() => lift(Math.abs, declared<any>({ into: Array })), 'INVALID_ARGUMENT', 'typed array');
  });
});

describe('parameters', () => {
  test('any number of them', () => {
    const sum = lift(
      (a: number, b: number, c: number, d: number, e: number, f: number, g: number, h: number, i: number) =>
        a + b + c + d + e + f + g + h + i,
    );
    expectTyped(sum(1, 1, 1, 1, [1, 2], 1, 1, 1, [[1]])).toBe<[Point]>([[9, 10]]);
    expectTyped(lift(() => 1)()).toBe<number>(1);
  });

  test('a rest parameter', () => {
    const max = lift(Math.max);
    expectTyped(max([1, 5], 3, [[0], [9]])).toBe<[Point, Point]>([
      [3, 5],
      [9, 9],
    ]);
    expectTyped(max(...declared<number[][]>([[1], [2]]))).toBe<number | number[]>([2]);
    // @ts-expect-error cannot broadcast [2] with [3]
    expectFailure(() => max([1, 2], 1, [1, 2, 3]), 'SHAPE_MISMATCH', 'argument 3');
    const join = lift((separator: string, ...parts: number[]) => parts.join(separator));
    expectTyped(join(['-', '+'], 1, 2)).toBe<[string, string]>(['1-2', '1+2']);
    expectTyped(join('-', [1, 2], 3)).toBe<[string, string]>(['1-3', '2-3']);
    // @ts-expect-error is not assignable to parameter of type 'Nested<number>'
    expect(join('-', 1, 'x')).toBe('1-x');
  });

  test('an optional parameter', () => {
    const scale = lift((x: number, k?: number) => x * (k ?? 2));
    expectTyped(scale(3)).toBe<number>(6);
    expectTyped(scale(3, [1, 10])).toBe<Point>([3, 30]);
    expectTyped(scale(3, declared<number[] | undefined>(undefined))).toBe<number | number[]>(6);
  });

  test('literal, object and function parameters take their context', () => {
    const pad = lift((side: 'left' | 'right', text: string) => (side === 'left' ? ` ${text}` : `${text} `));
    expectTyped(pad([['left'], ['right']], 'a')).toBe<[[string], [string]]>([[' a'], ['a ']]);
    const kindOf = lift((shape: { kind: 'box' | 'ball' }) => shape.kind);
    expectTyped(kindOf([{ kind: 'box' }])).toBe<['box' | 'ball']>(['box']);
    const apply = lift((fn: (x: number) => number, x: number) => fn(x));
    expectTyped(apply((x) => x + 1, [1, 2])).toBe<Point>([2, 3]);
  });

  test('this reaches fn', () => {
    const meter = {
      gain: 3,
      read: lift(function (this: { gain: number }, x: number) {
        return this.gain * x;
      }),
    };
    expectTyped(meter.read([1, 2])).toBe<Point>([3, 6]);
    expectTyped(meter.read(2)).toBe<number>(6);
  });
});

describe('generic callers', () => {
  test('wrappers and chains resolve at their own call site', () => {
    const twice = <T extends number | number[]>(x: T) => add(add(x, 1), 2);
    expectTyped(twice(1)).toBe<number>(4);
    expectTyped(twice(declared<Point>([1, 2]))).toBe<Point>([4, 5]);
    const both = <A extends Nested<number>, B extends Nested<number>>(a: A, b: B) => double(add(a, b));
    expectTyped(both([[1], [2]], [1, 2])).toBe<[Point, Point]>([
      [4, 6],
      [6, 8],
    ]);
    const rows = <T extends number>(xs: T[]) => double(double(xs));
    expectTyped(rows([1, 2])).toBe<number[]>([4, 8]);
  });

  test('the constraint gives the result a type inside the wrapper', () => {
    const first = <T extends number[]>(xs: T): number | undefined => add(xs, 1)[0];
    const next = <T extends number>(x: T): number => add(x, 1);
    const row = <T extends number>(xs: readonly T[]): number[] => add(xs, 1);
    const rows = <T extends number>(xs: [T, T][]): Point[] => double(xs);
    expect([first([1]), next(1), row([1]), rows([[1, 2]])]).toEqual([2, 2, [2], [[2, 4]]]);
  });

  test('an unconstrained value is passed whole by asScalar', () => {
    const describe = <T>(value: T, show: (item: T) => string): string => lift(show)(asScalar(value));
    expect(describe([1, 2], String)).toBe('1,2');
  });

  test('a wrong constraint does not compile', () => {
    // @ts-expect-error Argument of type 'T' is not assignable
    const wrong = <T extends string>(x: T) => double(x);
    expect(wrong('a')).toBeNaN();
  });

  test('a lifted function is a scalar function too', () => {
    const scalar: (x: number, y: number) => number = add;
    expect(scalar(1, 2)).toBe(3);
    expectTyped(lift(double as (x: number) => number)([1])).toBe<[number]>([2]);
    const callable: (...args: any[]) => unknown = add;
    expectTyped(add.call(undefined, 1, 2) === callable(1, 2)).toBe<boolean>(true);
    const over = <T>(fn: (item: Date) => T, dates: Date[]): T[] => lift(fn)(dates);
    expectTyped(over(Number, [new Date(1)])).toBe<number[]>([1]);
  });
});

describe('options', () => {
  test('leading alignment', () => {
    const julia = lift((x: number, y: number) => x + y, { align: 'leading' });
    expectTyped(
      julia(
        [
          [1, 2, 3],
          [4, 5, 6],
        ],
        [10, 20],
      ),
    ).toBe<Shaped<number, [2, 3]>>([
      [11, 12, 13],
      [24, 25, 26],
    ]);
    // prettier-ignore
    // @ts-expect-error cannot broadcast [2, 3] with [3]
    expectFailure(() => julia([[1, 2, 3], [4, 5, 6]], [1, 2, 3]), 'SHAPE_MISMATCH');
  });

  test('an alignment that the type leaves open gives both results', () => {
    const either = lift((x: number, y: number) => x + y, declared<{ align?: 'leading' }>({}));
    expectTyped(either([[1]], [1, 2])).toBe<[Point] | [[number], [number]]>([[2, 3]]);
  });

  test('an inline guard, and options that may be missing', () => {
    const show = lift((point: Point) => point.join(), { isItem: (value): value is Point => isPoint(value) });
    expectTyped(show([[3, 4]])).toBe<[string]>(['3,4']);
    const maybe = lift((x: number, y: number) => x + y, declared<{ align: 'leading' } | undefined>(undefined));
    expectTyped(maybe([[1]], [1, 2])).toBe<[Point] | [[number], [number]]>([[2, 3]]);
  });

  test('into makes the innermost axis a typed array', () => {
    const packed = lift((x: number, y: number) => x + y, { into: Float64Array });
    const pair = new Float64Array([2, 3]);
    expectTyped(packed([1, 2], 1)).toBe<typeof pair>(pair);
    expectTyped(packed([[1]], [1, 2])).toBe<[typeof pair]>([pair]);
    expectTyped(packed(declared<number[][]>([[1, 2], []]), 1)).toBe<(typeof pair)[]>([pair, new Float64Array()]);
    expectTyped(packed(1, 1)).toBe<number>(2);
    expectTyped(packed([0, [1, 2]], 1)).toBe<[number, typeof pair]>([1, pair]);
    expectTyped(packed([], 1)).toBe<typeof pair>(new Float64Array());
    expectTyped(packed(asContainer([], 2), 1)).toBe<[]>([]);
    expectTyped(packed(declared<(number | Point)[]>([1, 2]), 1)).toBe<typeof pair | (number | typeof pair)[]>(pair);
  });

  test('into refuses what it would coerce', () => {
    // @ts-expect-error Type 'string' is not assignable to type 'number'
    const wrong = lift((x: number) => String(x), { into: Float64Array });
    expectFailure(() => wrong(declared<any>([1])), 'INVALID_RESULT', 'cannot hold the string');
  });

  test('limit caps the result', () => {
    const small = lift((x: number, y: number) => x + y, { limit: 4 });
    expect(small([[1], [2]], [1, 2])).toHaveLength(2);
    expectFailure(() => small([[1], [2]], [1, 2, 3]), 'TOO_LARGE', '[2, 3]', 'limit');
    expectFailure(() => small([1, 2, 3, 4, 5], 1), 'TOO_LARGE', 'over 4');
    expectFailure(() => small([1, [2, 3, 4, 5]], 1), 'TOO_LARGE', 'over 4');
  });
});

test('a wrapper takes the name of its function', () => {
  function clamp(x: number): number {
    return x;
  }
  const lengths = (words: string[]) => words.map((word) => word.length);
  const count = (row: number[]) => row.length;
  const wrappers = [lift(clamp), lift('(n)->()', count), degenerate(count, 1), oneOrMany(lengths), lift(() => 0)];
  expect(wrappers.map(({ name }) => name)).toEqual(['clamp', 'count', 'count', 'lengths', 'lifted']);
});

test('one type argument may list the types of all the arguments', () => {
  type Square = (x: number) => number;
  const square = lift<[Square]>((x) => x * x);
  expectTyped(square([2, 3])).toBe<[number, number]>([4, 9]);
  expectTyped(declared<ReturnType<typeof lift<[Square]>>>(square)(4)).toBe<number>(16);

  const count = lift<['(n)->()', (row: number[]) => number]>('(n)->()', (row) => row.length);
  expectTyped(count([[1, 2, 3]])).toBe<[number]>([3]);

  const byRow = lift<[(x: number, y: number) => number, { align: 'leading' }]>((x, y) => x + y, { align: 'leading' });
  expectTyped(byRow([[1], [2]], [10, 20])).toBe<[[number], [number]]>([[11], [22]]);

  const liftGeneric = <F extends Square>(fn: F) => lift<[F]>(fn);
  expectTyped(liftGeneric(Math.sqrt)([9])).toBe<[number]>([3]);
});
