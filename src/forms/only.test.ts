import { asScalar, flattenDeep, only, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { type Deep, generate, isPoint, type Point } from '../../types-test/support/samples.js';

test('the single element, at any depth', () => {
  expectTyped(only('cat')).toBe<string>('cat');
  expectTyped(only([[7]])).toBe<number>(7);
  expectTyped(only([undefined])).toBe<undefined>(undefined);
  expectTyped(only(generate([7]))).toBe<number>(7);
  expectTyped(only([[3, 4]], { isItem: isPoint })).toBe<Point>([3, 4]);
  expectTyped(only(asScalar(declared<number[]>([1, 2])))).toBe<number[]>([1, 2]);
});

test('any other count is an error that shows the shape', () => {
  // @ts-expect-error shape [2] does not hold exactly one element
  expectFailure(() => only([1, 2]), 'SHAPE_MISMATCH', 'shape [2]');
  // @ts-expect-error shape [0] does not hold exactly one element
  expectFailure(() => only([]), 'SHAPE_MISMATCH', 'shape [0]');
  // @ts-expect-error shape [number, 2] does not hold exactly one element
  expectFailure(() => only(declared<Point[]>([[1, 2]])), 'SHAPE_MISMATCH', 'shape [1, 2]');
  expectFailure(() => only(declared<number[][]>([[1], []])), 'RAGGED', 'row [1]');
  const unread = view([declared<number>(1e9)], () => expect.unreachable() as number);
  expectFailure(() => only(unread), 'SHAPE_MISMATCH', 'shape [1000000000]');
});

test('wide and generic types', () => {
  expectTyped(only(declared<string | Point>('a'))).toBe<string>('a');
  expectTyped(only(declared<Deep>([[1]]))).toBe<number>(1);
  expectTyped(only(declared<unknown>([1]))).toBe<unknown>(1);
  expectTyped(only(declared<any>([1]))).toBe<any>(1);
  const shown = <T extends number | number[]>(value: T) => only(flattenDeep(value)).toFixed(1);
  expectTyped(shown([1])).toBe<string>('1.0');
  const rounded = <T extends number>(values: T[]) => only(values).toFixed();
  expect(rounded([1.2])).toBe('1');
  const sole = <T extends number>(values: T[]) => only(values);
  expectTyped(sole<1>([1])).toBe<1>(1);
});
