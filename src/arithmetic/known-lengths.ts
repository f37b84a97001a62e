// Arithmetic on lengths that are known: literals, `Sym`s, or `number` for any other. Each type distributes over unions,
// and passes on an operand that is no number, such as a mismatch.
import type { IsAny, IsStringLiteral } from 'type-fest';
import type { Dim, FormatLength } from '../core.js';
import type { ShapeMismatch } from '../errors.js';
import type { ByFractions } from './fractions.js';
import type { Add, DivMod, Multiply, Subtract } from './operations.js';
import type { FromTerms, TermsOf } from './spelling.js';
import type { Sym } from './sym.js';
import type { AddTerms, DivideTerms, MultiplyTerms, NegateTerms, Term } from './terms.js';

/** A + B. */
export type LengthSum<A, B> = A extends number ? (B extends number ? OrByTerms<Add<A, B>, '+', A, B> : B) : A;

/** A − B, or a mismatch if that is a negative literal. */
export type LengthDifference<A, B> = A extends number
  ? B extends number
    ? OrByTerms<Subtract<A, B>, '-', A, B> extends infer Left extends number
      ? Left
      : ShapeMismatch<CannotSubtract<A, B>>
    : NoNumber<B>
  : NoNumber<A>;

/** A × B. A product is 0 when one factor is, whatever the other may be. */
export type LengthProduct<A, B> = A extends number
  ? B extends number
    ? A extends 0
      ? 0
      : B extends 0
        ? 0
        : OrByTerms<Multiply<A, B>, '*', A, B>
    : NoNumber<B>
  : NoNumber<A>;

/** A ÷ B, rounded down, or a mismatch if B is 0. */
export type LengthQuotient<A, B> = A extends number
  ? B extends number
    ? B extends 0
      ? ShapeMismatch<CannotDivide<A>>
      : OrByTerms<DivMod<A, B>[0], '/', A, B>
    : NoNumber<B>
  : NoNumber<A>;

/** A ÷ B, or a mismatch if B is sure not to divide A. On symbols it may be a fraction. */
export type LengthDivision<A, B> = A extends number
  ? B extends number
    ? B extends 0
      ? ShapeMismatch<CannotDivide<A>>
      : ExactlyDivided<A, B> extends infer Result extends number
        ? Result
        : ShapeMismatch<NoDivisor<A, B>>
    : NoNumber<B>
  : NoNumber<A>;

type ExactlyDivided<A extends number, B extends number> = number extends DivMod<A, B>[0]
  ? ByFractions<'exact /', A, B>
  : DivMod<A, B> extends [infer Whole, 0]
    ? Whole
    : false;

/** The smaller of A and B under `'min'`, and the larger under `'max'`. */
export type LengthExtreme<Which, A, B> = A extends number
  ? B extends number
    ? number extends Subtract<A, B>
      ? IfSameName<A, B, ExtremeOfParameters<Which & string, A, B>>
      : (Subtract<A, B> extends false ? 'min' : 'max') extends Which
        ? A
        : B
    : NoNumber<B>
  : NoNumber<A>;

type IfSameName<A, B, Otherwise> = [A, B] extends [Dim<infer Name>, A]
  ? [A, IsStringLiteral<Name>] extends [B, true]
    ? A
    : Otherwise
  : Otherwise;

// A name with `#` stands for a type parameter. The call becomes such a name too, and in the end a `Minimum` or a `Maximum`.
type ExtremeOfParameters<
  Which extends string,
  A,
  B,
> = `${PlainOperand<A>},${PlainOperand<B>}` extends infer Operands extends `${string}#${string}`
  ? Operands extends `${string}${'+' | '-' | '*' | '/' | '(' | '?'}${string}`
    ? number
    : Sym<`#${Which}(${Operands})`>
  : number;

type PlainOperand<Length> =
  Length extends Sym<infer Name>
    ? Name
    : Length extends object
      ? '?'
      : number extends Length
        ? '?'
        : `${Length & number}`;

// `any` takes every branch of a condition.
type NoNumber<Operand> = IsAny<Operand> extends true ? number : Operand;

type OrByTerms<ForLiterals, Operator, A, B> = number extends ForLiterals
  ? [TermsOf<A>, TermsOf<B>] extends [infer X extends Term[], infer Y extends Term[]]
    ? FromTerms<ByTerms<Operator, X, Y>>
    : [Extract<A | B, Sym<`${string}/${string}`>>] extends [never]
      ? number
      : ByFractions<Operator, A, B>
  : ForLiterals;

type ByTerms<Operator, A, B> = Operator extends '+'
  ? AddTerms<A, B>
  : Operator extends '-'
    ? AddTerms<A, NegateTerms<B>>
    : Operator extends '*'
      ? MultiplyTerms<A, B>
      : DivideTerms<A, B>;

type CannotSubtract<A, B> = `cannot subtract ${FormatLength<B>} from ${FormatLength<A>}; a length cannot be negative`;

/** Twin of {@link CannotSubtract}. */
export const cannotSubtract = (a: number, b: number): string =>
  `cannot subtract ${b} from ${a}; a length cannot be negative`;

type CannotDivide<A> = `cannot divide ${FormatLength<A>} by 0; use a length from 1`;

/** Twin of {@link CannotDivide}. */
export const cannotDivide = (a: number): string => `cannot divide ${a} by 0; use a length from 1`;

type NoDivisor<A, B> =
  `cannot divide ${FormatLength<A>} by ${FormatLength<B>} exactly; use a divisor, or quotient to round down`;

/** Twin of {@link NoDivisor}. */
export const noDivisor = (a: number, b: number): string =>
  `cannot divide ${a} by ${b} exactly; use a divisor, or quotient to round down`;
