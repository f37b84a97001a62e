import type { Decrement } from '../traits/rows.js';
import type { OpenForm } from './outline.js';

/** The members of a `T` that may have one of the `Ranks`, ragged or not. An empty array may have any rank from 1. */
export type OfRanks<T, Ranks extends number, Options> = number extends Ranks
  ? T
  : T extends unknown
    ? true extends MayHaveRank<T, Ranks, Options>
      ? T
      : never
    : never;

type MayHaveRank<T, Rank extends number, Options> = OpenedMayHaveRank<OpenForm<T, Options>, Rank, Options>;

type OpenedMayHaveRank<Opened, Rank extends number, Options> = Rank extends 0
  ? Opened extends unknown[]
    ? false
    : true
  : Opened extends unknown[]
    ? EntriesMayHaveRank<Opened, Decrement<Rank>, Options>
    : false;

// A tuple is sure to hold each of its entries, so all must agree. Past the ranks that types follow, anything may.
type EntriesMayHaveRank<Row extends unknown[], Rank extends number, Options> = number extends Rank
  ? true
  : [Row[number]] extends [never]
    ? true
    : Row extends [unknown, ...unknown[]]
      ? { [Index in keyof Row]: true extends MayHaveRank<Row[Index], Rank, Options> ? true : false } extends true[]
        ? true
        : false
      : MayHaveRank<Row[number], Rank, Options>;
