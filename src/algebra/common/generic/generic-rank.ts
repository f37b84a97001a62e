// Results that do not depend on a generic rank.
import type { After, IsAssignableNow, IsSameNow } from '../../../compiler/now.js';

/** `[the other axes, the last length]` of a shape that shows one, as `[...S, N]` does; else `false`. */
export type SplitLastNow<Key, S> =
  After<Key, [S]> extends [readonly [...infer Initial extends readonly unknown[], infer Last]] | {}
    ? true extends IsSameNow<Key, [...Initial, Last], S> | IsSameNow<Key, readonly [...Initial, Last], S>
      ? [Initial, Last]
      : false
    : never;

/** Whether `Short` is sure to stretch to `Long`: it is the same, or each of its last lengths is 1 or that of `Long`. */
export type StretchesNow<Key, Short, Long> = true extends
  IsSameNow<Key, Short, Long> | IsAssignableNow<Key, Short, readonly []>
  ? true
  : LastStretches<Key, SplitLastNow<Key, Short>, SplitLastNow<Key, Long>>;

type LastStretches<Key, Short, Long> = Short extends [infer ShortRest, infer X]
  ? Long extends [infer LongRest, infer Y]
    ? true extends IsSameNow<Key, X, Y> | IsSameNow<Key, X, 1>
      ? StretchesNow<Key, ShortRest, LongRest>
      : false
    : false
  : false;
