// Types with which a generated program states its claims.
import type { AsContainer, AsScalar } from 'rankwise';
import type { IsAny } from 'type-fest';

/** The type of a wrapper of this rank. Its items are left out: the property that holds them is never present. */
export type Wrapping<T, Rank extends number> = Omit<Rank extends 0 ? AsScalar<T> : AsContainer<T, Rank>, '~items'>;

/** Anything but an array. */
export type NoArray = null | undefined | { valueOf(): unknown; readonly flat?: never };

/** `'any'` if a `T` is or nests `any`, `'never'` if it is `never`, and otherwise `'sound'`. */
export type Soundness<T> = [T] extends [never] ? 'never' : true extends HoldsAny<T, []> ? 'any' : 'sound';

type HoldsAny<T, Depth extends unknown[]> =
  IsAny<T> extends true
    ? true
    : Depth['length'] extends 4
      ? false
      : T extends readonly (infer Entry)[]
        ? HoldsAny<Entry, [...Depth, 0]>
        : T extends { received: infer Items }
          ? HoldsAny<Items, [...Depth, 0]>
          : false;
