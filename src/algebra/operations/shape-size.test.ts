import { dim, type Shape, shapeSize } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';

test('is the exact product of literal lengths', () => {
  expectTyped(shapeSize([])).toBe<1>(1);
  expectTyped(shapeSize([4096, 4096, 50257])).toBe<843172544512>(843172544512);
  expectTyped(shapeSize([6361, 69431, 20394401])).toBe<9007199254740991>(9007199254740991);
});

test('is number past 2^53 - 1, and where anything is unknown', () => {
  expectTyped(shapeSize([67108864, 134217728])).toBe<number>(2 ** 53);
  expectTyped(shapeSize([dim('batch', 8)])).toBe<number>(8);
  expectTyped(shapeSize(declared<Shape>([2, 3]))).toBe<number>(6);
});

test('is 0 if one length is, whatever the others', () => {
  expectTyped(shapeSize([dim('batch', 8), 0])).toBe<0>(0);
  expectTyped(shapeSize(declared<[...number[], 0, 2]>([3, 0, 2]))).toBe<0>(0);
  expectTyped(shapeSize([1e200, 1e200, 0])).toBe<0>(0);
});

test('distributes over unions', () => {
  expectTyped(shapeSize(declared<[2 | 3, 4] | [5]>([5]))).toBe<8 | 12 | 5>(5);
});

test.each([-1, 1.5, NaN])('refuses a length of %d', (length) => {
  expectFailure(() => shapeSize([2, length]), 'INVALID_SHAPE', `[2, ${length}]`);
});

test('is a number within a generic caller, and resolves where that is called', () => {
  const double = <S extends Shape>(shape: S) => 2 * shapeSize(shape);
  expectTyped(double([2, 3])).toBe<number>(12);
  const size = <B extends number>(shape: [B, 3]) => shapeSize(shape);
  expectTyped(size([2, 3])).toBe<6>(6);
});
