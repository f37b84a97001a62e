// Arithmetic as it is done on paper. A numeral is the digits of a whole number, ones first, because a template literal
// type can take only the first character off a string. It has no leading zeros: 120 is '021' and 0 is ''.
// Every loop passes its result along as a parameter, so that the compiler runs it without nesting.
import type { Digit, DigitProducts, DigitSums, NextDigit, NinesComplement, WithCarry } from './digits.js';

/** Digits backwards. Every conversion runs it, so it takes two characters at a step. */
export type ReverseText<Text, Done extends string = ''> = Text extends `${infer A}${infer B}${infer Rest}`
  ? Rest extends '' | Digit
    ? `${Rest}${B}${A}${Done}`
    : ReverseText<Rest, `${B}${A}${Done}`>
  : Text;

/** A + B. */
export type AddNumerals<
  A extends string,
  B,
  Carry extends Digit = '0',
  Done extends string = '',
> = A extends `${infer DigitA extends Digit}${infer RestA}`
  ? B extends `${infer DigitB extends Digit}${infer RestB}`
    ? WithCarry<DigitSums[DigitA][DigitB], Carry> extends `${infer Tens extends Digit}${infer Ones}`
      ? AddNumerals<RestA, RestB, Tens, `${Done}${Ones}`>
      : never
    : Carry extends '0'
      ? `${Done}${A}`
      : Increment<A, Done>
  : Carry extends '0'
    ? `${Done}${B & string}`
    : Increment<B, Done>;

type Increment<A, Done extends string = ''> = A extends `${infer Ones extends Digit}${infer Rest}`
  ? Ones extends '9'
    ? Increment<Rest, `${Done}0`>
    : `${Done}${NextDigit[Ones]}${Rest}`
  : `${Done}1`;

/** A − B, or `false` if B is the larger. It adds B's nines' complement and 1, so a carry of 0 is a borrow. */
export type SubtractNumerals<
  A,
  B,
  Carry extends Digit = '1',
  Done extends string = '',
> = B extends `${infer DigitB extends Digit}${infer RestB}`
  ? A extends `${infer DigitA extends Digit}${infer RestA}`
    ? WithCarry<DigitSums[DigitA][NinesComplement[DigitB]], Carry> extends `${infer Tens extends Digit}${infer Ones}`
      ? SubtractNumerals<RestA, RestB, Tens, `${Done}${Ones}`>
      : never
    : false
  : Carry extends '1'
    ? WithoutLeadingZeros<`${Done}${A & string}`>
    : SubtractNumerals<A, '0', Carry, Done>;

type WithoutLeadingZeros<A> = A extends `${infer Lower}0` ? WithoutLeadingZeros<Lower> : A;

/** A × B, for A other than 0. Each digit of B adds a row to `Pending`, whose lowest digit is then final. */
export type MultiplyNumerals<
  A extends string,
  B extends string,
  Pending extends string = '',
  Done extends string = '',
> = B extends `${infer Factor extends Digit}${infer RestB}`
  ? (Factor extends '0' ? Pending : AddNumerals<Pending, Scale<A, Factor>>) extends `${infer Ones}${infer Higher}`
    ? MultiplyNumerals<A, RestB, Higher, `${Done}${Ones}`>
    : MultiplyNumerals<A, RestB, '', `${Done}0`>
  : `${Done}${Pending}`;

type Scale<
  A,
  Factor extends Digit,
  Carry extends Digit = '0',
  Done extends string = '',
> = A extends `${infer DigitA extends Digit}${infer Rest}`
  ? WithCarry<DigitProducts[DigitA][Factor], Carry> extends `${infer Tens extends Digit}${infer Ones}`
    ? Scale<Rest, Factor, Tens, `${Done}${Ones}`>
    : never
  : Carry extends '0'
    ? Done
    : `${Done}${Carry}`;

/**
 * Long division, as `[quotient, remainder]`, by a `Divisor` other than 0. `Dividend` alone is in reading order, which is
 * the order in which its digits are brought down.
 */
export type DivideNumerals<Dividend, Divisor extends string> = BringDown<Dividend, Divisor, Divisor>;

/** Nothing can be subtracted until as many digits are down as `Divisor` has; `Wanted` counts them off. */
type BringDown<
  Dividend,
  Divisor extends string,
  Wanted,
  Down extends string = '',
> = Wanted extends `${string}${infer Fewer}`
  ? Fewer extends ''
    ? LongDivision<Dividend, Divisor, '', Down>
    : Dividend extends `${infer Next}${infer Rest}`
      ? BringDown<Rest, Divisor, Fewer, Prepend<Next, Down>>
      : ['', Down]
  : never;

type LongDivision<
  Dividend,
  Divisor extends string,
  Quotient extends string,
  Remainder extends string,
> = Dividend extends `${infer Next}${infer Rest}`
  ? QuotientDigit<Prepend<Next, Remainder>, Divisor> extends `${infer Count}${infer Left}`
    ? LongDivision<Rest, Divisor, Prepend<Count, Quotient>, Left>
    : never
  : [quotient: Quotient, remainder: Remainder];

/** A × 10 + Ones. */
type Prepend<Ones extends string, A extends string> = `${Ones}${A}` extends '0' ? '' : `${Ones}${A}`;

/** The digit that says how often `Divisor` fits in `A`, followed by the numeral that is left. It tries five first. */
type QuotientDigit<A extends string, Divisor extends string> =
  SubtractNumerals<A, Scale<Divisor, '5'>> extends infer Left extends string
    ? CountSubtractions<Left, Divisor, '5'>
    : CountSubtractions<A, Divisor, '0'>;

type CountSubtractions<A extends string, Divisor extends string, Count extends Digit> = Count extends '4' | '9'
  ? `${Count}${A}`
  : SubtractNumerals<A, Divisor> extends infer Left extends string
    ? CountSubtractions<Left, Divisor, NextDigit[Count]>
    : `${Count}${A}`;
