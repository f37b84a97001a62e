import { type Dim, rankOf, type Shaped, shapeOf, sizeOf, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { type Deep, generate, isPoint, type Point } from '../../types-test/support/samples.js';

test('literals have exact shapes, ranks and sizes', () => {
  expectTyped(
    shapeOf([
      [1, 2, 3],
      [4, 5, 6],
    ]),
  ).toBe<[2, 3]>([2, 3]);
  expectTyped(
    rankOf([
      [1, 2, 3],
      [4, 5, 6],
    ]),
  ).toBe<2>(2);
  expectTyped(
    sizeOf([
      [1, 2, 3],
      [4, 5, 6],
    ]),
  ).toBe<6>(6);
  expectTyped(shapeOf('cat')).toBe<[]>([]);
  expectTyped(sizeOf(new Map())).toBe<1>(1);
  expectTyped(shapeOf([])).toBe<[0]>([0]);
  expectTyped(shapeOf([[], []])).toBe<[2, 0]>([2, 0]);
});

test('a member of a union that has no values adds no shape', () => {
  expectTyped(shapeOf(declared<(Point | [number]) & { length: 2 }>([1, 2]))).toBe<[2]>([2]);
});

test('any container is an axis', () => {
  expectTyped(shapeOf([new Float64Array(3), new Float64Array(3)])).toBe<[2, number]>([2, 3]);
  expectTyped(shapeOf([new Set([1, 2]), [3, 4]])).toBe<[2, 2]>([2, 2]);
  expectTyped(shapeOf(Array.from<undefined>({ length: 3 }))).toBe<[number]>([3]);
  expectTyped(shapeOf(declared<Iterable<string>>('cat'))).toBe<[] | [number]>([]);
});

test('the types allow for an empty container', () => {
  expectTyped(shapeOf(declared<number[][]>([]))).toBe<[number, number] | [0]>([0]);
  expectTyped(rankOf(declared<number[][]>([]))).toBe<1 | 2>(1);
  expectTyped(shapeOf(declared<[[], number[][]]>([[], []]))).toBe<[2, 0]>([2, 0]);
  expectTyped(shapeOf(declared<[number[], number[][]]>([[], []]))).toBe<[2, 0]>([2, 0]);
  expectTyped(shapeOf([] as unknown as Shaped<number, [Dim<'n'>, 2]>)).toBe<[Dim<'n'>, 2] | [0]>([0]);
});

test('a type that does not settle the rank gives an unknown rank', () => {
  expectTyped(shapeOf(declared<Deep>([[1], [2]]))).toBe<number[]>([2, 1]);
  expectTyped(shapeOf(declared<any>([1]))).toBe<number[]>([1]);
  expectTyped(rankOf(declared<unknown>(1))).toBe<number>(0);
  expectTyped(shapeOf(declared<unknown[]>([[1]]))).toBe<[number, ...number[]]>([1, 1]);
  expectTyped(shapeOf(declared<number | [number, number]>([1, 2]))).toBe<[] | [2]>([2]);
});

test('every row is checked', () => {
  // @ts-expect-error row [1] has shape [1], but the rows before it have [2]
  expectFailure(() => shapeOf([[1, 2], [3]]), 'RAGGED', 'row [1] has shape [1], but the rows before it have [2]');
  // prettier-ignore
  // @ts-expect-error row [1][1] has shape [1], but the rows before it have []
  expectFailure(() => rankOf([[1, 2], [3, [4]]]), 'RAGGED', 'row [1][1] has shape [1]');
  expectFailure(() => sizeOf(declared<number[][]>([[1], [2], [3, 4]])), 'RAGGED', 'row [2]', 'isItem');
});

test('a one-shot iterator is refused, unspent', () => {
  const once = generate(1, 2);
  // @ts-expect-error call toArray first
  expectFailure(() => shapeOf(once), 'ONE_SHOT', 'toArray');
  // @ts-expect-error call toArray first
  expectFailure(() => sizeOf([once]), 'ONE_SHOT', 'at [0]');
  expect([...once]).toEqual([1, 2]);
});

test('what passes isItem is one item', () => {
  expectTyped(shapeOf([3, 4], { isItem: isPoint })).toBe<[]>([]);
  expectTyped(shapeOf([[3, 4]], { isItem: isPoint })).toBe<[1]>([1]);
  expectTyped(shapeOf([3, 4, 5], { isItem: isPoint })).toBe<[3]>([3]);
  expectTyped(shapeOf(declared<Point[]>([]), { isItem: isPoint })).toBe<[number]>([0]);
  expectTyped(shapeOf(declared<number[]>([3, 4]), { isItem: isPoint })).toBe<[] | [number]>([]);
});

test('isItem is never offered an empty plain array', () => {
  const isRow = (value: unknown): value is number[] => Array.isArray(value) && value.every(Number.isFinite);
  expectTyped(shapeOf([], { isItem: isRow })).toBe<[0]>([0]);
});

test('malformed options are refused', () => {
  expectFailure(() => shapeOf([1], { limit: NaN }), 'INVALID_ARGUMENT', 'limit');
  // @ts-expect-error not assignable to type '(value: unknown) => value is unknown'
  expectFailure(() => shapeOf([1], { isItem: 'point' }), 'INVALID_ARGUMENT', 'isItem');
});

test('a generic caller resolves at its own call site', () => {
  const measure = <T extends number | number[]>(value: T) => shapeOf(value);
  expectTyped(measure(declared<Point>([1, 2]))).toBe<[2]>([2]);
});

test('options that may be undefined give both answers', () => {
  expectTyped(shapeOf([[3, 4]], declared<{ isItem: typeof isPoint } | undefined>(undefined))).toBe<[1] | [1, 2]>([
    1, 2,
  ]);
});

test('a type that may pass isItem, or not, gives both answers', () => {
  const isRow = (value: unknown): value is number[] => Array.isArray(value) && value.every(Number.isFinite);
  expectTyped(shapeOf(declared<number[]>([]), { isItem: isRow })).toBe<[] | [0]>([0]);
  expectTyped(shapeOf(declared<[any]>(['a']), { isItem: isRow })).toBe<[] | [1, ...number[]]>([1]);
  expectTyped(shapeOf(declared<Iterable<3>>([3, 3]), { isItem: isPoint })).toBe<[] | [number]>([]);
  expectTyped(shapeOf(declared<[number, boolean]>([1, true]), { isItem: isRow })).toBe<[2]>([2]);
});

test('an empty view differs from an empty array', () => {
  // @ts-expect-error row [1] has shape [0, 3]
  expectFailure(() => shapeOf([[], view([0, 3], () => 0)]), 'RAGGED', 'row [1] has shape [0, 3]');
});

test('a guard is not taken to pass entries of type any, deep as they may lie', () => {
  const isDeep = (value: unknown): value is number[][][][][] =>
    Array.isArray(value) && value.flat(4).every((entry) => typeof entry === 'number');
  expectTyped(rankOf(declared<[[[[[any]]]]]>([[[[['a']]]]]), { isItem: isDeep })).toBe<number>(5);
});
