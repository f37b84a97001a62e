import type { Dim, Shape } from '../core.js';
import type { AnyValue } from '../inference/any-value.js';
import type { FollowedRank, MaxTupleEntries, MaxTupleLength, RankBelow, TupleLength } from '../limits.js';
import type { NestedArray, Shaped, VectorOf } from './shaped.js';
import type { Viewable } from './view.js';

/**
 * What a `T` holds along its first axis, as a mutable array or tuple type, whether or not `T` is a container by
 * default. `never` if it cannot be opened.
 */
export type Rows<T> = AnyValue extends T
  ? T[]
  : T extends Viewable<infer Element, infer S>
    ? ViewRows<Element, S>
    : T extends readonly unknown[]
      ? T extends Record<MaxTupleEntries, unknown>
        ? VectorOf<T[number], T['length']>
        : ArrayRows<[...T], T>
      : T extends ArrayBufferView & ArrayLike<infer Element>
        ? VectorOf<Element, T['length']>
        : T extends Iterable<infer Element>
          ? Element[]
          : never[] extends T
            ? (T extends { readonly [index: number]: infer Element } ? Element : unknown)[]
            : T extends Iterator<infer Element>
              ? Element[]
              : T extends DataView
                ? never
                : T extends ArrayBufferView
                  ? (number | bigint)[]
                  : never;

// Spreading strips `readonly`, a subclass's members and brands, but also a literal `length`, which is put back.
// The entries then come from `T`: a member of it that has no values, such as `[0] & [0, 0]`, spreads to `any[]`.
type ArrayRows<Spread extends unknown[], T extends readonly unknown[]> = Spread['length'] extends T['length']
  ? Spread extends LongTuple
    ? Spread
    : Spread extends Record<keyof Spread & `${number}`, unknown>
      ? Spread
      : EachLength<Spread>
  : VectorOf<T[number], T['length']>;

/** A tuple with optional entries as a union of tuples without. An optional entry that is there may hold `undefined`. */
type EachLength<Row, Done extends unknown[] = []> = Row extends [unknown?, ...infer Rest]
  ? '0' extends keyof Row
    ? ([] extends Row ? Done : never) | EachLength<Rest, [...Done, Row[0]]>
    : [...Done, ...Row]
  : Done;

type ViewRows<Element, S extends Shape> = S extends readonly []
  ? Rows<Element>
  : S extends readonly [infer Length extends number, ...infer Inner extends Shape]
    ? VectorOf<Shaped<Element, Inner>, Length>
    : NestedArray<Element>[];

/** The type of what a `T` holds along its first axis. */
// With `Rows<T>[number]` the compiler would explore all of `Rows` to see that the index is valid.
export type Entry<T> = EntryOf<Rows<T>>;

type EntryOf<Row> = Row extends (infer Each)[] ? Each : never;

/** Whether a mapped type keeps the form of these rows: it destroys an array with a literal `length`. */
export type IsMappable<Row extends readonly unknown[]> = [...Row] extends Row ? true : false;

/** Whether an axis whose length has this type may have the length `Exact`. */
export type MayBe<Length, Exact extends number> =
  Length extends Dim<string> ? true : Exact extends Length ? true : false;

/** One less than a rank. Past the table, and for a rank that is not a literal, it is `number`. */
export type Decrement<Rank extends number> = Rank extends FollowedRank ? RankBelow[Rank] : number;

/** A tuple that is longer than any that a result is written as, which is most likely a table of data. */
export type LongTuple = Record<MaxTupleLength, unknown>;

/** Whether a length is a literal that is past those of the tuples that results are written as. */
export type IsPastTuples<Length> = Length extends TupleLength | object ? false : number extends Length ? false : true;
