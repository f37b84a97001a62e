import { expectTypeOf } from 'expect-type';
import { type SqueezeShape, squeezeShape, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { type Batch, batch, type Earlier, n, rows, unknown } from '../../../types-test/support/shape-samples.js';

test('without axes, every length that may be 1 may go', () => {
  expectTyped(squeezeShape([1, 0, 1])).toBe<[0]>([0]);
  expectTyped(squeezeShape([batch, 1, 3])).toBe<[3] | [Batch, 3]>([batch, 3]);
  expectTyped(squeezeShape([declared<1 | 2>(1), 3])).toBe<[3] | [2, 3]>([3]);
  expectTyped(squeezeShape(declared<[1, ...number[], 3]>([1, 1, 3]))).toBe<[...number[], 3]>([3]);
  expectTyped(squeezeShape(declared<any>([1]))).toBe<number[]>([]);
});

test('listed axes go if they can have length 1', () => {
  expectTyped(squeezeShape([n(1), 3, 1], 0)).toBe<[3, 1]>([3, 1]);
  expectTyped(squeezeShape(declared<[...number[], 3, 1]>([3, 1]), [-1])).toBe<[...number[], 3]>([3]);
  expectTyped(squeezeShape([3, 1], n(1))).toBe<[3]>([3]);
  expectTyped(squeezeShape([3, 1], declared<number[]>([]))).toBe<[3] | [3, 1]>([3, 1]);
  expectTyped(squeezeShape(declared<[1, 2] | [2, 1]>([1, 2]), 0)).toBe<[2]>([2]);
  expectFailure(() => squeezeShape(unknown, 0), 'SHAPE_MISMATCH', 'cannot squeeze axes [0] of [2, 3]');
  // @ts-expect-error cannot squeeze axes [-1] of [..., 3]; each must have length 1
  expectFailure(() => squeezeShape(rows, -1), 'SHAPE_MISMATCH');
  expectTypeOf<SqueezeShape<Earlier, 0>>().toEqualTypeOf<Earlier>();
});

test('generic callers compile', () => {
  const drop = <M extends number>(shape: [M, 1]): [M] => squeezeShape(shape, -1);
  const all = <S extends Shape>(shape: S) => squeezeShape(squeezeShape(shape));
  expectTyped(all(drop<2>([2, 1]))).toBe<[2]>([2]);
});
