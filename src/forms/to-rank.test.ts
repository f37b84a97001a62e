import { asContainer, asScalar, type Nested, type NestedArray, toMatrix, toRank, type UpToRank, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { type Deep, generate, isPoint, type Point } from '../../types-test/support/samples.js';

test('axes are appended, so a vector becomes a column', () => {
  expectTyped(toRank(7, 0)).toBe<number>(7);
  expectTyped(toMatrix(7)).toBe<[[number]]>([[7]]);
  expectTyped(toMatrix([1, 'a'])).toBe<[[number], [string]]>([[1], ['a']]);
  expectTyped(toRank([[1, 2]], 3)).toBe<[[[number], [number]]]>([[[1], [2]]]);
  expectTyped(toMatrix(generate(1, 2))).toBe<[number][]>([[1], [2]]);
  expectTyped(toMatrix([1, 2] as const)).toBe<[[1], [2]]>([[1], [2]]);
});

test('as a row, axes are prepended', () => {
  expectTyped(toMatrix(7, { vector: 'row' })).toBe<[[number]]>([[7]]);
  expectTyped(toRank([1, 2], 3, { vector: 'row' })).toBe<[[[number, number]]]>([[[1, 2]]]);
  expectTyped(toMatrix(new Float64Array([1]), { vector: 'row' })).toBe<[number[]] | []>([[1]]);
  expectTyped(toMatrix([1, 2], { vector: declared<'row' | 'column'>('row') })).toBe<[Point] | [[number], [number]]>([
    [1, 2],
  ]);
});

test('an empty array stays empty', () => {
  expectTyped(toMatrix([])).toBe<[]>([]);
  expectTyped(toMatrix([], { vector: 'row' })).toBe<[]>([]);
  expectTyped(toMatrix(declared<number[]>([]), { vector: 'row' })).toBe<[number[]] | []>([]);
  expectTyped(toRank([[], []], 3)).toBe<[[], []]>([[], []]);
});

test('plain arrays of full rank are not copied, and stay read-only', () => {
  const matrix = declared<readonly (readonly number[])[]>([[1], [2]]);
  expect(toMatrix(matrix)).toBe(matrix);
  expectTyped(toMatrix(matrix)).toBe<readonly (readonly number[])[]>([[1], [2]]);
  expectTyped(toMatrix([new Set([1]), new Int8Array([2])])).toBe<[number[], number[]]>([[1], [2]]);
});

test('views, wrappers and isItem are honoured', () => {
  expectTyped(toMatrix(view([2], ([index]) => index!))).toBe<[[number], [number]]>([[0], [1]]);
  expectTyped(toMatrix(view([], () => 1))).toBe<[[number]]>([[1]]);
  expectTyped(toRank(asScalar(declared<number[]>([1])), 1)).toBe<[number[]]>([[1]]);
  expectTyped(toMatrix(asContainer('ab'))).toBe<[string][]>([['a'], ['b']]);
  expectTyped(toMatrix([[3, 4]], { isItem: isPoint })).toBe<[[Point]]>([[[3, 4]]]);
});

test('unions distribute, and members that fail drop out', () => {
  expectTyped(toMatrix(declared<number | number[] | number[][]>([1]))).toBe<number[][]>([[1]]);
  expectTyped(toRank(declared<number | number[][]>(1), 1)).toBe<[number]>([1]);
  expectTyped(toMatrix(declared<UpToRank<number, 2>>(1))).toBe<readonly (readonly number[])[]>([[1]]);
  expectTyped(toMatrix(declared<Nested<number>>(1))).toBe<readonly (readonly number[])[]>([[1]]);
  expectTyped(toMatrix(declared<Deep>(1))).toBe<number[][]>([[1]]);
  expectTyped(toMatrix(declared<unknown>(1))).toBe<unknown[][]>([[1]]);
  expectTyped(toMatrix(declared<any>(1))).toBe<any[][]>([[1]]);
  expectTyped(toRank([1], declared<number>(2))).toBe<NestedArray<number>>([[1]]);
});

test('too high a rank and ragged input are errors', () => {
  // @ts-expect-error shape [1, 1] does not fit rank 1
  expectFailure(() => toRank([[1]], 1), 'SHAPE_MISMATCH', 'shape [1, 1]', 'rank 1');
  // @ts-expect-error shape [0] does not fit rank 0
  expectFailure(() => toRank([], 0), 'SHAPE_MISMATCH', 'shape [0]');
  // @ts-expect-error row [1] has shape [1]
  expectFailure(() => toMatrix([[1, 2], [3]]), 'RAGGED', 'row [1]');
  expectFailure(() => toMatrix(declared<(number | number[])[]>([1, [2]])), 'RAGGED', 'row [1]');
});

test('a malformed rank or option, and too large a result, are errors', () => {
  // @ts-expect-error does not fit rank -1
  expectFailure(() => toRank(1, -1), 'INVALID_ARGUMENT', 'rank is -1');
  expectFailure(() => toRank(1, 33), 'INVALID_ARGUMENT', 'rank is 33');
  // @ts-expect-error "rows"
  expectFailure(() => toMatrix(1, { vector: 'rows' }), 'INVALID_ARGUMENT', 'vector');
  expectFailure(() => toMatrix([1, 2, 3], { limit: 2 }), 'TOO_LARGE');
});

test('generic callers compile, and resolve at their own call site', () => {
  const cube = <T extends number | number[]>(value: T) => toRank(toMatrix(value), 3);
  expectTyped(cube(declared<number[]>([1]))).toBe<[[number]][]>([[[1]]]);
  const firsts = <T extends number | number[]>(value: T) => toMatrix(value).map((row) => row[0].toFixed());
  expectTyped(firsts(1)).toBe<string[]>(['1']);
  const column = <T extends number>(values: T[]) => toMatrix(values);
  expectTyped(column<number>([1])).toBe<[number][]>([[1]]);
  const height = <T extends number>(values: T[]): number => toMatrix(values).length;
  expect(height([1, 2])).toBe(2);
});

test('options that may be undefined give both results', () => {
  const options = declared<{ vector: 'row' } | undefined>(undefined);
  expectTyped(toMatrix([1, 2], options)).toBe<[Point] | [[number], [number]]>([[1], [2]]);
});

test('a wrapper gives an empty array a rank that may be too high', () => {
  // @ts-expect-error does not fit rank 1
  expectFailure(() => toRank(asContainer([], 2), 1), 'SHAPE_MISMATCH', '[0, 0]');
});

test('axes are prepended to empty rows by the rank that they show', () => {
  expectTyped(toRank([[], []], 3, { vector: 'row' })).toBe<[[[], []]]>([[[], []]]);
});

test('with ragged, rows may differ in length but not in depth', () => {
  const ragged = { ragged: true } as const;
  expectTyped(toRank([[1, 2], [3]], 3, { vector: 'row', ...ragged })).toBe<[[Point, [number]]]>([[[1, 2], [3]]]);
  expectTyped(toRank([[1], []], 3, ragged)).toBe<[[[number]], []]>([[[1]], []]);
  expectTyped(toMatrix([new Set([1, 2]), Float64Array.of(3)], ragged)).toBe<[number[], number[]]>([[1, 2], [3]]);
  // @ts-expect-error row [1] has shape []
  expectFailure(() => toMatrix([[1], 2], ragged), 'RAGGED', 'at [1] has rank 0, but rows beside it have rank 1');
  // @ts-expect-error ShapeMismatch
  expectFailure(() => toMatrix([[[1], [2, 3]]], ragged), 'SHAPE_MISMATCH', 'does not fit rank 2');
});
