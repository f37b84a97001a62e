// Arithmetic on lengths that are known: literals, `Sym`s, or `number` for any other. Each type distributes over unions,
// and passes on an operand that is no number, such as a mismatch.
import type { IsAny } from 'type-fest';
import type { FormatLength } from '../core.js';
import type { ShapeMismatch } from '../errors.js';
import type { Add, Divide, Multiply, Subtract } from './operations.js';
import type { FromTerms, TermsOf } from './spelling.js';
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
      : OrByTerms<Divide<A, B>[0], '/', A, B>
    : NoNumber<B>
  : NoNumber<A>;

// `any` takes every branch of a condition.
type NoNumber<Operand> = IsAny<Operand> extends true ? number : Operand;

type OrByTerms<ForLiterals, Operator, A, B> = number extends ForLiterals
  ? [TermsOf<A>, TermsOf<B>] extends [infer X extends Term[], infer Y extends Term[]]
    ? FromTerms<ByTerms<Operator, X, Y>>
    : number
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
