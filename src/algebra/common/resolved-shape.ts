import type { After, IsAssignableNow, IsConditionalNow, WaitingNow } from '../../compiler/now.js';
import type { Shape } from '../../core.js';
import type { ShapesAmong } from './result.js';

/**
 * The shape that a shape type gives, typed as a `Shape` even while it is generic. A mismatch gives `never`, since the
 * call throws.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Sum = ResolvedShape<BroadcastShape<[[2, 1], [3]]>>; // type: [2, 3]
 * ```
 */
export type ResolvedShape<Result> =
  OfGenericRankOrWait<{}, Result> extends infer Outcome ? (Outcome extends true ? Result : ShapesAmong<Result>) : never;

/** Whether a result is a shape such as `[...Batch, N]`, for which a condition would wait. Any other generic result does wait. */
type OfGenericRankOrWait<Key, Result> = (
  WaitingNow<Key, Result extends unknown ? never : 'generic'> extends false
    ? false
    : IsGenericShape<Key, Result> extends true
      ? true
      : After<Result, false>
) extends infer Outcome
  ? Outcome
  : never;

type IsGenericShape<Key, Result> =
  IsConditionalNow<Key, Result> extends true ? false : IsAssignableNow<Key, Result, Shape>;
