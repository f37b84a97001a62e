// Each operation is exact for literal whole numbers up to 2^53 − 1, gives `number` for anything else, and distributes
// over unions.
import type { Digit } from './digits.js';
import type { FromNumeral, ToNumeral } from './literal.js';
import type { AddNumerals, DivideNumerals, MultiplyNumerals, SubtractNumerals } from './numeral.js';

/** A + B. */
export type Add<A extends number, B extends number> = SumOf<Operand<A>, Operand<B>>;

/** A × B. */
export type Multiply<A extends number, B extends number> = ProductOf<Operand<A>, Operand<B>>;

/** A ÷ B as `[quotient, remainder]`. Both are `number` if B is 0. */
export type DivMod<A extends number, B extends number> = A extends unknown ? DivisionOf<A, Operand<B>> : never;

type Operand<N extends number> = N extends unknown ? ToNumeral<N> : never;

type SumOf<A, B> = A extends string ? (B extends string ? FromNumeral<AddNumerals<A, B>> : number) : number;

type ProductOf<A, B> = A extends string
  ? B extends string
    ? A extends ''
      ? 0
      : FromNumeral<A extends '1' ? B : MultiplyNumerals<A, B>>
    : number
  : number;

type DivisionOf<A extends number, B> = B extends `${Digit}${string}`
  ? ToNumeral<A> extends string
    ? (B extends '1' ? [ToNumeral<A>, ''] : DivideNumerals<`${A}`, B>) extends [infer Quotient, infer Remainder]
      ? [FromNumeral<Quotient>, FromNumeral<Remainder>]
      : never
    : [number, number]
  : [number, number];

/** A − B, or `false` if B is the larger. */
export type Subtract<A extends number, B extends number> = DifferenceOf<Operand<A>, Operand<B>>;

type DifferenceOf<A, B> = A extends string
  ? B extends string
    ? SubtractNumerals<A, B> extends infer Left extends string
      ? FromNumeral<Left>
      : false
    : number
  : number;
