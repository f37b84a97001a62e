import { checkShape, type Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { resolveAxis, type SplitOrMismatch, type WithMiddle } from '../common/axes.js';
import type { AreFromEnd, HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import type { Normalized, ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';

/**
 * A shape with another length along one axis. Twin of {@link withLength}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Projected = WithLength<[...number[], 3], -1, 8>; // type: [...number[], 8]
 * ```
 */
export type WithLength<S extends ShapeOperand, Axis extends number, Length extends number> = (
  HasGenericRank<Axis, S> extends true
    ? PastBatchOrWait<Axis, Replacing, [S, Length], Axis>
    : WithMiddle<SplitOrMismatch<Normalized<S>, Axis>, [Length]>
) extends infer Result
  ? FinishedShape<Result>
  : never;

interface Replacing extends ShapeRule {
  name: 'Replacing';
  countsFromEnd: AreFromEnd<this['detail']>;
  exact: this['subject'] extends [infer S, infer Length]
    ? WithMiddle<SplitOrMismatch<Normalized<S>, this['detail']>, [Length]>
    : never;
}

/**
 * A shape with another length along one axis.
 *
 * @signature `withLength<S, Axis, Length>(shape: S, axis: Axis, length: Length): WithLength<S, Axis, Length>`
 * @param shape - A list of lengths.
 * @param axis - An axis. A negative one counts from the end.
 * @param length - The new length of that axis.
 * @returns The new shape.
 * @throws `INVALID_AXIS` if an axis is out of range.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * withLength([2, 3], -1, 8); // type: [2, 8] => [2, 8]
 * ```
 */
export function withLength<const S extends Shape, Axis extends number, Length extends number>(
  this: RequireShape<WithLength<S, Axis, Length>>,
  shape: S,
  axis: Axis,
  length: Length,
): ResolvedShape<WithLength<S, Axis, Length>>;
export function withLength(shape: Shape, axis: number, length: number): Shape {
  checkShape(shape);
  const result = [...shape];
  result[resolveAxis(shape, axis)] = length;
  checkShape(result);
  return result;
}
