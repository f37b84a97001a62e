import type { Add, Divide, SubtractOrZero } from '../../arithmetic/index.js';
import { checkShape, type FormatLength, type Shape } from '../../core.js';
import type { Normalized, ShapeOperand } from '../operand.js';
import type { RequireShape, ResolvedShape, Survivors } from '../result.js';
import { type AssignAxes, assignAxes } from './assign-axes.js';
import { type InvalidPattern, type Fault, type OrCannotApply, rejecter } from './faults.js';
import { type Bound, type Integer, type ParseSlice, parseSlice } from './slice-pattern.js';

/**
 * The shape that NumPy's basic indexing leaves of `S`. Twin of {@link sliceShape}.
 *
 * @example
 * ```ts
 * type Cropped = SliceShape<[Dim<'batch'>, 224, 3], ':, 16:-16, 0'>; // type: [Dim<'batch'>, 192]
 * type Window = SliceShape<[100, 3], `${number}:${number}`>; // type: [number, 3]
 * ```
 */
export type SliceShape<S extends ShapeOperand, Pattern extends string> =
  SliceMembers<Normalized<S>, Pattern> extends infer Result ? Survivors<Result> : never;

type SliceMembers<S, Pattern extends string> = S extends unknown[]
  ? Pattern extends unknown
    ? ParseSlice<Pattern> extends infer Keys
      ? Keys extends unknown[]
        ? OrCannotApply<ApplyKeys<Keys, AssignAxes<S, WithoutNone<Keys>>>, Pattern, [S]>
        : Keys extends Fault
          ? InvalidPattern<Pattern, Keys>
          : number[]
      : never
    : never
  : S;

type WithoutNone<Keys, Done extends unknown[] = []> = Keys extends [infer Key, ...infer Rest]
  ? WithoutNone<Rest, Key extends 'None' ? Done : [...Done, Key]>
  : Done;

/** The result, or the reason for failure, which `Axes` may be already. */
type ApplyKeys<Keys, Axes, Done extends unknown[] = []> = Axes extends string
  ? Axes
  : Keys extends [infer Key, ...infer Later]
    ? Key extends 'None'
      ? ApplyKeys<Later, Axes, [...Done, 1]>
      : Axes extends [infer Axis, ...infer Rest]
        ? Kept<Key, Axis> extends infer Lengths extends unknown[]
          ? ApplyKeys<Later, Rest, [...Done, ...Lengths]>
          : Kept<Key, Axis>
        : never
    : Done;

/** The axes that one key leaves of its axis. */
type Kept<Key, Axis> = Key extends '...'
  ? Axis
  : Key extends WholeAxis
    ? [Axis]
    : Key extends [infer Start extends Bound, infer Stop extends Bound, infer Step extends Bound]
      ? [SpanLength<Axis, Start, Stop, Step extends Integer ? Step : Integer<false, 1>>]
      : Key extends Integer<infer Negative, infer Size>
        ? true extends MayHold<Axis, Negative, Size>
          ? []
          : `index ${Negative extends true ? '-' : ''}${Size} is outside an axis of length ${FormatLength<Axis>}`
        : never;

/** The spans that keep every element, and so keep a `Dim`. */
type WholeAxis =
  | [Integer<false, 0> | undefined, undefined, Integer<false, 1> | undefined]
  | [Integer<true, 1> | undefined, undefined, Integer<true, 1>];

type MayHold<Length, Negative, Size extends number> = Length extends number
  ? Negative extends true
    ? 0 extends SubtractOrZero<Size, Length>
      ? true
      : false
    : SubtractOrZero<Length, Size> extends 0
      ? false
      : true
  : never;

type SpanLength<Length, Start, Stop, Step extends Integer> = Length extends 0
  ? 0
  : Length extends number
    ? CountSteps<
        SubtractOrZero<Position<Stop, Length, Step['negative'], Length>, Position<Start, Length, Step['negative'], 0>>,
        Step['size']
      >
    : never;

/**
 * How far a bound lies from the end at which the walk starts, within the axis. Seen from the far end, index `i` is
 * `-i - 1`, so a backward walk is counted as a forward one.
 */
type Position<At, Length extends number, Backward, Default> =
  At extends Integer<infer Negative, infer Size>
    ? Backward extends true
      ? Negative extends true
        ? Smaller<SubtractOrZero<Size, 1>, Length>
        : SubtractOrZero<Length, Add<Size, 1>>
      : Negative extends true
        ? SubtractOrZero<Length, Size>
        : Smaller<Size, Length>
    : Default;

type Smaller<A extends number, B extends number> =
  SubtractOrZero<A, B> extends infer Excess ? (number extends Excess ? number : Excess extends 0 ? A : B) : never;

/** Distance ÷ Step, rounded up. */
type CountSteps<Distance extends number, Step extends number> = Step extends 1
  ? Distance
  : Divide<Distance, Step> extends [infer Quotient extends number, infer Remainder]
    ? Remainder extends 0
      ? Quotient
      : Add<Quotient, 1>
    : never;

/**
 * The shape that NumPy's basic indexing leaves: `pattern` is what would stand between the brackets. It takes integers,
 * `start:stop:step`, `None` for a new axis and one `...`.
 *
 * @example
 * ```ts
 * sliceShape([4, 10, 3], '..., 1:5:2, -1, None'); // type: [4, 2, 1] => [4, 2, 1]
 * sliceShape([4, 10], '4'); // compile error: index 4 is outside an axis of length 4
 * ```
 */
export function sliceShape<const S extends Shape, const Pattern extends string>(
  this: RequireShape<SliceShape<S, Pattern>>,
  shape: S,
  pattern: Pattern,
): ResolvedShape<SliceShape<S, Pattern>>;
export function sliceShape(shape: Shape, pattern: string): Shape {
  checkShape(shape);
  const reject = rejecter(pattern, [shape]);
  const keys = parseSlice(pattern);
  const [lengths, rest] = assignAxes(
    shape,
    keys.filter((key) => key !== 'None'),
    reject,
  );
  return keys.flatMap((key) => {
    if (key === 'None') return 1;
    const length = lengths.shift()!;
    if (key === '...') return rest;
    if (Array.isArray(key)) return spanLength(length, ...key);
    return key < length && key >= -length ? [] : reject(`index ${key} is outside an axis of length ${length}`);
  });
}

function spanLength(length: number, start?: number, stop?: number, step: number = 1): number {
  const position = (bound: number | undefined, fallback: number): number => {
    if (bound === undefined) return fallback;
    const index = step < 0 ? -bound - 1 : bound;
    return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
  };
  return Math.ceil(Math.max(position(stop, length) - position(start, 0), 0) / Math.abs(step));
}
