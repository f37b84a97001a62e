// Finding the type parameters that a value's form depends on. Each is labelled with its places: it is the value or an
// 'entry' of it, it is inside a 'tuple', or it is in a 'fixed' place, where more matters than whether it is a scalar: a
// length, an axis of a wrapper, anything that `isItem` may look at. Under a signature, each has the place 'cell' too.
import type { Primitive } from 'type-fest';
import type { Uninhabited } from '../../compiler/inhabited.js';
import type { InBox, IsAssignableNow, IsNothingNow, Unboxed, Waiting, WaitingNow } from '../../compiler/now.js';
import type { Nameless } from '../../compiler/tuning/nameless.js';
import type { AnyValue } from '../../inference/any-value.js';
import type { Option } from '../../inference/optional.js';
import type { MaxTypeDepth } from '../../limits.js';
import type { IsScalar } from '../is-scalar.js';
import type { GuardedBy } from '../item.js';
import type { Decrement } from '../rows.js';
import type { loopRank } from '../symbols.js';
import type { Viewable } from '../view.js';
import type { Wrapper, WrapperOf } from '../wrappers.js';
import type { WholeItem, WholeItems } from './whole-items.js';

/** `never`, but for one deferred member for each type parameter down to `Depth` levels, labelled with its places. */
export type Parameterized<T, Places, Depth extends number = MaxTypeDepth> = Nameless<
  T extends infer Member
    ? Member extends object
      ? Depth extends 0
        ? never
        : ParameterizedInside<Member, Places, Decrement<Depth>>
      : never
    : Places
>;

type ParameterizedInside<T, Places, Depth extends number> = AnyValue extends T
  ? never
  : T extends readonly unknown[]
    ? ParameterizedEntries<T, Places, Depth> | Uninhabited<T[number], Places> | Parameterized<T['length'], 'fixed', 0>
    : T extends Wrapper
      ? ParameterizedWrapper<T, Places, Depth>
      : T extends WrapperOf<infer Item>
        ? ParameterizedItem<Item, Item, Places>
        : T extends Viewable<infer Element, infer S>
          ? ParameterizedItem<Element, Element, Places> | Parameterized<S, 'fixed', 1>
          : T extends Iterable<infer Entry> | ArrayLike<infer Entry>
            ? IsVague<T, Entry> extends true
              ? Parameterized<Entry, 'fixed', Depth>
              : IsScalar<T> extends true
                ? never
                : Parameterized<Entry, Places, Depth> | Uninhabited<Entry, Places>
            : never;

// An item that turns out to be a wrapper is unwrapped. So its place is 'fixed': the call waits, and only its bound names the item.
type ParameterizedWrapper<T extends Wrapper, Places, Depth extends number> =
  false extends WholeItems<Depth, T, Places>
    ? Parameterized<T['value'] | T[typeof loopRank], 'fixed', Depth>
    : ParameterizedItems<WholeItems<Depth, T, Places>, Places | 'fixed'>;

type ParameterizedItems<Found, Places> =
  Found extends WholeItem<infer Item, infer Inside>
    ? ParameterizedItem<Item, Parameterized<Item, 'entry'>, Places | Inside>
    : never;

// Deferred while `Search` is. It names no parameter, since none need be a scalar, and reports the item in a box instead.
type ParameterizedItem<Item, Search, Places> = Uninhabited<Search, Places | InBox<Item>>;

// In the union of a tuple's entries, `unknown` swallows the others, which are then visited one by one.
type ParameterizedEntries<Row extends readonly unknown[], Places, Depth extends number> = '0' extends keyof Row
  ? IsAssignableNow<Depth, unknown, Row[number]> extends true
    ? { [Index in keyof Row]-?: Parameterized<Row[Index], Places | 'tuple', Depth> }[number]
    : Parameterized<Row[number], Places | 'tuple', Depth>
  : Parameterized<Row[number], Places, Depth>;

/** Whether a container's type says so little that, depending on its entries, it may be a string. */
export type IsVague<T, Entry> = 'charAt' extends keyof T
  ? false
  : Iterable<Entry> & ArrayLike<Entry> extends T
    ? true
    : false;

/** {@link Parameterized} for a whole argument. Most are plain arrays of primitives, which one test shows. */
export type ParameterizedArgument<T, Options, Places = never> =
  IsPlainNow<Options, T> extends true ? never : Parameterized<T, PlaceUnder<Options> | Places>;

/** Whether a `T` is known to be primitives, in arrays or not. */
export type IsPlainNow<Key, T> = IsNothingNow<Key, NotPlain<T>>;

// The entries are first taken whole, which waits for one that is `Uninhabited`.
type NotPlain<T, Depth extends number = MaxTypeDepth> = T extends Primitive
  ? never
  : T extends readonly unknown[]
    ? T[number] extends Primitive
      ? never
      : Depth extends 0
        ? T
        : NotPlain<T[number], Decrement<Depth>>
    : 'other';

/** The place of a whole argument under these options. */
export type PlaceUnder<Options> = [GuardedBy<Option<Options, 'isItem'>>] extends [never] ? 'entry' : 'fixed';

/** As {@link Parameterized}, for the type parameters in the options and in another argument. */
export type ParameterizedSettings<Options, Detail> =
  | Parameterized<Detail, 'fixed', 1>
  | (Options extends unknown
      ? Parameterized<Options[keyof Options] | GuardedBy<Option<Options, 'isItem'>>, 'fixed', 0>
      : 'fixed');

/** The type parameters that some deferred `Members` wait for; `never` if there are none. */
export type ParametersIn<Key, Members> =
  WaitingNow<Key, Members> extends infer Found ? (Found extends Waiting<infer Parameters> ? Parameters : never) : never;

/** The generic items of the wrappers and views in a `T`; `never` if there are none. */
export type GenericItems<T, Key> =
  WaitingNow<Key, Parameterized<T, 'entry'>> extends infer Found
    ? Found extends Waiting<unknown, string, infer Boxes>
      ? Unboxed<Boxes>
      : never
    : never;

/** The members of a `T` that are themselves type parameters, or wait for one. */
export type BareParameters<T, Key> = ParametersIn<Key, Parameterized<T, 'entry', 0>>;
