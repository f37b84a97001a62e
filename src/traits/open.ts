import type { Primitive } from 'type-fest';
import type { AnyValue } from '../inference/any-value.js';
import type { Option } from '../inference/optional.js';
import type { WithEmptyItems } from './empty-items.js';
import type { IsScalar } from './is-scalar.js';
import type { AsItem } from './item.js';
import type { Decrement, IsMappable, LongTuple, Rows } from './rows.js';
import type { VectorOf } from './shaped.js';
import type { loopRank } from './symbols.js';
import type { View, Viewable } from './view.js';
import type { Unwrapped, Wrapper, WrapperOf } from './wrappers.js';

/** One item, as {@link Open} reports it. */
export interface Leaf<Item = unknown> {
  readonly leaf: Item;
}

/**
 * Looks one level into a `T`, and is the only type that applies the traits, the wrappers and `isItem`. It gives a
 * {@link Leaf}, a {@link View}, or the rows as a mutable array or tuple; a union where `T` does not settle which.
 */
export type Open<T, Options> = AnyValue extends T
  ? Leaf<T> | T[]
  : T extends Primitive
    ? Leaf<T>
    : T extends Wrapper
      ? OpenWrapped<T['value'], T[typeof loopRank]>
      : T extends WrapperOf<infer Item>
        ? View<Item, number[]>
        : OpenBare<T, IsScalar<T>, Options>;

type OpenBare<T, Scalar, Options> = Scalar extends true
  ? Leaf<ScalarPart<T>>
  : Option<Options, 'isItem'> extends false
    ? OpenContainer<T>
    : OpenGuarded<T, AsItem<T, Options>, Options>;

type OpenGuarded<T, Item, Options> = Item extends [infer Whole]
  ? Leaf<Whole>
  : WithEmptyItems<OpenContainer<T>, Options>;

/** The only scalar that an `Iterable<string>` is taken to stand for is a string. */
type ScalarPart<T> = T extends Iterable<unknown> ? (Iterable<string> extends T ? string : T) : T;

type OpenContainer<T> =
  T extends Viewable<infer Element, infer S> ? View<Element, S> : [Rows<T>] extends [never] ? unknown[] : Rows<T>;

type OpenWrapped<T, Rank extends number> =
  (0 extends Rank ? Leaf<T> : never) | (Rank extends 0 ? never : OpenAxes<T, Rank>);

// A view that is asked for its own rank stays a view, which keeps the lengths below an empty axis.
type OpenAxes<T, Rank extends number> =
  T extends Viewable<infer Element, infer S>
    ? [S['length'], Rank, number extends Rank ? true : false] extends [Rank, S['length'], false]
      ? View<Element, S>
      : WrapRows<Rows<T>, Decrement<Rank>>
    : WrapRows<Rows<T>, Decrement<Rank>>;

/** A row of which the wrapper around it still has `Rank` axes to loop over. */
export interface WithAxesLeft<T, Rank> {
  readonly [loopRank]: Rank;
  readonly value: Unwrapped<T>;
}

type WrapRows<Row, Rank extends number> = Row extends unknown[]
  ? [Row[number]] extends [never]
    ? Row
    : IsMappable<Row> extends true
      ? { [Index in keyof Row]: WithAxesLeft<Row[Index], Rank> }
      : VectorOf<WithAxesLeft<Row[number], Rank>, Row['length']>
  : never;

/** Whether rows are among their own elements, as those of `type Deep = number | Deep[]` and of `unknown[]` are. */
// To compare a long tuple with a union of its many rows, the compiler would take each index of the one to each of the other.
export type IsRecursive<Row extends readonly unknown[]> = Row extends LongTuple
  ? AnyValue extends Row[number]
    ? true
    : false
  : [Row] extends [Row[number]]
    ? true
    : false;
