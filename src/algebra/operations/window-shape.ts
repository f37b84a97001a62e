import type { Computation } from '../../compiler/staged.js';
import { checkShape, isLength, type Shape } from '../../core.js';
import { fail, rejectArgument, type ShapeMismatch } from '../../errors.js';
import type { Option } from '../../inference/optional.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { type PickAxes, resolveAxes, type SplitOrMismatch, type WithMiddle } from '../common/axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { Normalized, OperandAt, ShapeOperand } from '../common/operand.js';
import type { FinishedShape, ResolvedShape } from '../common/result.js';
import { type AxisWindow, places, type WindowPlaces } from './window-places.js';

/**
 * The window of {@link windowShape}. Each setting is one number, or one for each of the `axes`.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * const pooling = { axes: [1, 2], size: 2, stride: 2 } as const satisfies WindowOptions;
 * windowShape([1, 28, 28, 6], pooling); // => [1, 14, 14, 6]
 * ```
 */
export interface WindowOptions {
  /** The axes that the window slides along. */
  readonly axes: readonly number[];
  /** How many elements it takes along each. */
  readonly size: number | readonly number[];
  /** How far it moves at a step; by default 1. */
  readonly stride?: number | readonly number[] | undefined;
  /** How far apart the elements that it takes are; by default 1. */
  readonly dilation?: number | readonly number[] | undefined;
  /** What is added at each end: nothing under `'valid'`, the default, and under `'same'` enough to fit at every element. */
  readonly padding?: number | readonly number[] | 'valid' | 'same' | undefined;
}

const ONE_FOR_EACH = 'each setting of a window must be one number, or one for each of its axes';

/**
 * The shape that a sliding window leaves. Twin of {@link windowShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Pooled = WindowShape<[Sym<'2*h'>, 3], { axes: [0]; size: 2; stride: 2 }>; // type: [Sym<'h'>, 3]
 * ```
 */
export type WindowShape<S extends ShapeOperand, Options extends WindowOptions> =
  Symbolic<Sliding, [S, Options]> extends infer Result ? FinishedShape<Result> : never;

interface Sliding extends Computation {
  name: 'Sliding';
  exact: SlidMembers<OperandAt<this['subject'], 0>, this['subject'] extends unknown[] ? this['subject'][1] : never>;
}

type SlidMembers<S, Options> = S extends unknown[]
  ? Options extends unknown
    ? SlidAlong<S, Normalized<Option<Options, 'axes'>>, Options>
    : never
  : S;

type SlidAlong<S extends unknown[], Axes, Options> = Axes extends unknown[]
  ? number extends Axes['length']
    ? { [Axis in keyof S]: number }
    : false extends HasCount<Options[keyof Options & ('size' | 'stride' | 'dilation' | 'padding')], Axes['length']>
      ? ShapeMismatch<typeof ONE_FOR_EACH>
      : [PickAxes<S, Axes>] extends [ShapeMismatch]
        ? PickAxes<S, Axes>
        : SlideEach<S, Axes, Options>
  : never;

type HasCount<Setting, Count> = Setting extends readonly unknown[]
  ? Count extends Setting['length']
    ? true
    : false
  : true;

type SlideEach<S, Axes, Options, Done extends unknown[] = []> = Axes extends [infer Axis, ...infer Rest]
  ? SlideEach<Slid<SplitOrMismatch<S, Axis>, WindowAt<Options, Done['length']>>, Rest, Options, [...Done, Axis]>
  : S;

type Slid<Split, Along extends AxisWindow> = Split extends [unknown, infer Length extends number, unknown]
  ? Fitted<Split, WindowPlaces<Length, Along>>
  : Split;

type Fitted<Split, Boxes> = Boxes extends [unknown] ? WithMiddle<Split, Boxes> : Boxes;

type WindowAt<Options, Index extends number> = AxisWindow<
  SettingAt<Option<Options, 'size'>, Index, 1>,
  SettingAt<Option<Options, 'stride'>, Index, 1>,
  SettingAt<Option<Options, 'dilation'>, Index, 1>,
  SettingAt<Option<Options, 'padding'>, Index, 0>
>;

type SettingAt<Setting, Index extends number, Default> = Setting extends false | 'valid'
  ? Default
  : Setting extends readonly unknown[]
    ? Setting[Index]
    : Setting;

/**
 * The shape that a convolution or a pooling leaves: along each of the `axes`, the number of places where the window fits.
 * It is an error if there is none.
 *
 * @signature `windowShape<S, Options>(shape: S, options: Options): WindowShape<S, Options>`
 * @param shape - A list of lengths.
 * @param options - The {@link WindowOptions}: `axes` and `size`, and perhaps `stride`, `dilation` and `padding`.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if the window does not fit.
 * @throws `INVALID_AXIS` if an axis is out of range or repeated.
 * @throws `INVALID_ARGUMENT` for a malformed setting.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * windowShape([1, 32, 32, 3], { axes: [1, 2], size: 5 }); // type: [1, 28, 28, 3] => [1, 28, 28, 3]
 * windowShape([7], { axes: [0], size: 3, stride: 2, padding: 'same' }); // type: [4] => [4]
 * windowShape([4], { axes: [0], size: 5 }); // compile error: a window that spans 5 does not fit a length of 4
 * ```
 */
export function windowShape<const S extends Shape, const Options extends WindowOptions>(
  this: RequireShape<WindowShape<S, Options>>,
  shape: S,
  options: Options,
): ResolvedShape<WindowShape<S, Options>>;
export function windowShape(shape: Shape, options: WindowOptions): Shape {
  checkShape(shape);
  if (!Array.isArray(options?.axes)) rejectArgument('options', options, 'an object with axes and size');
  const { axes, size, stride = 1, dilation = 1, padding = 'valid' } = options;
  if ([size, stride, dilation, padding].some((setting) => Array.isArray(setting) && setting.length !== axes.length))
    fail('INVALID_ARGUMENT', ONE_FOR_EACH);
  const result = [...shape];
  resolveAxes(shape, axes).forEach((position, index) => {
    result[position] = places(shape[position]!, {
      size: settingAt('size', size, index, 1),
      stride: settingAt('stride', stride, index, 1),
      dilation: settingAt('dilation', dilation, index, 1),
      padding: padding === 'same' ? padding : settingAt('padding', padding === 'valid' ? 0 : padding, index, 0),
    });
  });
  return result;
}

function settingAt(name: string, setting: number | readonly number[], index: number, least: number): number {
  const value: unknown = Array.isArray(setting) ? setting[index] : setting;
  if (isLength(value) && value >= least) return value;
  return rejectArgument(name, value, `a whole number from ${least}${name === 'padding' ? ", 'valid' or 'same'" : ''}`);
}
