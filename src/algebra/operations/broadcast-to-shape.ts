import { type FormatShape, formatShape, type Shape } from '../../core.js';
import { fail } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { AgreedShape } from '../common/length-agreement.js';
import { checkShapes, type ListOf, listOf, type OperandAt, type ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape, OrMismatch } from '../common/result.js';
import type { BroadcastPair } from './broadcast-shape.js';

type CannotStretch<
  S extends unknown[],
  To extends unknown[],
> = `cannot broadcast ${FormatShape<S>} to ${FormatShape<To>}; each length must be 1 or that of the target`;

function cannotStretch(shape: Shape, to: Shape): string {
  return `cannot broadcast ${formatShape(shape)} to ${formatShape(to)}; each length must be 1 or that of the target`;
}

/**
 * `To`, if `S` stretches to it. Twin of {@link broadcastToShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Rows = BroadcastToShape<[3], [number, number]>; // type: [number, 3]
 * ```
 */
// `To` comes first, so that the result keeps its spelling of a generic length.
export type BroadcastToShape<S extends ShapeOperand, To extends ShapeOperand | number> =
  Symbolic<Stretching, [To, S]> extends infer Result ? FinishedShape<Result> : never;

interface Stretching extends ShapeRule {
  name: 'Stretching';
  countsFromEnd: true;
  exact: StretchedMembers<OperandAt<this['subject'], 1>, ListOf<OperandAt<this['subject'], 0>>>;
}

type StretchedMembers<S, To> = S extends unknown[]
  ? To extends unknown[]
    ? OrMismatch<StillTarget<BroadcastPair<S, To>, To>, CannotStretch<S, To>>
    : To
  : S;

/** What two shapes broadcast to, if that may still be the target `To`; else `never`. */
export type StillTarget<Both, To extends unknown[]> = Both extends unknown[] ? AgreedShape<Both, To> : never;

/**
 * The shape `to`, if `shape` stretches to it, as in NumPy's `broadcast_to`. Only `shape` is stretched.
 *
 * @signature `broadcastToShape<S, To>(shape: S, to: To): BroadcastToShape<S, To>`
 * @param shape - A list of lengths.
 * @param to - The shape to stretch to, or its only length.
 * @returns A copy of `to`.
 * @throws `SHAPE_MISMATCH` if `shape` does not stretch to `to`.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * broadcastToShape([3, 1], [2, 3, 4]); // type: [2, 3, 4] => [2, 3, 4]
 * broadcastToShape([3], [1]); // compile error: cannot broadcast [3] to [1]
 * ```
 */
export function broadcastToShape<const S extends Shape, const To extends Shape | number>(
  this: RequireShape<BroadcastToShape<S, To>>,
  shape: S,
  to: To,
): ResolvedShape<BroadcastToShape<S, To>>;
export function broadcastToShape(shape: Shape, given: Shape | number): Shape {
  const to = listOf(given);
  checkShapes([shape, to]);
  const added = to.length - shape.length;
  const fits = added >= 0 && shape.every((length, axis) => length === 1 || length === to[added + axis]);
  return fits ? [...to] : fail('SHAPE_MISMATCH', cannotStretch(shape, to));
}
