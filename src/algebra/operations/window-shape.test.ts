import { expectTypeOf } from 'expect-type';
import {
  type Minus,
  minus,
  type Quotient,
  type ShapeMismatch,
  type Sym,
  type Times,
  times,
  type WindowShape,
  windowShape,
} from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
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

// prettier-ignore
test('where a generic length turns out too short, it is a mismatch and not 0', () => {
  type TooShort = [ShapeMismatch<'the window does not fit its axis; pad it, or use a smaller window'>];
  const five = <H extends number>(x: [H]) => windowShape(x, { axes: [0], size: 5 });
  const twice = <H extends number>(x: [H]) => windowShape(windowShape(x, { axes: [0], size: 3 }), { axes: [0], size: 3 });
  const sized = <H extends number, K extends number>(x: [H], size: K) => windowShape(x, { axes: [0], size });
  const halved = <H extends number>(x: [H]) => windowShape(x, { axes: [0], size: 2, stride: 2 });
  expectTypeOf<[ReturnType<typeof five<4>>, ReturnType<typeof five<3>>, ReturnType<typeof twice<4>>]>().toEqualTypeOf<[TooShort, TooShort, TooShort]>();
  expectTypeOf<[ReturnType<typeof sized<4, 5>>, ReturnType<typeof halved<1>>]>().toEqualTypeOf<[TooShort, TooShort]>();
  expectFailure(() => five([4]), 'SHAPE_MISMATCH', 'does not fit');
  expectTyped([five([5]), twice([6]), sized([9], 3), halved([9])] as const).toBe<readonly [[1], [2], [7], [4]]>([[1], [2], [7], [4]]);
  expectTypeOf<ReturnType<typeof five<Sym<'t'>>>>().toEqualTypeOf<[Sym<'t-4'>]>();

  interface Exact<in out S> { shape: S }
  const plain = <H extends number>(x: Exact<ReturnType<typeof five<H>>>, y: Exact<ReturnType<typeof halved<H>>>): [Exact<[Minus<H, 4>]>, Exact<[Quotient<H, 2>]>] => [x, y];
  expectTyped(plain<8>({ shape: [4] }, { shape: [4] })[0].shape).toBe<[4]>([4]);
});

// prettier-ignore
test('a window may round up, be transposed or be padded unevenly', () => {
  expectTyped(windowShape([6], { axes: [0], size: 3, stride: 2, ceil: true })).toBe<[3]>([3]);
  expectTyped(windowShape([6], { axes: [0], size: 3, stride: 2, ceil: declared<boolean>(false) })).toBe<[2] | [3]>([2]);
  expectTyped(windowShape([times(t, 2)], { axes: [0], size: 3, stride: 2, ceil: true })).toBe<[Sym<'t'>]>([t]);
  expectTyped(windowShape([times(t, 2)], { axes: [0], size: 1, stride: 2, ceil: true })).toBe<[Sym<'t'>]>([t]);
  expectTyped(windowShape([t], { axes: [0], size: 4, stride: 2, padding: 1, transposed: true })).toBe<[Sym<'2*t'>]>([times(t, 2)]);
  expectTyped(windowShape([t], { axes: [0], size: 3, stride: 2, padding: 'same', transposed: true })).toBe<[Sym<'2*t'>]>([times(t, 2)]);
  expectTyped(windowShape([t, 5], { axes: [0, 1], size: 3, padding: [[2, 0], 0] })).toBe<[Sym<'t'>, 3]>([t, 3]);

  const up = <H extends number>(x: [H]): [Times<H, 2>] =>
    windowShape(x, { axes: [0], size: 3, stride: 2, padding: 1, outputPadding: 1, transposed: true });
  expectTyped(up([7])).toBe<[14]>([14]);
});

// prettier-ignore
test('settings that contradict each other do not compile', () => {
  // @ts-expect-error outputPadding is only for a transposed window
  expectFailure(() => windowShape([9], { axes: [0], size: 3, stride: 2, outputPadding: 1 }), 'INVALID_ARGUMENT', 'outputPadding is only for a transposed window');
  // @ts-expect-error a transposed window does not round
  expectFailure(() => windowShape([9], { axes: [0], size: 3, transposed: true, ceil: true }), 'INVALID_ARGUMENT', 'a transposed window does not round');
  expectFailure(() => windowShape([9], { axes: [0], size: 3, padding: [[1, n(-1)]] }), 'INVALID_ARGUMENT', 'padding is -1');
  expectFailure(() => windowShape([9], { axes: [0], size: 3, ceil: declared<any>(1) }), 'INVALID_ARGUMENT', 'ceil is 1');
});

// prettier-ignore
test("another library's name for a setting is refused, and other keys are harmless", () => {
  // @ts-expect-error a window has no setting strides; write stride
  expectFailure(() => windowShape([8], { axes: [0], size: 2, strides: 2, pad: 'same' }), 'INVALID_ARGUMENT', 'a window has no setting strides; write stride');
  // @ts-expect-error a window has no setting dilations; write dilation
  expectFailure(() => windowShape([8], { axes: [0], size: 2, dilations: [2] }), 'INVALID_ARGUMENT', 'write dilation');
  // @ts-expect-error a window has no setting kernelSize; write size
  expectFailure(() => windowShape([8], { axes: [0], size: 2, kernelSize: 2 }), 'INVALID_ARGUMENT', 'write size');
  // @ts-expect-error a window has no setting ceilMode; write ceil
  expectFailure(() => windowShape([8], { axes: [0], size: 2, ceilMode: true }), 'INVALID_ARGUMENT', 'write ceil');
  // @ts-expect-error a window has no setting output_padding; write outputPadding
  expectFailure(() => windowShape([8], { axes: [0], size: 2, output_padding: 1 }), 'INVALID_ARGUMENT', 'write outputPadding');
  expectFailure(() => windowShape([8], declared<any>({ axis: 0, size: 2 })), 'INVALID_ARGUMENT', 'write axes');
  expectTyped(windowShape([8], { axes: [0], size: 2, name: 'pool', filters: 3, strides: undefined })).toBe<[7]>([7]);
  expectTyped(windowShape([8], declared<{ axes: [0]; size: 2; pad?: number }>({ axes: [0], size: 2 }))).toBe<[7]>([7]);
});
