import { expectTypeOf } from 'expect-type';
import { type PermuteShape, permuteShape, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { type Batch, batch, type Earlier, n, rows, unknown } from '../../../types-test/support/shape-samples.js';

test('axes take a new order, by default the reverse', () => {
  expectTyped(permuteShape([batch, n(2), 0], [-1, 0, 1])).toBe<[0, Batch, number]>([0, batch, 2]);
  expectTyped(permuteShape([2, 3, 4])).toBe<[4, 3, 2]>([4, 3, 2]);
  expectTyped(permuteShape([], [])).toBe<[]>([]);
});

test('each axis must be listed once', () => {
  // @ts-expect-error cannot permute [2, 3] by [1, -1]; list each axis once
  expectFailure(() => permuteShape([2, 3], [1, -1]), 'INVALID_AXIS', 'by [1, -1]');
  // @ts-expect-error cannot permute [2, 3] by [0]
  expectFailure(() => permuteShape([2, 3], [0]), 'INVALID_AXIS');
  // @ts-expect-error cannot permute [2, 3] by [0, 0.5]
  expectFailure(() => permuteShape([2, 3], [0, 0.5]), 'INVALID_AXIS');
  // @ts-expect-error cannot permute [..., 3] by []
  expectFailure(() => permuteShape(rows, []), 'INVALID_AXIS');
  expectFailure(() => permuteShape([2], declared<any>(0)), 'INVALID_AXIS');
  expectTypeOf<PermuteShape<Earlier, [0]>>().toEqualTypeOf<Earlier>();
});

test('what is known is kept', () => {
  expectTyped(permuteShape(rows)).toBe<[3, ...number[]]>([3, 2]);
  expectTyped(permuteShape(rows, [1, 0])).toBe<[3, number]>([3, 2]);
  expectTyped(permuteShape(unknown, [1, 0])).toBe<[number, number]>([3, 2]);
  expectTyped(permuteShape(declared<any>([2, 3]), [1, 0])).toBe<[number, number]>([3, 2]);
  expectTyped(permuteShape([2, 3], declared<number[]>([1, 0]))).toBe<[2 | 3, 2 | 3]>([3, 2]);
  expectTyped(permuteShape([2, 3], declared<any>([1, 0]))).toBe<[2 | 3, 2 | 3]>([3, 2]);
  expectTyped(permuteShape(rows, declared<number[]>([1, 0]))).toBe<number[]>([3, 2]);
  expectTyped(permuteShape([2, 3], [1, n(0)])).toBe<[3, 2 | 3]>([3, 2]);
  expectTyped(permuteShape([2, 3], [declared<0 | 1>(1), 0])).toBe<[3, 2]>([3, 2]);
  expectTyped(permuteShape([2, 3], declared<[0, 1] | undefined>(undefined))).toBe<[2, 3] | [3, 2]>([3, 2]);
  expectTyped(permuteShape(declared<[2, 3] | [4, 5] | [6]>([2, 3]), [1, 0])).toBe<[3, 2] | [5, 4]>([3, 2]);
});

test('generic callers compile', () => {
  const swap = <M extends number, N extends number>(shape: [M, N]): [N, M] => permuteShape(shape, [1, 0]);
  const reverse = <M extends number, N extends number>(shape: [M, N]): [N, M] => permuteShape(shape);
  const twice = <S extends Shape>(shape: S) => permuteShape(permuteShape(shape), [1, 0]);
  expectTyped(twice(reverse<3, 2>(swap<2, 3>([2, 3])))).toBe<[2, 3]>([2, 3]);
});
