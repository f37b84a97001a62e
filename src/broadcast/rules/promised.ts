// What a function returns, at once or in a promise. A type parameter is taken for no promise unless its constraint is one.
import type { IsAssignableNow, IsNothingNow, UnboxNow } from '../../compiler/now.js';

/** A box with the part of `Returned` that is no promise; `never` if there is none. */
export type AtOnce<Key, Returned> =
  IsNothingNow<Key, PromisedBoxes<Key, Returned>> extends true
    ? [Returned]
    : IsAssignableNow<Key, Returned, PromiseLike<unknown>> extends true
      ? never
      : [NoPromises<Returned>];

type NoPromises<Returned> = Exclude<Returned, PromiseLike<unknown>>;

/** A box with what the promises among `Returned` hold; `never` if there are none. */
export type Later<Key, Returned> =
  IsNothingNow<Key, PromisedBoxes<Key, Returned>> extends true ? never : [UnboxNow<Key, EachPromised<Returned>>];

type PromisedBoxes<Key, Returned> = UnboxNow<Key, IsPromise<Returned>>;

type IsPromise<Returned> = 0 extends 1 & Returned ? never : Returned extends PromiseLike<unknown> ? [true] : never;

type EachPromised<Returned> = Returned extends PromiseLike<infer Value> ? [Value] : never;

/** A `Value` in the kind of promise that `Returned` has. */
export type InPromise<Key, Returned, Value> =
  IsNothingNow<Key, UnboxNow<Key, IsBareThenable<Returned>>> extends true ? Promise<Value> : PromiseLike<Value>;

type IsBareThenable<Returned> =
  Returned extends Promise<unknown> ? never : Returned extends PromiseLike<unknown> ? [true] : never;
