// What exact division makes of symbols: one polynomial over another, in lowest terms, such as `c/h` or `(t+1)/(2*h)`.
// The division has not thrown, so the fraction is a whole number and what is below its line is not 0.
import type { MaxDivisionSteps } from '../limits.js';
import type { DivMod } from './operations.js';
import type { FromTerms, Spelled, TermsOf } from './spelling.js';
import type { Sym } from './sym.js';
import type { AddTerms, DivideTerms, MultiplyTerms, NegateTerms, Term, WithoutFactors } from './terms.js';

/** The result of an operator on two lengths: a literal, a `Sym`, `number`, or `false` for what is never a length. */
export type ByFractions<Operator, A, B> = [FractionOf<A>, FractionOf<B>] extends [
  [infer AboveA extends Term[], infer BelowA extends Term[]],
  [infer AboveB extends Term[], infer BelowB extends Term[]],
]
  ? Operator extends '+' | '-'
    ? FromFraction<FractionSum<AboveA, BelowA, Operator extends '+' ? AboveB : NegateTerms<AboveB>, BelowB>>
    : Operator extends '*'
      ? FromFraction<FractionProduct<AboveA, BelowA, AboveB, BelowB>>
      : Operator extends 'exact /'
        ? FromFraction<FractionProduct<AboveA, BelowA, BelowB, AboveB>>
        : B extends 1
          ? A
          : IfPolynomial<FractionProduct<AboveA, BelowA, BelowB, AboveB>>
  : number;

/** The terms of 1. */
export type OneTerm = [['+', 1, []]];

/** `[the terms above the line, those below it]`. Either is `false` for a length that is no literal and no `Sym`. */
export type FractionOf<Length> =
  Length extends Sym<`${infer Above}/${infer Below}`>
    ? [TermsOfPart<Above, '+' | '-'>, TermsOfPart<Below, '+' | '-' | '*'>]
    : [TermsOf<Length>, OneTerm];

// A part with one of the `Signs` needs brackets. Without them it was written by hand, and means something else.
type TermsOfPart<Text extends string, Signs extends string> = Text extends `(${infer Inside})`
  ? TermsOf<Sym<Inside>>
  : Text extends `${string}${Signs}${string}`
    ? false
    : TermsOf<Sym<Text>>;

type FromFraction<Parts> = Parts extends [infer Above extends Term[], infer Below extends Term[]]
  ? Below extends OneTerm
    ? FromTerms<Above>
    : number extends (Above | Below)[number][1]
      ? number
      : (Above | Below)[number][2] extends []
        ? false
        : Sym<`${SpelledPart<Spelled<Above>, '+' | '-'>}/${SpelledPart<Spelled<Below>, '+' | '-' | '*'>}`>
  : number;

type SpelledPart<Text extends string, Signs extends string> = Text extends `${string}${Signs}${string}`
  ? `(${Text})`
  : Text;

// A quotient rounds down, so it is known only if it is sure to be whole.
type IfPolynomial<Parts> = Parts extends [infer Above, OneTerm] ? FromTerms<Above> : number;

type FractionSum<AboveA, BelowA, AboveB, BelowB> = BelowA extends BelowB
  ? LowestTerms<AddTerms<AboveA, AboveB>, BelowA>
  : LowestTerms<AddTerms<MultiplyTerms<AboveA, BelowB>, MultiplyTerms<AboveB, BelowA>>, MultiplyTerms<BelowA, BelowB>>;

// Cancelling across first finds the common factors that would be lost once they are multiplied out.
type FractionProduct<AboveA, BelowA, AboveB, BelowB> = [
  LowestTerms<AboveA, BelowB>,
  LowestTerms<AboveB, BelowA>,
] extends [[infer FirstAbove, infer FirstBelow], [infer SecondAbove, infer SecondBelow]]
  ? LowestTerms<MultiplyTerms<FirstAbove, SecondAbove>, MultiplyTerms<FirstBelow, SecondBelow>>
  : false;

/** `[above, below]` without their common factors, or `false`. A common sum is found only if it is all of one side's. */
type LowestTerms<Above, Below> = Above extends []
  ? [[], OneTerm]
  : [Above, Below] extends [Term[], [Term, ...Term[]]]
    ? WithoutCommonTerm<WithoutSum<WithoutSum<[Above, Below], BareSum<Below>>, BareSum<Above>>>
    : false;

/** A polynomial without what its terms share. */
type BareSum<Terms> = Terms extends [Term, ...Term[]] ? WithoutTerm<Terms, CommonTerm<Terms, Terms[0]>> : never;

type WithoutSum<Parts, Sum> = [Parts, Sum] extends [[infer Above, infer Below], [Term, Term, ...Term[]]]
  ? [DividedBySum<Above, Sum>, DividedBySum<Below, Sum>] extends infer Divided extends [Term[], Term[]]
    ? Divided
    : Parts
  : Parts;

// The sign comes from below the line, which so starts with a positive term.
type WithoutCommonTerm<Parts> = Parts extends [infer Above extends Term[], infer Below extends Term[]]
  ? CommonTerm<[...Above, ...Below], Below[0]> extends infer Common extends Term
    ? [WithoutTerm<Above, Common>, WithoutTerm<Below, Common>]
    : false
  : false;

type WithoutTerm<Terms, Divisor extends Term> = DivideTerms<
  Divisor[0] extends '+' ? Terms : NegateTerms<Terms>,
  [['+', Divisor[1], Divisor[2]]]
>;

/** The greatest term that divides `SoFar` and all the `Terms`, with the sign of `SoFar`. */
type CommonTerm<Terms, SoFar extends Term> = Terms extends [infer First extends Term, ...infer Rest]
  ? CommonTerm<Rest, [SoFar[0], CommonDivisor<First[1], SoFar[1]>, CommonFactors<SoFar[2], First[2]>]>
  : SoFar;

type CommonDivisor<A extends number, B extends number> = B extends 0
  ? A
  : number extends A | B
    ? 1
    : DivMod<A, B>[1] extends infer Remainder extends number
      ? CommonDivisor<B, Remainder>
      : never;

type CommonFactors<Names, Others, Done extends string[] = []> = Names extends [infer Name extends string, ...infer Rest]
  ? WithoutFactors<Others, [Name]> extends infer Left extends unknown[]
    ? CommonFactors<Rest, Left, [...Done, Name]>
    : CommonFactors<Rest, Others, Done>
  : Done;

/** Long division, or `false` if it leaves a remainder. */
type DividedBySum<Left, Sum, Found = [], Steps extends unknown[] = []> = Left extends []
  ? Found
  : Steps['length'] extends MaxDivisionSteps
    ? false
    : FirstMultiple<Left, Sum extends [infer Leading, ...unknown[]] ? [Leading] : never> extends infer Next extends
          Term[]
      ? DividedBySum<AddTerms<Left, NegateTerms<MultiplyTerms<Sum, Next>>>, Sum, AddTerms<Found, Next>, [...Steps, 0]>
      : false;

/** The first of the terms that `Divisor` divides, so divided; or `false`. */
type FirstMultiple<Terms, Divisor> = Terms extends [infer First, ...infer Rest]
  ? DivideTerms<[First], Divisor> extends infer Found extends Term[]
    ? Found
    : FirstMultiple<Rest, Divisor>
  : false;
