import type { Minus, Plus, Times } from '../../../arithmetic/lengths.js';
import type { TermsOf } from '../../../arithmetic/spelling.js';
import type { Sym } from '../../../arithmetic/sym.js';
import type { Term } from '../../../arithmetic/terms.js';

/** A shape or a list of them, with the lengths of the table in place of their symbols. */
export type Restored<Result, Table> = Result extends unknown[]
  ? { [Index in keyof Result]: Restored<Result[Index], Table> }
  : Result extends Sym<`${string}#${string}`>
    ? LengthFor<Result, Table> extends [infer Known]
      ? Known
      : RestoredSum<PositiveFirst<TermsOf<Result>>, Table, []>
    : Result;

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
type RestoredSum<Terms, Table, SoFar extends [] | [number]> = Terms extends [infer First extends Term, ...infer Rest]
  ? RestoredProduct<First[2], Table, First[1] extends 1 ? [] : [First[1]]> extends [infer Next extends number]
    ? RestoredSum<Rest, Table, WithRestoredTerm<SoFar, First[0], Next>>
    : never
  : SoFar[0];

type WithRestoredTerm<SoFar, Sign, Next extends number> = SoFar extends [infer Sum extends number]
  ? Sign extends '+'
    ? [Plus<Sum, Next>]
    : [Minus<Sum, Next>]
  : Sign extends '+'
    ? [Next]
    : [Minus<0, Next>];

type RestoredProduct<Names, Table, SoFar> = Names extends [infer Name extends string, ...infer Rest]
  ? (Name extends `#${string}` ? LengthFor<Sym<Name>, Table> : [Sym<Name>]) extends [infer Factor extends number]
    ? RestoredProduct<Rest, Table, SoFar extends [infer Product extends number] ? [Times<Product, Factor>] : [Factor]>
    : never
  : SoFar extends []
    ? [1]
    : SoFar;
