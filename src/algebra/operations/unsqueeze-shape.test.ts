import { expectTypeOf } from 'expect-type';
import { type UnsqueezeShape, unsqueezeShape, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { type Batch, batch, type Earlier, n, rows, unknown } from '../../../types-test/support/shape-samples.js';

test('the axis is counted in the result', () => {
  expectTyped(unsqueezeShape([batch, 0], 2)).toBe<[Batch, 0, 1]>([batch, 0, 1]);
  expectTyped(unsqueezeShape([], -1)).toBe<[1]>([1]);
  // @ts-expect-error axis -3 is out of range for [2]
  expectFailure(() => unsqueezeShape([2], -3), 'INVALID_AXIS', 'axis -3 is out of range for [2]');
  expectFailure(() => unsqueezeShape([2], NaN), 'INVALID_AXIS', 'axis NaN');
  expectTypeOf<UnsqueezeShape<Earlier, 0>>().toEqualTypeOf<Earlier>();
});

test('what is known is kept', () => {
  expectTyped(unsqueezeShape(rows, 0)).toBe<[1, ...number[], 3]>([1, 2, 3]);
  expectTyped(unsqueezeShape(rows, -2)).toBe<[...number[], 1, 3]>([2, 1, 3]);
  expectTyped(unsqueezeShape(unknown, 1)).toBe<[number, 1, ...number[]]>([2, 1, 3]);
  expectTyped(unsqueezeShape(unknown, n(1))).toBe<number[]>([2, 1, 3]);
  expectTyped(unsqueezeShape([2], n(1))).toBe<[1, 2] | [2, 1]>([2, 1]);
  expectTyped(unsqueezeShape([2], declared<any>(1))).toBe<[1, 2] | [2, 1]>([2, 1]);
  expectTyped(unsqueezeShape([2], declared<1 | 5>(1))).toBe<[2, 1]>([2, 1]);
  expectTypeOf<UnsqueezeShape<[...number[], 3], 5000>>().toExtend<Shape>();
});

test('generic callers compile', () => {
  const column = <M extends number>(shape: [M]): [M, 1] => unsqueezeShape(shape, -1);
  const at = <S extends Shape, Axis extends number>(shape: S, axis: Axis) => unsqueezeShape(shape, axis);
  expectTyped(at(column<2>([2]), 0)).toBe<[1, 2, 1]>([1, 2, 1]);
});
