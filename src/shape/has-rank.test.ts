import {
  asContainer,
  hasRank,
  type HasRank,
  hasShape,
  type Is1d,
  is1d,
  isMatrix,
  type IsMatrix,
  type IsVector,
  isVector,
  shapeOf,
  view,
} from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { type Deep, generate, Grid, isPoint, type Point } from '../../types-test/support/samples.js';

const verdicts = <const T>(value: T) =>
  [isVector(value), isMatrix(value), is1d(value)] as [IsVector<T>, IsMatrix<T>, Is1d<T>];

test('literals settle every guard', () => {
  expectTyped(verdicts('cat')).toBe<[false, false, true]>([false, false, true]);
  expectTyped(verdicts([1, 2])).toBe<[true, false, true]>([true, false, true]);
  expectTyped(verdicts([])).toBe<[true, false, true]>([true, false, true]);
  expectTyped(verdicts([[1], [2]])).toBe<[false, true, true]>([false, true, true]);
  expectTyped(
    verdicts([
      [1, 2],
      [3, 4],
    ]),
  ).toBe<[false, true, false]>([false, true, false]);
  expectTyped(verdicts([[1, 2], [3]])).toBe<[false, false, false]>([false, false, false]);
  expectTyped(verdicts(new Set([1]))).toBe<[true, false, true]>([true, false, true]);
  expectTyped(verdicts(new Grid())).toBe<[false, true, false]>([false, true, false]);
  expectTyped(hasRank([[[1]]], 3) as HasRank<[[[1]]], 3>).toBe<true>(true);
});

test('a type that may be ragged or one-shot does not', () => {
  expectTyped(verdicts<number[][]>([[1, 2], [3]])).toBe<[false, boolean, boolean]>([false, false, false]);
  expectTyped(verdicts<[number[], Point]>([[1], [2, 3]])).toBe<[false, boolean, false]>([false, false, false]);
  expectTyped(verdicts<Point[]>([[1, 2]])).toBe<[false, true, boolean]>([false, true, true]);
  expectTyped(verdicts<Iterable<number>>(generate(1))).toBe<[boolean, false, boolean]>([false, false, false]);
  expectTyped(verdicts<Deep>([1])).toBe<[boolean, boolean, boolean]>([true, false, true]);
  expectTyped(verdicts<unknown>(1)).toBe<[boolean, boolean, boolean]>([false, false, true]);
});

test('a one-shot iterator and a cycle give false', () => {
  const once = generate(1);
  expectTyped(verdicts(once)).toBe<[false, false, false]>([false, false, false]);
  expect([...once]).toEqual([1]);
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(verdicts(cycle)).toEqual([false, false, false]);
});

test('no reachable branch is never', () => {
  const ragged = declared<number[][]>([[1, 2], [3]]);
  expectTyped(isMatrix(ragged) ? null : ragged).toBe<number[][] | null>(ragged);
  const empty = declared<number[][]>([]);
  expectTyped(isVector(empty) ? empty.length : null).toBe<number | null>(0);
});

test('a union narrows by rank', () => {
  const value = declared<number | number[] | number[][]>([1]);
  expectTyped(isVector(value) ? value : null).toBe<number[] | null>([1]);
  expectTyped(isVector(value) ? null : value).toBe<number | number[][] | null>(null);
  expectTyped(hasRank(value, 0) ? value : null).toBe<number | null>(null);
  expectTyped([1, [2]].filter(isVector)).toBe<(number | number[])[]>([[2]]);
});

test('isItem applies, and an error of its own passes through', () => {
  expect(isVector([[1, 2]], { isItem: isPoint })).toBe(true);
  const broken = (value: unknown): value is Point => JSON.parse(`{${String(value)}`);
  expect(() => isVector([1], { isItem: broken })).toThrow(SyntaxError);
  expectFailure(() => hasRank([1], -1), 'INVALID_ARGUMENT', '-1');
});

test('a tuple that does not settle the guard stays in both branches', () => {
  const rows = declared<[number[], number[]]>([[1], []]);
  expectTyped(isMatrix(rows) ? null : rows).toBe<[number[], number[]] | null>([[1], []]);
});

test('a rank that may be 0 keeps null in both branches', () => {
  const nothing = declared<null | number[]>(null);
  expectTyped(hasRank(nothing, declared<number>(0)) ? nothing : 'no').toBe<null | number[] | string>(null);
  expectTyped(hasRank(nothing, declared<0 | 1>(1)) ? 'yes' : nothing).toBe<null | number[] | string>(null);
});

test('a guard stops at the first row that settles it', () => {
  const unread = {
    [Symbol.iterator](): Iterator<number> {
      throw new Error('this row was read');
    },
  };
  expect([
    isVector([[1], unread]),
    isMatrix([1, unread]),
    isMatrix([[1], [2, 3], unread]),
    hasRank([[[1]], unread], 2),
  ]).toEqual([false, false, false, false]);
  expect([is1d([[1], [2, 3], unread]), hasShape([[1], [2, 3], unread] as unknown, ['_', '_'])]).toEqual([false, false]);
  expect(() => isMatrix([[1], unread])).toThrow('this row was read');
});

test('a view with no axes is one item to a guard', () => {
  expect(isVector([view([], () => 1)])).toBe(true);
});

test('under a stated rank, an empty array agrees with a view whose lengths are all 0', () => {
  const cube = asContainer([[], view([0, 0], () => 1)], 3);
  expectTyped(hasRank(cube, 3) as HasRank<typeof cube, 3>).toBe<true>(true);
  expectTyped(shapeOf(cube)).toBe<[2, 0, 0]>([2, 0, 0]);
});
