import { checkShape, type Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { type InsertAt, insertAt, type OutOfRange } from '../common/axes.js';
import type { Normalized, ShapeOperand } from '../common/operand.js';
import type { FinishedShape, OrMismatch, ResolvedShape } from '../common/result.js';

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
export type UnsqueezeShape<S extends ShapeOperand, Axis extends number> =
  Unsqueezed<Normalized<S>, Axis> extends infer Result ? FinishedShape<Result> : never;

type Unsqueezed<S, Axis> = S extends unknown[] ? OrMismatch<InsertAt<S, Axis, 1>, OutOfRange<S, Axis>> : S;

/**
 * A shape with a new axis of length 1. `axis` is its place in the result, so `-1` appends it.
 *
 * @signature `unsqueezeShape<S, Axis>(shape: S, axis: Axis): UnsqueezeShape<S, Axis>`
 * @param shape - A list of lengths.
 * @param axis - The place of the new axis in the result.
 * @returns The new shape.
 * @throws `INVALID_AXIS` if an axis is out of range.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * unsqueezeShape([2, 3], -1); // type: [2, 3, 1] => [2, 3, 1]
 * unsqueezeShape([2, 3], 3); // compile error: axis 3 is out of range for [2, 3]
 * ```
 */
export function unsqueezeShape<const S extends Shape, Axis extends number>(
  this: RequireShape<UnsqueezeShape<S, Axis>>,
  shape: S,
  axis: Axis,
): ResolvedShape<UnsqueezeShape<S, Axis>>;
export function unsqueezeShape(shape: Shape, axis: number): Shape {
  checkShape(shape);
  return insertAt(shape, axis, 1);
}
