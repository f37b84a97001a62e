// How many elements `start:stop:step` takes from an axis. Seen from the far end, index `i` is `-i - 1`, so a backward
// walk is counted as a forward one between those indices.
import type { LengthDifference, LengthSum } from '../../arithmetic/known-lengths.js';
import type { FromNumeral, ToNumeral } from '../../arithmetic/literal.js';
import type { AddNumerals, DivideNumerals, ReverseText, SubtractNumerals } from '../../arithmetic/numeral.js';
import type { TermsOf } from '../../arithmetic/spelling.js';
import type { Sym } from '../../arithmetic/sym.js';

/** The parts are as `ParseSlice` gives them. The work is all in numerals, since converting costs as much as adding. */
export type SpanLength<Axis, Start extends string, Stop extends string, Step extends string> =
  Axis extends Sym<string>
    ? SymbolicSpan<Axis, LeastLength<Axis>, Start, Stop, Step>
    : Axis extends number
      ? ToNumeral<Axis> extends infer Length extends string
        ? '?' extends Start | Stop | Step
          ? number
          : Step extends `-${infer Stride}`
            ? CountSteps<Distance<Length, FromFarEnd<Start>, FromFarEnd<Stop>>, Stride>
            : CountSteps<Distance<Length, Start, Stop>, Step>
        : number
      : never;

// A span is clipped to its axis, so it is a polynomial only if both ends lie within the least that the length can be.
type SymbolicSpan<Axis, Least extends number, Start extends string, Stop extends string, Step> = [
  Step,
  false extends Reaches<Least, Start> | Reaches<Least, Stop> ? false : true,
] extends ['None' | '1', true]
  ? Start extends `-${string}`
    ? Stop extends 'None' | `-${string}`
      ? SpanLength<Least, Start, Stop, '1'>
      : number
    : Stop extends 'None' | `-${string}`
      ? LengthDifference<Least, LengthSum<Offset<Start>, Offset<Stop>>> extends number
        ? LengthDifference<Axis, LengthSum<Offset<Start>, Offset<Stop>>>
        : number
      : SpanLength<Least, Start, Stop, '1'>
  : number;

type LeastLength<Axis> =
  Axis extends Sym<`${string}-${string}`>
    ? 0
    : TermsOf<Axis> extends [...unknown[], ['+', infer Constant extends number, []]]
      ? Constant
      : 0;

/** How far a bound lies from the end that it counts from. */
type Offset<Bound> = Bound extends 'None'
  ? 0
  : Bound extends '?'
    ? number
    : Bound extends `-${infer Size}`
      ? FromNumeral<Size>
      : FromNumeral<Bound>;

type Reaches<Least, Bound> =
  LengthDifference<Least, Offset<Bound>> extends infer Left extends number
    ? number extends Left
      ? false
      : true
    : false;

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
