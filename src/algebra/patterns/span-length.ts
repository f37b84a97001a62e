// How many elements `start:stop:step` takes from an axis. Seen from the far end, index `i` is `-i - 1`, so a backward
// walk is counted as a forward one between those indices.
import type {
  AddNumerals,
  DivideNumerals,
  FromNumeral,
  ReverseText,
  SubtractNumerals,
  ToNumeral,
} from '../../arithmetic/index.js';

/** The parts are as `ParseSlice` gives them. The work is all in numerals, since converting costs as much as adding. */
export type SpanLength<Axis, Start extends string, Stop extends string, Step extends string> = Axis extends number
  ? ToNumeral<Axis> extends infer Length extends string
    ? '?' extends Start | Stop | Step
      ? number
      : Step extends `-${infer Stride}`
        ? CountSteps<Distance<Length, FromFarEnd<Start>, FromFarEnd<Stop>>, Stride>
        : CountSteps<Distance<Length, Start, Stop>, Step>
    : number
  : never;

type FromFarEnd<Bound extends string> = Bound extends 'None'
  ? Bound
  : Bound extends `-${infer Size}`
    ? Difference<Size, '1'>
    : AddNumerals<Bound, '1'> extends infer Size extends string
      ? `-${Size}`
      : never;

/** How far `Stop` lies past `Start`, within the axis. */
type Distance<Length, Start, Stop> = Difference<
  Stop extends 'None' ? Length : Stop extends `-${infer Size}` ? Difference<Length, Size> : Smaller<Stop, Length>,
  Start extends 'None' ? '' : Start extends `-${infer Size}` ? Difference<Length, Size> : Start
>;

type Smaller<A, B> = Difference<A, B> extends '' ? A : B;

/** A − B, or 0 if B is the larger. */
type Difference<A, B> = B extends '' ? A : SubtractNumerals<A, B> extends infer Left extends string ? Left : '';

/** Span ÷ Stride, rounded up. */
type CountSteps<Span, Stride extends string> = Stride extends 'None' | '1'
  ? FromNumeral<Span>
  : DivideNumerals<ReverseText<Span>, Stride> extends [infer Quotient extends string, infer Remainder]
    ? FromNumeral<Remainder extends '' ? Quotient : AddNumerals<Quotient, '1'>>
    : never;

/** Twin of {@link SpanLength}. */
export function spanLength(length: number, start?: number, stop?: number, step: number = 1): number {
  const position = (bound: number | undefined, fallback: number): number => {
    if (bound === undefined) return fallback;
    const index = step < 0 ? -bound - 1 : bound;
    return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
  };
  return Math.ceil(Math.max(position(stop, length) - position(start, 0), 0) / Math.abs(step));
}
