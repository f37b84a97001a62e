import type { Decrement } from '../traits/rows.js';
import type { AnyLengths, ReadonlyShaped } from '../traits/shaped.js';

/**
 * An `Element`, or plain arrays of them of any rank up to `Rank`. Unlike `UpToRank` it admits no other container, so it
 * suits a function that was written without this library.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * const weights: ArraysUpTo<number, 2>[] = [1, [1, 2], [[1], [2]]];
 * ```
 */
// The union is written here, not in a conditional type, so that editors keep its name.
export type ArraysUpTo<Element, Rank extends number> = Element | ReadonlyShaped<Element, AnyLengths<RanksUpTo<Rank>>>;

/** Each rank from 0 to `Rank`. */
export type RanksUpTo<Rank extends number> = [EachRankUpTo<Rank>] extends [infer Ranks extends number] ? Ranks : never;

type EachRankUpTo<Rank extends number> = Rank extends 0
  ? 0
  : number extends Rank
    ? number
    : Rank | EachRankUpTo<Decrement<Rank>>;
