import type { FractionOf, OneTerm } from '../../../arithmetic/fractions.js';
import type { Divide, Maximum, Minimum, Minus, Plus, Times } from '../../../arithmetic/lengths.js';
import type { Sym } from '../../../arithmetic/sym.js';
import type { Term } from '../../../arithmetic/terms.js';
import type { IsOfWindow, OfWindow } from '../../../arithmetic/window-mark.js';

/** A shape or a list of them, with the lengths of the table in place of their symbols. */
export type Restored<Result, Table> = Result extends unknown[]
  ? { [Index in keyof Result]: Restored<Result[Index], Table> }
  : Result extends Sym<`${string}#${string}`>
    ? LengthFor<Result, Table> extends [infer Known]
      ? Known
      : RestoredFraction<FractionOf<Result>, Table, IsOfWindow<Result> extends true ? OfWindow : unknown>
    : Result;

// `Mark` goes on whatever is subtracted.
type RestoredFraction<Parts, Table, Mark> = Parts extends [infer Above, infer Below]
  ? RestoredSum<PositiveFirst<Above>, Table, Mark, []> extends [infer Dividend extends number]
    ? Below extends OneTerm
      ? Dividend
      : RestoredSum<PositiveFirst<Below>, Table, unknown, []> extends [infer Divisor extends number]
        ? Divide<Dividend, Divisor>
        : never
    : never
  : never;

type LengthFor<Wanted, Table> = Table extends [[infer Length, infer Found], ...infer Rest]
  ? Found extends Wanted
    ? [Length]
    : LengthFor<Wanted, Rest>
  : false;

// A difference that is taken too early could be negative.
type PositiveFirst<Terms, Positive extends unknown[] = [], Negative extends unknown[] = []> = Terms extends [
  infer First extends Term,
  ...infer Rest,
]
  ? First[0] extends '+'
    ? PositiveFirst<Rest, [...Positive, First], Negative>
    : PositiveFirst<Rest, Positive, [...Negative, First]>
  : [...Positive, ...Negative];

// Each partial result is boxed, and an empty box is none, so that no condition waits for it.
type RestoredSum<Terms, Table, Mark, SoFar extends [] | [number]> = Terms extends [
  infer First extends Term,
  ...infer Rest,
]
  ? RestoredProduct<First[2], Table, First[1] extends 1 ? [] : [First[1]]> extends [infer Next extends number]
    ? RestoredSum<Rest, Table, Mark, WithRestoredTerm<SoFar, First[0], Next, Mark>>
    : never
  : SoFar;

type WithRestoredTerm<SoFar, Sign, Next extends number, Mark> = SoFar extends [infer Sum extends number]
  ? Sign extends '+'
    ? [Plus<Sum, Next>]
    : [Minus<Sum, Next & Mark>]
  : Sign extends '+'
    ? [Next]
    : [Minus<0, Next>];

type RestoredProduct<Names, Table, SoFar> = Names extends [infer Name extends string, ...infer Rest]
  ? RestoredFactor<Name, Table> extends [infer Factor extends number]
    ? RestoredProduct<Rest, Table, SoFar extends [infer Product extends number] ? [Times<Product, Factor>] : [Factor]>
    : never
  : SoFar extends []
    ? [1]
    : SoFar;

type RestoredFactor<Name extends string, Table> = Name extends `#${infer Which}(${infer X},${infer Y})`
  ? RestoredFactor<X, Table> extends [infer A extends number]
    ? RestoredFactor<Y, Table> extends [infer B extends number]
      ? Which extends 'min'
        ? [Minimum<A, B>]
        : [Maximum<A, B>]
      : never
    : never
  : Name extends `#${string}`
    ? LengthFor<Sym<Name>, Table>
    : Name extends `${infer Literal extends number}`
      ? [Literal]
      : [Sym<Name>];
