// The length that a window leaves along one axis, by PyTorch's rules.
import type { LengthDifference, LengthProduct, LengthQuotient, LengthSum } from '../../arithmetic/known-lengths.js';
import type { Minus, Plus, Quotient } from '../../arithmetic/lengths.js';
import type { Sym } from '../../arithmetic/sym.js';
import type { OfWindow } from '../../arithmetic/window-mark.js';
import type { IsDeferredNow } from '../../compiler/now.js';
import type { FormatLength } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { TupleLength } from '../../limits.js';

/** A window along one axis. */
export interface AxisWindow<Size = unknown, Stride = unknown, Dilation = unknown, Padding = unknown> {
  readonly size: Size;
  readonly stride: Stride;
  readonly dilation: Dilation;
  /** What is added at each end: one length, `[before, after]`, or `'same'`. */
  readonly padding: Padding;
}

type KnownWindow = AxisWindow<number, number, number, readonly [number, number] | 'same'>;

type DoesNotFitAxis<Span, Length> =
  `a window that spans ${FormatLength<Span>} does not fit a length of ${FormatLength<Length>}; pad it, or use a smaller window`;

type LeavesNothing<Length> =
  `a transposed window leaves nothing of a length of ${FormatLength<Length>}; use less padding, or a longer axis`;

const TOO_MUCH_OUTPUT_PADDING = 'outputPadding must be less than the stride or the dilation';

/** In a box, the number of places at which a window fits along an axis; or a mismatch. Twin of {@link places}. */
export type WindowPlaces<Length extends number, Along extends AxisWindow, Ceil = false> = PlacesWithin<
  Length,
  SpanOf<Along>,
  Along['padding'],
  Along['stride'],
  Ceil
>;

type SpanOf<Along extends AxisWindow> = LengthSum<
  LengthProduct<LengthDifference<Along['size'], 1>, Along['dilation']>,
  1
>;

type BothEnds<Padding> = Padding extends readonly [infer Before, infer After]
  ? LengthSum<Before, After>
  : LengthProduct<Padding, 2>;

type AtEnd<Padding, End extends 0 | 1> = Padding extends readonly unknown[] ? Padding[End] : Padding;

// Under `'same'`, a window fits wherever one of a single element does.
type PlacesWithin<Length extends number, Span, Padding, Stride, Ceil> = Padding extends 'same'
  ? CountPlaces<Length, 0, 1, Stride, Span>
  : Ceil extends true
    ? RoundedUp<Length, Span, Padding, Stride, LengthDifference<Stride, 1>>
    : CountPlaces<Length, BothEnds<Padding>, Span, Stride, Span>;

// Rounding up lets the last window hang over the end by less than a stride. But it must start before the padding there,
// which it is sure to if it spans more than that padding and the `Overhang`.
type RoundedUp<Length extends number, Span, Padding, Stride, Overhang> =
  IsSurelyLess<LengthSum<AtEnd<Padding, 1>, Overhang>, Span> extends true
    ? CountPlaces<Length, LengthSum<BothEnds<Padding>, Overhang>, Span, Stride, Span>
    : WithoutLateStart<
        KnownPlaces<Length, LengthSum<BothEnds<Padding>, Overhang>, Span, Stride, Span>,
        LengthSum<Length, AtEnd<Padding, 0>>,
        Stride,
        DoesNotFitAxis<Span, Length>
      >;

type IsSurelyLess<A, B> = LengthDifference<A, B> extends number ? false : true;

type WithoutLateStart<Boxed, End, Stride, IfNone extends string> = Boxed extends [infer Count]
  ? LengthDifference<LengthProduct<LengthDifference<Count, 1>, Stride>, End> extends infer Lateness
    ? Lateness extends number
      ? number extends Lateness | (Lateness extends object ? number : never)
        ? [number]
        : Count extends 1
          ? ShapeMismatch<IfNone>
          : [LengthDifference<Count, 1>]
      : Boxed
    : never
  : Boxed;

type CountPlaces<Length extends number, Added, Needed, Stride, Span> =
  IsDeferredNow<Stride, Length> extends true
    ? GenericPlaces<Length, LengthSum<Added, Stride>, Needed, Stride>
    : KnownPlaces<Length, Added, Needed, Stride, Span>;

