// A polynomial is a list of terms, in the order in which it is spelled, and no two of them have the same factors.
import type { Join } from 'ts-toolbelt/out/String/Join.js';
import type { MaxTerms } from '../limits.js';
import type { Add, DivMod, Multiply, Subtract } from './operations.js';
import type { NameCharacters } from './sym.js';

/** One term: `-3*d*h` is `['-', 3, ['d', 'h']]`. The factors are sorted, and the count is not 0. */
export type Term = [sign: '+' | '-', count: number, factors: string[]];

// The counts are the same for many polynomials, so the compiler compares them once.
type AreFewEnough<Count extends number> = Subtract<MaxTerms, Count> extends false ? false : true;

/** A + B, or `false` past {@link MaxTerms} or if either is `false`. */
export type AddTerms<A, B> = A extends unknown[]
  ? B extends unknown[]
    ? AreFewEnough<Add<A['length'], B['length']>> extends true
      ? WithEachTerm<A, B>
      : false
    : false
  : false;

type WithEachTerm<A, B> = B extends [infer First extends Term, ...infer Rest]
  ? WithEachTerm<WithTerm<A, First>, Rest>
  : A;

/** −A. */
export type NegateTerms<A> = A extends false ? false : ScaleTerms<A, ['-', 1, []], []>;

/** A × B, or `false` past {@link MaxTerms} or if either is `false`. */
export type MultiplyTerms<A, B> = A extends unknown[]
  ? B extends unknown[]
    ? AreFewEnough<Multiply<A['length'], B['length']>> extends true
      ? ScaledByEach<A, B>
      : false
    : false
  : false;

type ScaledByEach<A, B, Done = []> = B extends [infer First extends Term, ...infer Rest]
  ? ScaledByEach<A, Rest, ScaleTerms<A, First, Done>>
  : Done;

/** A ÷ B, or `false` unless B is one positive term that divides every term of A. */
export type DivideTerms<A, B, Done = []> = B extends [['+', infer Divisor extends number, infer Names]]
  ? A extends [infer First extends Term, ...infer Rest]
    ? [DivMod<First[1], Divisor>, WithoutFactors<First[2], Names>] extends [
        [infer Count extends number, 0],
        infer Factors extends string[],
      ]
      ? DivideTerms<Rest, B, WithTerm<Done, [First[0], Count, Factors]>>
      : false
    : Done
  : false;

/** `Done`, plus each term of A times `By`. */
type ScaleTerms<A, By extends Term, Done> = A extends [infer First extends Term, ...infer Rest]
  ? ScaleTerms<
      Rest,
      By,
      WithTerm<Done, [First[0] extends By[0] ? '+' : '-', Multiply<First[1], By[1]>, WithFactors<First[2], By[2]>]>
    >
  : Done;

/** The terms with one more, in its place or merged with its like. */
// Terms mostly come in order, so the search starts at the end.
export type WithTerm<Terms, Added extends Term, Later extends unknown[] = []> = Terms extends [
  ...infer Earlier,
  infer Last extends Term,
]
  ? Last[2] extends Added[2]
    ? [...Earlier, ...MergedTerms<Last, Added>, ...Later]
    : IsBefore<Join<Added[2], '*'>, Join<Last[2], '*'>> extends true
      ? WithTerm<Earlier, Added, [Last, ...Later]>
      : [...Earlier, Last, Added, ...Later]
  : [Added, ...Later];

type MergedTerms<A extends Term, B extends Term> = A[0] extends B[0]
  ? [[A[0], Add<A[1], B[1]>, A[2]]]
  : Subtract<A[1], B[1]> extends infer Left extends number
    ? Left extends 0
      ? []
      : [[A[0], Left, A[2]]]
    : [[B[0], Subtract<B[1], A[1]>, A[2]]];

/** Sorted factors with more of them. */
export type WithFactors<Sorted extends string[], Added> = Added extends [infer First extends string, ...infer Rest]
  ? WithFactors<WithFactor<Sorted, First>, Rest>
  : Sorted;

type WithFactor<Sorted, Name extends string, Before extends string[] = []> = Sorted extends [
  infer First extends string,
  ...infer Rest extends string[],
]
  ? IsBefore<Name, First> extends true
    ? [...Before, Name, First, ...Rest]
    : WithFactor<Rest, Name, [...Before, First]>
  : [...Before, Name];

/** Sorted factors without some sorted `Names`, or `false` if one is missing. */
export type WithoutFactors<Factors, Names, Kept extends unknown[] = []> = Names extends [
  infer Name,
  ...infer OtherNames,
]
  ? Factors extends [infer First, ...infer Rest]
    ? First extends Name
      ? WithoutFactors<Rest, OtherNames, Kept>
      : WithoutFactors<Rest, Names, [...Kept, First]>
    : false
  : Factors extends unknown[]
    ? [...Kept, ...Factors]
    : never;

// A text comes after any that it is the start of, which puts `b*t` before `b`, and the constant last.
type IsBefore<A, B> = A extends `${infer X}${infer RestA}`
  ? B extends `${infer Y}${infer RestB}`
    ? X extends Y
      ? IsBefore<RestA, RestB>
      : `*#${NameCharacters}` extends `${string}${X}${string}${Y}${string}`
        ? true
        : false
    : true
  : false;
