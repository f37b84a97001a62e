import { asContainer, asScalar, flattenDeep, type Nested, type VectorOf, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { type Deep, generate, isPoint, type Point } from '../../types-test/support/samples.js';

test('elements come in row-major order, however nested', () => {
  expectTyped(flattenDeep('cat')).toBe<[string]>(['cat']);
  expectTyped(flattenDeep([1, ['a', [[true]]], []])).toBe<[number, string, boolean]>([1, 'a', true]);
  expectTyped(flattenDeep([generate([1], [2]), new Int8Array([3])])).toBe<number[]>([1, 2, 3]);
  expectTyped(flattenDeep([declared<number[]>([1]), [2, 3]])).toBe<number[]>([1, 2, 3]);
  expectTyped(flattenDeep([[], []])).toBe<[]>([]);
  expectTyped(flattenDeep(Array<undefined>(2))).toBe<undefined[]>([undefined, undefined]);
});

test('a known shape gives a known length', () => {
  const indices = Array.from({ length: 20 }, (_, index) => index) as VectorOf<number, 20>;
  expectTyped(flattenDeep(view([4, 5], ([row, column]) => row! * 5 + column!))).toBe<VectorOf<number, 20>>(indices);
});

test('the result is new, and has no limit but the option', () => {
  const row = Array<number>(300_000).fill(1);
  expect(flattenDeep(row) === row).toBe(false);
  expect(flattenDeep([row, row])).toHaveLength(600_000);
  expectFailure(() => flattenDeep([[1], [2, 3]], { limit: 2 }), 'TOO_LARGE');
  const cycle: Deep[] = [];
  cycle.push(cycle);
  expectFailure(() => flattenDeep(cycle), 'TOO_DEEP');
});

test('wrappers and isItem keep an item whole', () => {
  expectTyped(flattenDeep([[[1, 2]], [3, 4]], { isItem: isPoint })).toBe<[Point, Point]>([
    [1, 2],
    [3, 4],
  ]);
  expectTyped(flattenDeep([asScalar(declared<number[]>([1])), 2])).toBe<[number[], number]>([[1], 2]);
  expectTyped(flattenDeep(asContainer(declared<string[]>(['ab']), 2))).toBe<string[]>(['a', 'b']);
});

test('wide and generic types', () => {
  expectTyped(flattenDeep(declared<Deep>([1, [2]]))).toBe<number[]>([1, 2]);
  expectTyped(flattenDeep(declared<Nested<string>>(['a']))).toBe<string[]>(['a']);
  expectTyped(flattenDeep(declared<string | string[][]>('a'))).toBe<string[]>(['a']);
  expectTyped(flattenDeep(declared<unknown>(1))).toBe<unknown[]>([1]);
  expectTyped(flattenDeep(declared<any>(1))).toBe<any[]>([1]);
  const total = <T extends number | number[][]>(value: T) => flattenDeep(value).reduce((sum, term) => sum + term, 0);
  expectTyped(total([[1, 2]])).toBe<number>(3);
});

test('arrays of a type parameter, and one with no bound', () => {
  const shown = <T extends number>(values: T[][]) => flattenDeep(values).map((value) => value.toFixed());
  expectTyped(shown([[1], [2]])).toBe<string[]>(['1', '2']);
  const count = <T>(value: T) => flattenDeep(value).length;
  expect(count([[1], [2]])).toBe(2);
});

test('a ragged literal has its exact length', () => {
  expectTyped(flattenDeep([0, view([2], () => 1)])).toBe<[number, number, number]>([0, 1, 1]);
  expectTyped(flattenDeep([0, view([20], () => 1)]).length).toBe<21>(21);
});
