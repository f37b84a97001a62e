import { type NestedArray, reshape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { generate, Grid, isPoint, type Point } from '../../types-test/support/samples.js';

test('the elements keep their row-major order', () => {
  expectTyped(reshape([1, 2, 3, 4], [2, -1])).toBe<[Point, Point]>([
    [1, 2],
    [3, 4],
  ]);
  expectTyped(reshape(generate(1, 2), [-1, 2])).toBe<Point[]>([[1, 2]]);
  expectTyped(reshape(new Grid(), [3, 2])).toBe<[Point, Point, Point]>([
    [0, 1],
    [2, 10],
    [11, 12],
  ]);
  expectTyped(reshape([['cat']], [])).toBe<string>('cat');
  expectTyped(reshape([], [2, 0])).toBe<[[], []]>([[], []]);
  expectTyped(reshape([[1, 2]], [1, 1], { isItem: isPoint })).toBe<[[Point]]>([[[1, 2]]]);
});

test('bad input is refused', () => {
  // @ts-expect-error cannot reshape [3] to [2, 2]
  expectFailure(() => reshape([1, 2, 3], [2, 2]), 'SHAPE_MISMATCH', 'cannot reshape [3] to [2, 2]');
  // @ts-expect-error row [1] has shape [1]
  expectFailure(() => reshape([[1, 2], [3]], [3]), 'RAGGED');
  expectFailure(() => reshape([], declared<number[]>([1e9, 0])), 'TOO_LARGE');
  expectFailure(() => reshape(1, Array<number>(33).fill(1)), 'TOO_DEEP');
});

test('generic callers compile, and resolve at their own call site', () => {
  const rowsOf = <N extends number>(xs: number[], count: N) => reshape(xs, [count, 2]);
  expectTyped(rowsOf([1, 2], 1)).toBe<[Point]>([[1, 2]]);
  const pairs = <T extends string>(words: T[]): [T, T][] => reshape(words, [-1, 2]);
  expectTyped(pairs(['a', 'a'])).toBe<['a', 'a'][]>([['a', 'a']]);
});

test('lengths that are not in an array are told what to write', () => {
  // @ts-expect-error ShapeMismatch<"list the lengths in one array, as in reshape(value, [2, -1])">
  expectFailure(() => reshape([1, 2], 2, 1), 'INVALID_SHAPE', 'as in reshape(value, [2, -1])');
  // @ts-expect-error list the lengths in one array
  expectFailure(() => reshape([1, 2], 2, 1, 1), 'INVALID_SHAPE', 'to is 2');
  // @ts-expect-error list the lengths in one array
  expectFailure(() => reshape([[1, 2]], -1), 'INVALID_SHAPE');
});

test('a shape of type any gives any rank', () => {
  expectTyped(reshape([1, 2], JSON.parse('[1, 2]'))).toBe<NestedArray<number>>([[1, 2]]);
});
