import type { IsAny } from 'type-fest';
import type { MaxTypeDepth } from '../limits.js';

/** Whether a `T` has entries of type `any`, which fit every guard's type though they need not pass the guard. */
export type HoldsAny<T, Depth extends unknown[] = []> =
  IsAny<T> extends true
    ? true
    : Depth['length'] extends MaxTypeDepth
      ? false
      : T extends object & Iterable<infer Entry>
        ? HoldsAny<Entry, [...Depth, 0]>
        : false;
