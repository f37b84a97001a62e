import { expectTypeOf } from 'expect-type';
import { type ConcatShape, concatShape, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { type Batch, batch, type Earlier, n, rows, unknown } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('lengths add up along the axis', () => {
  expectTyped(concatShape([[4096, 3], [0, 3], [50257, 3]])).toBe<[54353, 3]>([54353, 3]);
  expectTyped(concatShape([[n(8), 2], [batch, 3]], -1)).toBe<[Batch, 5]>([batch, 5]);
  expectTyped(concatShape([[batch], [batch]])).toBe<[number]>([16]);
  expectTyped(concatShape([[batch]])).toBe<[Batch]>([batch]);
  expectTyped(concatShape(declared<[2, 3][]>([[2, 3], [2, 3]]))).toBe<[number, 3]>([4, 3]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error cannot concatenate [2, 3] with [2, 4]; all but axis 0 must be equal
  expectFailure(() => concatShape([[2, 3], [2, 4]]), 'SHAPE_MISMATCH', 'all but axis 0');
  // @ts-expect-error cannot concatenate [2, 3] with [2]
  expectFailure(() => concatShape([[2, 3], [2]], 1), 'SHAPE_MISMATCH', 'cannot concatenate [2, 3] with [2]');
  // @ts-expect-error axis 0 is out of range for []
  expectFailure(() => concatShape([[], []]), 'INVALID_AXIS');
  // @ts-expect-error nothing to concatenate
  expectFailure(() => concatShape([]), 'SHAPE_MISMATCH', 'nothing to concatenate');
  expectTypeOf<ConcatShape<[[2], Earlier]>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('what is known is kept', () => {
  expectTyped(concatShape([rows, rows], -1)).toBe<[...number[], 6]>([2, 6]);
  expectTyped(concatShape([unknown, [5, 3]])).toBe<[number, 3]>([7, 3]);
  expectTyped(concatShape(declared<any>([[2]]))).toBe<[number, ...number[]]>([2]);
  expectTyped(concatShape([[2, 3], [5, 3]], n(0))).toBe<[7, 3]>([7, 3]);
  expectTyped(concatShape([[declared<1 | 2>(1)], [10]])).toBe<[11 | 12]>([11]);
  expectTyped(concatShape([declared<[1, 3] | [2, 4]>([1, 3]), [5, 3]])).toBe<[6, 3]>([6, 3]);
});

test('generic callers compile', () => {
  const wider = <M extends number>(shape: [M, 2]): [M, 4] => concatShape([shape, shape], 1);
  const doubled = <S extends Shape>(shape: S) => concatShape([shape, shape]);
  expectTyped(doubled(wider<3>([3, 2]))).toBe<[6, 4]>([6, 4]);
});
