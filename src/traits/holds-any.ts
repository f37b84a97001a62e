import type { IsAny } from 'type-fest';
import type { MaxItemDepth } from '../limits.js';

/**
 * Whether a `T` has entries of type `any`, at most `MaxDepth` down. Those fit every guard's type, though they need not pass
 * the guard.
 */
export type HoldsAny<T, Depth extends unknown[] = [], MaxDepth = MaxItemDepth> =
  IsAny<T> extends true
    ? true
    : Depth['length'] extends MaxDepth
      ? false
      : T extends object & Iterable<infer Entry>
        ? HoldsAny<Entry, [...Depth, 0], MaxDepth>
        : false;
