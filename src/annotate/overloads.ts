import type { ArraysUpTo, RanksUpTo } from '../forms/arrays-up-to.js';
import type { FollowedRank } from '../limits.js';
import type { AnyLengths, ReadonlyShaped, Shaped } from '../traits/shaped.js';
import type { EachOverload, OneSignature } from './each-overload.js';

/**
 * From a scalar signature, the overloads of a function that broadcasts over plain arrays: scalar, vector, matrix, and
 * then one for unions. `MaxRank`, from 0 to 8, is one number or one for each parameter.
 *
 * Each overload of `F` gets its own entries. A result is an array only if some argument surely is, so each rank has one entry for each parameter that may have it.
 *
 * @category Annotations
 *
 * @example
 * ```ts
 * const scale = lift((x: number, factor: number) => x * factor) as Overloads<(x: number, factor: number) => number>;
 * scale(2, 3); // type: number => 6
 * scale([1, 2], 3); // type: number[] => [3, 6]
 * scale(2, [[1], [2]]); // type: number[][] => [[2], [4]]
 * ```
 */
export type Overloads<
  F extends (...args: never) => unknown,
  MaxRank extends number | readonly number[] = 2,
> = F extends unknown ? F & ArrayEntries<EachOverload<F>, MaxRank> : never;

// The scalar entries are `F` itself, so that an editor shows its author's comments.
type ArrayEntries<Signatures, MaxRank> = Signatures extends [
  (this: infer This, ...args: infer List) => infer Result,
  ...infer Rest,
]
  ? EntriesFrom<This, List, Result, MaxRank, [number], Highest<List, MaxRank>> & ArrayEntries<Rest, MaxRank>
  : unknown;

/** The highest rank of the parameter at `Index`. A rest parameter has the last, and one with no entry has 0. */
type MaxAt<MaxRank, Index> = [EntryAt<MaxRank, Index>] extends [infer Rank extends number] ? Rank : never;

type EntryAt<MaxRank, Index> = MaxRank extends number
  ? MaxRank
  : Index extends keyof MaxRank & string
    ? MaxRank[Index]
    : [Index, MaxRank] extends [number, readonly [...unknown[], infer Last extends number]]
      ? Last
      : 0;

/** Every rank that some parameter may have. */
type Highest<List extends unknown[], MaxRank> =
  0 | { [Index in keyof List]-?: RanksUpTo<MaxAt<MaxRank, Index>> }[number];

/** The entries for the rank of shape `S` and each rank above it, and then the one for unions. */
type EntriesFrom<This, List extends unknown[], Result, MaxRank, S extends number[], Ranks> = S['length'] extends Ranks &
  FollowedRank
  ? ForEachParameter<This, List, Shaped<Result, S>, MaxRank, S['length']> &
      EntriesFrom<This, List, Result, MaxRank, [...S, number], Ranks>
  : OneSignature<This, Loosened<List, MaxRank, number, never>, Shaped<Result, AnyLengths<Ranks & number>>>;

/** One entry for each parameter that may have `Rank` axes; in it, that parameter surely has them. */
type ForEachParameter<
  This,
  List extends unknown[],
  Result,
  MaxRank,
  Rank extends number,
  Before extends unknown[] = [],
  Index = `${Before['length']}`,
> = Index extends keyof List
  ? (Rank extends RanksUpTo<MaxAt<MaxRank, Index>>
      ? OneSignature<This, RequiredThrough<Loosened<List, MaxRank, Rank, Index>, Before>, Result>
      : unknown) &
      ForEachParameter<This, List, Result, MaxRank, Rank, [...Before, unknown]>
  : unknown;

/** The parameters with any rank up to `Rank` and their own maximum, but for the one at `Exact`, which has that rank. */
type Loosened<List, MaxRank, Rank extends number, Exact> = {
  [Index in keyof List]: Index extends Exact
    ? ReadonlyShaped<Required<List>[Index], AnyLengths<Rank>>
    : UpTo<Required<List>[Index], Rank extends RanksUpTo<MaxAt<MaxRank, Index>> ? Rank : MaxAt<MaxRank, Index>>;
};

// The low ranks are spelled out; above them a name keeps the entry short enough to read.
type UpTo<Element, Rank extends number> = Rank extends 0
  ? Element
  : Rank extends 1
    ? Element | readonly Element[]
    : ArraysUpTo<Element, Rank>;

/** Makes the parameter after those in `Before` required, since one that is left out has no axes. Names are kept. */
type RequiredThrough<List, Before extends unknown[]> = List extends [...Before, unknown, ...unknown[]]
  ? List
  : List extends [...Partial<Before>, unknown?, ...infer After]
    ? Required<List> extends [...infer Through, ...Required<After>]
      ? [...Through, ...After]
      : Required<List>
    : never;
