// Below the axes of a wrapper, and in a view, whatever is there is an item. So a type parameter in such a place needs no
// constraint: `asContainer(rows, 2)` is a matrix of `T`, though `T` may be an array.
import type { IsAssignableNow, IsDeferredNow, UnboxNow } from '../../compiler/now.js';
import type { FollowedRank } from '../../limits.js';
import type { Decrement } from '../rows.js';
import type { loopRank } from '../symbols.js';
import type { Viewable } from '../view.js';
import type { AsScalar, Wrapper } from '../wrappers.js';

/** One type of item in a wrapper. `Places` has `'tuple'` if it is inside one. */
export interface WholeItem<Item = unknown, Places = unknown> {
  item: Item;
  places: Places;
}

/**
 * The {@link WholeItem}s of a wrapper; with `false` among them if its axes are not known or are not plain containers, or if
 * in these `Places` an item is looked into.
 */
export type WholeItems<Key, T extends Wrapper, Places> = [Places] extends ['entry' | 'tuple']
  ? WholeItemsOfRank<Key, T>
  : false;

/** The place `'cell'`, if the detail of a computation is a signature: that measures the items of a wrapper. */
export type CellPlace<Key, Detail> = IsAssignableNow<Key, Detail, `${string}->${string}`> extends true ? 'cell' : never;

type WholeItemsOfRank<Key, T extends Wrapper> =
  IsDeferredNow<Key, T[typeof loopRank]> extends true
    ? false
    : T[typeof loopRank] extends 0 | FollowedRank
      ? WholeBelow<Key, WrappedValue<Key, T>, T[typeof loopRank], never>
      : false;

/** The value in a wrapper. That of `asScalar` waits to see whether its argument is a wrapper; a type parameter is taken not to be. */
export type WrappedValue<Key, T extends Wrapper> =
  IsDeferredNow<Key, T['value']> extends true ? (T extends AsScalar<infer Item> ? Item : T['value']) : T['value'];

type WholeBelow<Key, Value, Rank extends number, Places> = Rank extends 0
  ? true extends IsAssignableNow<Key, unknown, Value> | UnboxNow<Key, EachWrapper<Value>>
    ? false
    : WholeItem<Value, Places>
  : IsDeferredNow<Key, Value> extends true
    ? false
    : WholeInRows<Key, Value, Decrement<Rank>, Places>;

type EachWrapper<T> = T extends Wrapper ? [true] : never;

type WholeInRows<Key, Rows, Rank extends number, Places> = Rows extends Wrapper | Viewable
  ? false
  : Rows extends readonly unknown[]
    ? IsDeferredNow<Key, Rows['length']> extends true
      ? false
      : WholeBelow<Key, Rows[number], Rank, Places | ('0' extends keyof Rows ? 'tuple' : never)>
    : Rows extends Iterable<infer Entry>
      ? WholeBelow<Key, Entry, Rank, Places>
      : false;
