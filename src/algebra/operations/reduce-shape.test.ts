import { expectTypeOf } from 'expect-type';
import { type ReduceShape, reduceShape, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { type Batch, batch, type Earlier, n, rows, unknown } from '../../../types-test/support/shape-samples.js';

test('reduced axes go, or stay with length 1', () => {
  expectTyped(reduceShape([batch, 0, 3], 1)).toBe<[Batch, 3]>([batch, 3]);
  expectTyped(reduceShape([2, 3], [])).toBe<[2, 3]>([2, 3]);
  expectTyped(reduceShape(unknown)).toBe<[]>([]);
  expectTyped(reduceShape([2, 3], undefined, true)).toBe<[1, 1]>([1, 1]);
  expectTyped(reduceShape([2, 3], 0, declared<boolean>(true))).toBe<[3] | [1, 3]>([1, 3]);
  expectTyped(reduceShape([2, 3], declared<0 | undefined>(undefined))).toBe<[3] | []>([]);
});

test('bad axes are refused', () => {
  // @ts-expect-error axis 2 is out of range for [2, 3]; count from 0, or back from -1
  expectFailure(() => reduceShape([2, 3], 2), 'INVALID_AXIS', 'axis 2 is out of range');
  // @ts-expect-error axis -1 of [2, 3] is repeated
  expectFailure(() => reduceShape([2, 3], [1, -1]), 'INVALID_AXIS', 'axis -1 of [2, 3] is repeated');
  expectFailure(() => reduceShape([2], declared<any>('0')), 'INVALID_AXIS');
  expectFailure(() => reduceShape([2], 0, declared<any>(1)), 'INVALID_ARGUMENT', 'keepDims');
  expectTypeOf<ReduceShape<Earlier>>().toEqualTypeOf<Earlier>();
});

test('what is known is kept', () => {
  expectTyped(reduceShape(rows, -1, true)).toBe<[...number[], 1]>([2, 1]);
  expectTyped(reduceShape(rows, 0)).toBe<[] | [...number[], 3]>([3]);
  expectTyped(reduceShape(declared<[2, ...number[], 4]>([2, 3, 4]), [0, -1])).toBe<number[]>([3]);
  expectTyped(reduceShape(rows, [n(0), -1])).toBe<number[]>([]);
  expectTyped(reduceShape([2, 3], n(0))).toBe<[2] | [3]>([3]);
  expectTyped(reduceShape([2, 3], declared<number[]>([0]))).toBe<number[]>([3]);
  expectTyped(reduceShape([2, 3], declared<any>([0]), true)).toBe<[1 | 2, 1 | 3]>([1, 3]);
  expectTyped(reduceShape(declared<[2] | [2, 3]>([2, 3]), 1)).toBe<[2]>([2]);
  expectTyped(reduceShape(declared<[] | [2]>([2]), n(0))).toBe<[]>([]);
  expectTypeOf<ReduceShape<[2, 3?], -1>>().toEqualTypeOf<[] | [2]>();
});

test('generic callers compile', () => {
  const sums = <M extends number, N extends number>(shape: [M, N]): [M, 1] => reduceShape(shape, -1, true);
  const twice = <S extends Shape>(shape: S) => reduceShape(reduceShape(shape, -1), 0, true);
  expectTyped(twice(sums([2, 3]))).toBe<[1]>([1]);
});
