import type { OrBound } from '../../compiler/bound.js';
import { checkShape, type Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { resolveAxis, type SplitOrMismatch } from '../common/axes.js';
import type { AreFromEnd, HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import type { Normalized, OperandAt, ShapeOperand } from '../common/operand.js';
import type { WithoutMismatches } from '../common/result.js';

/**
 * The length of one axis. Twin of {@link lengthAt}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Last = LengthAt<[...number[], 3], -1>; // type: 3
 * ```
 */
export type LengthAt<S extends ShapeOperand, Axis extends number> = (
  HasGenericRank<Axis, S> extends true ? PastBatchOrWait<Axis, Measuring, [S], Axis> : AxisAlone<Normalized<S>, Axis>
) extends infer Found
  ? OrBound<Found, LengthIn<Found>, number>
  : never;

interface Measuring extends ShapeRule {
  name: 'Measuring';
  countsFromEnd: AreFromEnd<this['detail']>;
  mayDropBatch: true;
  exact: AxisAlone<OperandAt<this['subject'], 0>, this['detail']>;
}

/** The shape of that axis alone, or a mismatch. */
type AxisAlone<S, Axis> = MiddleAlone<WithoutMismatches<SplitOrMismatch<S, Axis>>>;

type MiddleAlone<Split> = Split extends [unknown, infer Length, unknown] ? [Length] : Split;

type LengthIn<Found> = Found extends [infer Length] ? Length : Found;

/**
 * The length of one axis. A negative axis counts from the end.
 *
 * @signature `lengthAt<S, Axis>(shape: S, axis: Axis): LengthAt<S, Axis>`
 * @param shape - A list of lengths.
 * @param axis - An axis. A negative one counts from the end.
 * @returns The length.
 * @throws `INVALID_AXIS` if an axis is out of range.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * lengthAt([2, 3, 4], -1); // type: 4 => 4
 * lengthAt([2, 3], 2); // compile error: axis 2 is out of range for [2, 3]
 * ```
 */
export function lengthAt<const S extends Shape, Axis extends number>(
  this: RequireShape<LengthAt<S, Axis>>,
  shape: S,
  axis: Axis,
): LengthAt<S, Axis>;
export function lengthAt(shape: Shape, axis: number): number {
  checkShape(shape);
  return shape[resolveAxis(shape, axis)]!;
}
