import { asContainer, asScalar, shapeOf, view } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { Colour, Grid } from '../../types-test/support/samples.js';

test('asScalar hides every axis, at any depth', () => {
  expectTyped(shapeOf(asScalar([1, 2]))).toBe<[]>([]);
  expectTyped(shapeOf([asScalar([1, 2]), 3])).toBe<[2]>([2]);
});

test('asContainer shows exactly so many axes', () => {
  expectTyped(shapeOf(asContainer([[1, 2], [3]]))).toBe<[2]>([2]);
  expectTyped(shapeOf(asContainer('cat'))).toBe<[number]>([3]);
  expectTyped(shapeOf(asContainer(['ab', 'cd'], 2))).toBe<[2, number]>([2, 2]);
  expectTyped(shapeOf(asContainer(new Map([[1, 2]]), 2))).toBe<[number, 2] | [0, 0]>([1, 2]);
  expectTyped(shapeOf(asContainer(new Colour(1, 2)))).toBe<[number]>([2]);
  expectTyped(shapeOf(asContainer(new Grid()))).toBe<[2]>([2]);
  expectTyped(
    shapeOf(
      asContainer(
        view([2], () => [1, 2, 3]),
        2,
      ),
    ),
  ).toBe<[2, number]>([2, 3]);
  expectTyped(shapeOf(asContainer([1], 0))).toBe<[]>([]);
});

test('the outermost wrapper decides', () => {
  expectTyped(shapeOf(asContainer(asScalar([1, 2])))).toBe<[2]>([2]);
  expectTyped(shapeOf(asScalar(asContainer([1, 2])))).toBe<[]>([]);
});

test('asContainer gives an empty array its rank', () => {
  expectTyped(shapeOf(asContainer([], 2))).toBe<[0, 0]>([0, 0]);
  expectTyped(shapeOf(asContainer(declared<number[][]>([]), 2))).toBe<[number, number]>([0, 0]);
});

test('what cannot be opened is refused', () => {
  // @ts-expect-error asContainer needs 1 iterable axes
  expectFailure(() => asContainer(5), 'INVALID_ARGUMENT', 'use an iterable');
  // @ts-expect-error asContainer needs 2 iterable axes
  expectFailure(() => shapeOf(asContainer([1, 2], 2)), 'SHAPE_MISMATCH', 'at [0] has too few axes');
  // @ts-expect-error asContainer needs 2 iterable axes
  expectFailure(() => shapeOf<unknown>(asContainer([[1], 2], 2)), 'SHAPE_MISMATCH', 'at [1] has too few axes');
  for (const rank of [-1, 1.5, NaN, 33]) expectFailure(() => asContainer([], rank), 'INVALID_ARGUMENT', String(rank));
});

test('a generic caller may wrap', () => {
  const rows = <T extends number[][]>(matrix: T) => shapeOf(asContainer(matrix));
  expectTyped(rows(declared<[[1], [2]]>([[1], [2]]))).toBe<[2]>([2]);
});

test('a rank that may be undefined may be 1', () => {
  expectTyped(shapeOf(asContainer([[1, 2]], declared<2 | undefined>(undefined)))).toBe<[1] | [1, 2]>([1]);
});