type KnownPlaces<Length, Added, Needed, Stride, Span> = Length extends unknown
  ? [Extract<LengthDifference<LengthSum<Length, Added>, Needed>, number>] extends [never]
    ? ShapeMismatch<DoesNotFitAxis<Span, Length>>
    : BoxedPlaces<
        RoundedDown<LengthSum<Extract<LengthDifference<LengthSum<Length, Added>, Needed>, number>, Stride>, Stride>
      >
  : never;

// A symbol with `#` stands for a type parameter. The mark follows it back into a `Minus`.
type BoxedPlaces<Count> = [Count] extends [Sym<`${string}#${string}-${string}` | `-${string}#${string}`>]
  ? [Count & OfWindow]
  : [Count];

// A polynomial that a literal stride divides but for its constant has an exact quotient too: drop the remainder first.
type RoundedDown<Total, Stride, Tries = Stride> =
  number extends LengthQuotient<Total, Stride>
    ? [Total, LengthDifference<Tries, 1>] extends [Sym<string>, infer Fewer extends Exclude<TupleLength, 0>]
      ? RoundedDown<LengthDifference<Total, 1>, Stride, Fewer>
      : number
    : LengthQuotient<Total, Stride>;

/** (Length + Up − Down) ÷ Stride, in the public arithmetic, so that this axis alone waits for its type parameter. */
type GenericPlaces<Length extends number, Up, Down, Stride> =
  Shifted<Length, LengthDifference<Up, Down>, LengthDifference<Down, Up>> extends [infer Total extends number]
    ? Stride extends 1
      ? [Total]
      : [Quotient<Total, Stride & number & OfWindow>]
    : never;

type Shifted<Length extends number, Up, Down> = Up extends 0
  ? [Length]
  : Up extends number
    ? [Plus<Length, Up>]
    : [Minus<Length, Down & number & OfWindow>];

/** In a box, the length that a transposed window gives, or a mismatch. Twin of {@link transposedLength}. */
export type TransposedLength<Length, Along extends AxisWindow, Extra> =
  true extends MayBeLess<Extra, Along['stride'] | Along['dilation']>
    ? SpreadOut<Length, SpanOf<Along>, Along['padding'], Along['stride'], Extra>
    : ShapeMismatch<typeof TOO_MUCH_OUTPUT_PADDING>;

type MayBeLess<A, B> =
  LengthDifference<B, LengthSum<A, 1>> extends infer Left ? (Left extends number ? true : false) : never;

type SpreadOut<Length, Span, Padding, Stride, Extra> = Length extends 0
  ? ShapeMismatch<LeavesNothing<0>>
  : OrNothingLeft<
      Padding extends 'same'
        ? LengthSum<LengthProduct<Length, Stride>, Extra>
        : LengthDifference<
            LengthSum<LengthProduct<Length, Stride>, LengthSum<Span, Extra>>,
            LengthSum<Stride, BothEnds<Padding>>
          >,
      Length
    >;

type OrNothingLeft<Result, Length> = Result extends 0 | ShapeMismatch
  ? ShapeMismatch<LeavesNothing<Length>>
  : BoxedPlaces<Result>;

const spanOf = ({ size, dilation }: KnownWindow): number => (size - 1) * dilation + 1;

/** The number of places at which a window fits along an axis, or throws if there is none. */
export function places(length: number, along: KnownWindow, ceil: boolean): number {
  const { stride, padding } = along;
  const span = spanOf(along);
  const [before, after] = padding === 'same' ? [0, span - 1] : padding;
  const roundsUp = ceil && padding !== 'same';
  const steps = Math[roundsUp ? 'ceil' : 'floor']((before + length + after - span) / stride);
  const startsLate = roundsUp && steps * stride >= before + length;
  const count = startsLate ? steps : steps + 1;
  if (count < 1)
    fail(
      'SHAPE_MISMATCH',
      `a window that spans ${span} does not fit a length of ${length}; pad it, or use a smaller window`,
    );
  return count;
}

/** The length that a transposed window gives, with `extra` more at its end; or throws if that is none. */
export function transposedLength(length: number, along: KnownWindow, extra: number): number {
  const { stride, dilation, padding } = along;
  if (extra >= Math.max(stride, dilation)) fail('INVALID_ARGUMENT', TOO_MUCH_OUTPUT_PADDING);
  const last = padding === 'same' ? stride : spanOf(along) - padding[0] - padding[1];
  const result = (length - 1) * stride + last + extra;
  if (length < 1 || result < 1)
    fail(
      'SHAPE_MISMATCH',
      `a transposed window leaves nothing of a length of ${length}; use less padding, or a longer axis`,
    );
  return result;
}
