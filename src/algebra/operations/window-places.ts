import type { LengthDifference, LengthProduct, LengthQuotient, LengthSum } from '../../arithmetic/known-lengths.js';
import type { Minus, Plus, Quotient } from '../../arithmetic/lengths.js';
import type { Sym } from '../../arithmetic/sym.js';
import type { IsDeferredNow } from '../../compiler/now.js';
import type { FormatLength } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { TupleLength } from '../../limits.js';

/** A window along one axis. */
export interface AxisWindow<Size = unknown, Stride = unknown, Dilation = unknown, Padding = unknown> {
  readonly size: Size;
  readonly stride: Stride;
  readonly dilation: Dilation;
  /** What is added at each end, or `'same'`. */
  readonly padding: Padding;
}

type DoesNotFitAxis<Span, Length> =
  `a window that spans ${FormatLength<Span>} does not fit a length of ${FormatLength<Length>}; pad it, or use a smaller window`;

/** In a box, the number of places at which a window fits along an axis; or a mismatch. Twin of {@link places}. */
export type WindowPlaces<Length extends number, Along extends AxisWindow> = PlacesWithin<
  Length,
  SpanOf<Along>,
  Along['padding'],
  Along['stride']
>;

type SpanOf<Along extends AxisWindow> = LengthSum<
  LengthProduct<LengthDifference<Along['size'], 1>, Along['dilation']>,
  1
>;

// Under `'same'`, a window fits wherever one of a single element does.
type PlacesWithin<Length extends number, Span, Padding, Stride> = Padding extends 'same'
  ? CountPlaces<Length, 0, 1, Stride, Span>
  : CountPlaces<Length, LengthProduct<Padding, 2>, Span, Stride, Span>;

type CountPlaces<Length extends number, Added, Needed, Stride, Span> =
  IsDeferredNow<Stride, Length> extends true
    ? GenericPlaces<Length, LengthSum<Added, Stride>, Needed, Stride>
    : KnownPlaces<Length, Added, Needed, Stride, Span>;

type KnownPlaces<Length, Added, Needed, Stride, Span> = Length extends unknown
  ? [Extract<LengthDifference<LengthSum<Length, Added>, Needed>, number>] extends [never]
    ? ShapeMismatch<DoesNotFitAxis<Span, Length>>
    : [RoundedDown<LengthSum<Extract<LengthDifference<LengthSum<Length, Added>, Needed>, number>, Stride>, Stride>]
  : never;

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
      : [Quotient<Total, Stride & number>]
    : never;

type Shifted<Length extends number, Up, Down> = Up extends 0
  ? [Length]
  : Up extends number
    ? [Plus<Length, Up>]
    : [Minus<Length, Down & number>];

/** The number of places at which a window fits along an axis, or throws if there is none. */
export function places(
  length: number,
  { size, stride, dilation, padding }: AxisWindow<number, number, number, number | 'same'>,
): number {
  const span = (size - 1) * dilation + 1;
  const slack = padding === 'same' ? length - 1 : length + 2 * padding - span;
  if (slack < 0)
    fail(
      'SHAPE_MISMATCH',
      `a window that spans ${span} does not fit a length of ${length}; pad it, or use a smaller window`,
    );
  return Math.floor(slack / stride) + 1;
}
