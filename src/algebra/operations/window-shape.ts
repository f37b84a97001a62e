import { checkShape, isLength, type Shape } from '../../core.js';
import { checkFlag, fail, rejectArgument, type ShapeMismatch } from '../../errors.js';
import type { Option } from '../../inference/optional.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { type PickAxes, resolveAxes, type SplitOrMismatch, type WithMiddle } from '../common/axes.js';
import type { AreFromEnd, ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { IsUnknownNumber } from '../common/length-agreement.js';
import type { Normalized, OperandAt, ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';
import {
  type AxisWindow,
  places,
  type TransposedLength,
  transposedLength,
  type WindowPlaces,
} from './window-places.js';
import { checkSpellings, type MisspeltSettings } from './window-spellings.js';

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
  /**
   * What is added at each end: nothing under `'valid'`, the default, and under `'same'` enough to fit at every element. An
   * entry of the list may be `[before, after]`.
   */
  readonly padding?:
    number | readonly (number | readonly [before: number, after: number])[] | 'valid' | 'same' | undefined;
  /** Counts a last place where the window hangs over the end, as PyTorch's `ceil_mode` does. */
  readonly ceil?: boolean | undefined;
  /** Gives the length that such a window would take back to this one, as a transposed convolution does. */
  readonly transposed?: boolean | undefined;
  /** What a transposed window adds at the end; by default 0. */
  readonly outputPadding?: number | readonly number[] | undefined;
}

const ONE_FOR_EACH = 'each setting of a window must be one number, or one for each of its axes';
const NOT_FOR_TRANSPOSED = 'a transposed window does not round; leave out ceil, and use outputPadding';
const ONLY_FOR_TRANSPOSED = 'outputPadding is only for a transposed window; set transposed, or use padding';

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

interface Sliding extends ShapeRule {
  name: 'Sliding';
  countsFromEnd: AreFromEnd<Option<OperandAt<this['subject'], 1>, 'axes'>>;
  exact: SlidMembers<OperandAt<this['subject'], 0>, this['subject'] extends unknown[] ? this['subject'][1] : never>;
}

type SlidMembers<S, Options> = S extends unknown[]
  ? Options extends unknown
    ? [MisspeltAmong<Options, keyof Options>] extends [never]
      ? SlidAlong<S, Normalized<Option<Options, 'axes'>>, Options>
      : MisspeltSettings<Options>
    : never
  : S;

// The test of the keys alone is nearly free.
type MisspeltAmong<Options, Keys> = [Keys] extends [keyof WindowOptions] ? never : MisspeltSettings<Options>;

type SlidAlong<S extends unknown[], Axes, Options> = Axes extends unknown[]
  ? number extends Axes['length']
    ? { [Axis in keyof S]: number }
    : false extends HasCount<
          Options[keyof Options & ('size' | 'stride' | 'dilation' | 'padding' | 'outputPadding')],
          Axes['length']
        >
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
  ? SlideEach<Slid<SplitOrMismatch<S, Axis>, Options, Done['length']>, Rest, Options, [...Done, Axis]>
  : S;

type Slid<Split, Options, Index extends number> = Split extends [unknown, infer Length extends number, unknown]
  ? Fitted<
      Split,
      keyof Options & ('ceil' | 'transposed' | 'outputPadding') extends never
        ? WindowPlaces<Length, WindowAt<Options, Index>>
        : InMode<
            Length,
            WindowAt<Options, Index>,
            Option<Options, 'ceil'>,
            Option<Options, 'transposed'>,
            SettingAt<Option<Options, 'outputPadding'>, Index, 0>
          >
    >
  : Split;

type InMode<Length extends number, Along extends AxisWindow, Ceil, Transposed, Extra> = Transposed extends true
  ? false extends Ceil
    ? TransposedLength<Length, Along, Extra>
    : ShapeMismatch<typeof NOT_FOR_TRANSPOSED>
  : true extends IsUnknownNumber<Extra> | (0 extends Extra ? true : false)
    ? WindowPlaces<Length, Along, Ceil>
    : ShapeMismatch<typeof ONLY_FOR_TRANSPOSED>;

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
 * It is an error if there is none. A `transposed` window goes the other way.
 *
 * @signature `windowShape<S, Options>(shape: S, options: Options): WindowShape<S, Options>`
 * @param shape - A list of lengths.
 * @param options - The {@link WindowOptions}: `axes` and `size`, and perhaps `stride`, `dilation`, `padding`, `ceil`,
 *   `transposed` and `outputPadding`.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if the window does not fit.
 * @throws `INVALID_AXIS` if an axis is out of range or repeated.
 * @throws `INVALID_ARGUMENT` for a malformed setting, or another library's name for one, such as `strides`.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * windowShape([1, 32, 32, 3], { axes: [1, 2], size: 5 }); // type: [1, 28, 28, 3] => [1, 28, 28, 3]
 * windowShape([7], { axes: [0], size: 3, stride: 2, padding: 'same' }); // type: [4] => [4]
 * windowShape([7], { axes: [0], size: 4, stride: 2, padding: 1, transposed: true }); // type: [14] => [14]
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
  checkSpellings(Object(options));
  if (!Array.isArray(options?.axes)) rejectArgument('options', options, 'an object with axes and size');
  const { axes, size, stride = 1, dilation = 1, padding = 0, outputPadding = 0, ceil = false, transposed } = options;
  checkFlag('ceil', ceil);
  checkFlag('transposed', transposed);
  if (
    [size, stride, dilation, padding, outputPadding].some(
      (setting) => Array.isArray(setting) && setting.length !== axes.length,
    )
  )
    fail('INVALID_ARGUMENT', ONE_FOR_EACH);
  const result = [...shape];
  resolveAxes(shape, axes).forEach((position, index) => {
    const along = {
      size: checkSetting('size', entryAt(size, index), 1),
      stride: checkSetting('stride', entryAt(stride, index), 1),
      dilation: checkSetting('dilation', entryAt(dilation, index), 1),
      padding: padding === 'same' ? padding : bothEnds(padding === 'valid' ? 0 : entryAt(padding, index)),
    };
    const extra = checkSetting('outputPadding', entryAt(outputPadding, index), 0);
    if (transposed ? ceil : extra > 0) fail('INVALID_ARGUMENT', transposed ? NOT_FOR_TRANSPOSED : ONLY_FOR_TRANSPOSED);
    const length = shape[position]!;
    result[position] = transposed ? transposedLength(length, along, extra) : places(length, along, ceil);
  });
  return result;
}

function entryAt(setting: unknown, index: number): unknown {
  return Array.isArray(setting) ? setting[index] : setting;
}

function bothEnds(padding: unknown): [number, number] {
  const [before, after] = Array.isArray(padding) && padding.length === 2 ? padding : [padding, padding];
  return [checkSetting('padding', before, 0), checkSetting('padding', after, 0)];
}

function checkSetting(name: string, value: unknown, least: number): number {
  if (isLength(value) && value >= least) return value;
  const others = name === 'padding' ? ", [before, after] in a list, 'valid' or 'same'" : '';
  return rejectArgument(name, value, `a whole number from ${least}${others}`);
}
