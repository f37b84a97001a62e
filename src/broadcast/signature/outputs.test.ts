import { lift, type SignatureLifted, signatureShape, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { type Point } from '../../../types-test/support/samples.js';

const divmod = lift('(),()->(),()', (a: number, b: number): Point => [Math.floor(a / b), a % b]);
const centred = (row: number[]): [number, number[]] => [row[0], row.map((x) => x - row[0])];

test('several outputs give a tuple with one array for each', () => {
  expectTyped(divmod([7, 9], 2)).toBe<[Point, Point]>([
    [3, 4],
    [1, 1],
  ]);
  expectTyped(divmod(7, 2)).toBe<Point>([3, 1]);
  expectTyped(divmod([], 2)).toBe<[[], []]>([[], []]);
  expectTyped(divmod([7, [9]], 2)).toBe<[[number, [number]], [number, [number]]]>([
    [3, [4]],
    [1, [1]],
  ]);
  expectTyped(lift('(n)->(),(n)', centred)([[5, 7]])).toBe<[[number], [Point]]>([[5], [[0, 2]]]);
  expectTyped(lift('()->(),()', (x: number): [string, boolean] => [`${x}`, x > 0])([1])).toBe<[[string], [boolean]]>([
    ['1'],
    [true],
  ]);
});

test('into packs each output', () => {
  const [first, rest] = lift('(n)->(),(n)', centred, { into: Float32Array })([[5, 7]]);
  const packed: [Float32Array, [Float32Array]] = [first, rest];
  expect(packed).toStrictEqual([Float32Array.of(5), [Float32Array.of(0, 2)]]);
});

test('each element is read once', () => {
  let reads = 0;
  divmod(
    view([3], () => ++reads),
    2,
  );
  expect(reads).toBe(3);
});

test('fn must return one fitting cell for each output', () => {
  // @ts-expect-error fn must return a tuple with one cell for each output
  expectFailure(() => lift('()->(),()', (x: number) => x)(1), 'INVALID_RESULT', 'one cell for each output');
  expectFailure(() => lift('()->(),()', (x: number) => [x])(1), 'INVALID_RESULT', 'one cell for each output');
  // @ts-expect-error fn does not return the cell
  const flat = lift('()->(),(2)', (x: number): Point => [x, x]);
  expectFailure(() => flat(1), 'INVALID_RESULT', 'output 2 of fn needs more axes');
  // @ts-expect-error cannot broadcast [3] with [2]
  expectFailure(() => divmod([1, 2, 3], [1, 2]), 'SHAPE_MISMATCH');
});

test('signatureShape gives a list of shapes', () => {
  expectTyped(signatureShape('(m,n)->(m), (n)', [[4, 2, 3]])).toBe<[[4, 2], [4, 3]]>([
    [4, 2],
    [4, 3],
  ]);
  // @ts-expect-error output axis k of '(n)->(n),(k)' has no length
  expectFailure(() => signatureShape('(n)->(n),(k)', [[2]]), 'INVALID_PATTERN', 'output axis k');
  // @ts-expect-error argument 1 needs n = 2, not 3
  expectFailure(() => signatureShape('(n,n)->(),()', [[2, 3]]), 'SHAPE_MISMATCH', 'argument 1 needs n = 2, not 3');
});

test('a generic caller can take the outputs apart', () => {
  const isOdd = <T extends number | number[]>(x: T) => {
    const [, remainder] = divmod(x, 2);
    return remainder;
  };
  expectTyped(isOdd([7])).toBe<number[]>([1]);
});

test('outputs of different types each keep their own, where fn says that it returns a tuple', () => {
  const words: string[][] = [['a', 'b']];
  const declaredTuple = lift('(n)->(),()', (row: string[]): [string, number] => [row[0], row.length]);
  expectTyped(declaredTuple(words)).toBe<[string[], number[]]>([['a'], [2]]);
  const constTuple = lift('(n)->(),(n)', (row: string[]) => [row[0], row.map((word) => word.length)] as const);
  expectTyped(constTuple(words)).toBe<[string[], number[][]]>([['a'], [[1, 1]]]);
});

test('a literal that fn returns is such a tuple, but only under several outputs', () => {
  const firstAndCount = lift('(n)->(),()', (row: string[]) => [row[0], row.length]);
  expectTyped(firstAndCount(declared<string[][]>([['a', 'b']]))).toBe<[string[], number[]]>([['a'], [2]]);
  const swap: SignatureLifted<'(2)->(2)', (p: number[]) => number[]> = lift('(2)->(2)', (p: number[]) => [p[1], p[0]]);
  expectTyped(swap([1, 2])).toBe<Point>([2, 1]);
});
