import { expectTypeOf } from 'expect-type';
import { type Minus, minus, type Sym, times, type WindowShape, windowShape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Earlier, n, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('a symbol stays exact wherever the stride allows', () => {
  expectTyped(windowShape([b, t], { axes: [0, 1], size: 3, padding: 'same' })).toBe<[Sym<'b'>, Sym<'t'>]>([b, t]);
  expectTyped(windowShape([t], { axes: [0], size: 2 })).toBe<[Sym<'t-1'>]>([minus(t, 1)]);
  expectTyped(windowShape([times(t, 2)], { axes: [0], size: 3, stride: 2, padding: 1 })).toBe<[Sym<'t'>]>([t]);
  expectTyped(windowShape([t], { axes: [0], size: 1, stride: 2 })).toBe<[number]>([2]);
});

// prettier-ignore
test('each setting is one number, or one for each axis', () => {
  expectTyped(windowShape([9, 9], { axes: [0, -1], size: [3, 2], dilation: 2, padding: [0, 1] })).toBe<[5, 9]>([5, 9]);
  // @ts-expect-error one number, or one for each of its axes
  expectFailure(() => windowShape([9, 9], { axes: [0, 1], size: [3] }), 'INVALID_ARGUMENT', 'one number, or one for each of its axes');
  expectFailure(() => windowShape([9], { axes: [0], size: 3, stride: n(0) }), 'INVALID_ARGUMENT', 'stride');
  expectFailure(() => windowShape([9], { axes: [0], size: 3, padding: n(-1) }), 'INVALID_ARGUMENT', "'valid' or 'same'");
  expectFailure(() => Reflect.apply(windowShape, undefined, [[9]]), 'INVALID_ARGUMENT', 'an object with axes and size');
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error a window that spans 5 does not fit a length of 4
  expectFailure(() => windowShape([4], { axes: [0], size: 3, dilation: 2 }), 'SHAPE_MISMATCH', 'a window that spans 5 does not fit a length of 4');
  expectTypeOf<WindowShape<Earlier, { axes: [0]; size: 1 }>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const shrink = <N extends number>(shape: [N, 3]): [Minus<N, 2>, 3] => windowShape(shape, { axes: [0], size: 3 });
  expectTyped(shrink<8>([8, 3])).toBe<[6, 3]>([6, 3]);
});
