import type { MaxSafeNumeral } from '../limits.js';
import type { ReverseText, SubtractNumerals } from './numeral.js';

/** The numeral of a literal whole number up to 2^53 − 1, else `false`: for `number`, a `Dim`, -1 or 0.5. */
export type ToNumeral<N extends number> = number extends N ? false : N extends 0 ? '' : NumeralOf<`${N}`>;

type NumeralOf<Text extends string> = Text extends `-${string}`
  ? false
  : Text extends `${bigint}`
    ? IfSafe<ReverseText<Text>>
    : false;

/** The literal that a numeral spells; `number` past 2^53 − 1, and for `false`. */
export type FromNumeral<Numeral> = Numeral extends ''
  ? 0
  : IfSafe<Numeral> extends infer Safe extends string
    ? ReverseText<Safe> extends `${infer N extends number}`
      ? N
      : never
    : number;

/** Only a numeral of sixteen digits or more has to be compared with the limit. */
type IfSafe<Numeral> = Numeral extends `${FourDigits}${FourDigits}${FourDigits}${FourDigits}`
  ? SubtractNumerals<MaxSafeNumeral, Numeral> extends false
    ? false
    : Numeral
  : Numeral;

/** A placeholder that is followed by another takes one character; the last takes all that remain. */
type FourDigits = `${number}${number}${number}${number}`;
