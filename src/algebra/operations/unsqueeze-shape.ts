import { checkShape, type Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { InsertAt, OutOfRange } from '../common/axes.js';
import type { AreFromEnd, HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import type { Normalized, OperandAt, ShapeOperand } from '../common/operand.js';
import { type PlaceAxes, placeAxes } from '../common/place-axes.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape, OrMismatch } from '../common/result.js';

/**
 * A shape with a new axis of length 1. Twin of {@link unsqueezeShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type BatchOfOne = UnsqueezeShape<[...number[], 3], 0>; // type: [1, ...number[], 3]
 * ```
 */
export type UnsqueezeShape<S extends ShapeOperand, Axis extends number | readonly number[]> = (
  HasGenericRank<Axis, S> extends true ? PastBatchOrWait<Axis, Unsqueezing, [S], Axis> : Unsqueezed<Normalized<S>, Axis>
) extends infer Result
  ? FinishedShape<Result>
  : never;

interface Unsqueezing extends ShapeRule {
  name: 'Unsqueezing';
  countsFromEnd: AreFromEnd<this['detail']>;
  exact: Unsqueezed<OperandAt<this['subject'], 0>, this['detail']>;
}

type Unsqueezed<S, Axis> = S extends unknown[]
  ? Axis extends number
    ? OrMismatch<InsertAt<S, Axis, 1>, OutOfRange<S, Axis>>
    : unknown extends Axis
      ? never
      : WithOnesAt<S, Normalized<Axis>>
  : S;

type WithOnesAt<S extends unknown[], Places> = Places extends unknown[]
  ? PlaceAxes<S, S, { [Index in keyof Places]: 1 }, Places>
  : never;

/**
 * A shape with a new axis of length 1. `axis` is its place in the result, so `-1` appends it. A list adds several.
 *
 * @signature `unsqueezeShape<S, Axis>(shape: S, axis: Axis): UnsqueezeShape<S, Axis>`
 * @param shape - A list of lengths.
 * @param axis - The place of the new axis in the result, or a list of places.
 * @returns The new shape.
 * @throws `INVALID_AXIS` if an axis is out of range or repeated.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * unsqueezeShape([2, 3], -1); // type: [2, 3, 1] => [2, 3, 1]
 * unsqueezeShape([2, 3], [0, 2]); // type: [1, 2, 1, 3] => [1, 2, 1, 3]
 * unsqueezeShape([2, 3], 3); // compile error: axis 3 is out of range for [2, 3]
 * ```
 */
export function unsqueezeShape<const S extends Shape, const Axis extends number | readonly number[]>(
  this: RequireShape<UnsqueezeShape<S, Axis>>,
  shape: S,
  axis: Axis,
): ResolvedShape<UnsqueezeShape<S, Axis>>;
export function unsqueezeShape(shape: Shape, axis: number | readonly number[]): Shape {
  checkShape(shape);
  return placeAxes(shape, shape, Array.isArray(axis) ? axis.map(() => 1) : [1], axis);
}
