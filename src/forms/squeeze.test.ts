import { dim, type NestedArray, squeeze, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { type Deep, generate, isPoint, type Point } from '../../types-test/support/samples.js';

test('axes of length 1 go, wherever they are', () => {
  expectTyped(squeeze(7)).toBe<number>(7);
  expectTyped(squeeze([['cat']])).toBe<string>('cat');
  expectTyped(squeeze([[[1], [2]]])).toBe<[number, number]>([1, 2]);
  expectTyped(squeeze([[[1, 2]], [[3, 4]]])).toBe<[Point, Point]>([
    [1, 2],
    [3, 4],
  ]);
  expectTyped(squeeze([[]])).toBe<[]>([]);
  expectTyped(squeeze([[3, 4]], { isItem: isPoint })).toBe<Point>([3, 4]);
});

test('an unknown length may be 1', () => {
  expectTyped(squeeze(generate(1))).toBe<number | number[]>(1);
  expectTyped(squeeze(declared<number[][]>([[1], [2]]))).toBe<number | number[] | number[][]>([1, 2]);
  expectTyped(squeeze(declared<Point[]>([[1, 2]]))).toBe<Point | Point[]>([1, 2]);
  const squeezed = squeeze(view([dim('n', 1)], () => 7));
  expectTyped(typeof squeezed === 'number' ? squeezed : null).toBe<number | null>(7);
});

test('the result is new, so it is mutable', () => {
  const pair = Object.freeze([1, 2] as const);
  expect(squeeze(pair).reverse()).toEqual([2, 1]);
});

test('ragged input and too large a result are errors', () => {
  // @ts-expect-error row [1] has shape [1]
  expectFailure(() => squeeze([[1, 2], [3]]), 'RAGGED', 'row [1]');
  expectFailure(() => squeeze([1, 2], { limit: 1 }), 'TOO_LARGE');
});

test('wide and generic types', () => {
  expectTyped(squeeze(declared<Deep>([[1]]))).toBe<NestedArray<number>>(1);
  expectTyped(squeeze(declared<unknown>([1]))).toBe<unknown>(1);
  expectTyped(squeeze(declared<any>([1]))).toBe<any>(1);
  const twice = <T extends number | number[]>(value: T) => squeeze(squeeze(value));
  expectTyped(twice(declared<[number]>([1]))).toBe<number>(1);
});
