import { checkShape, type Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { type InsertAt, type OutOfRange, resolveAxis, type SplitOrMismatch } from '../common/axes.js';
import type { Normalized, ShapeOperand } from '../common/operand.js';
import type { FinishedShape, OrMismatch, ResolvedShape } from '../common/result.js';

/**
 * A shape with one axis moved. Twin of {@link moveAxisShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type ChannelsFirst = MoveAxisShape<[number, 32, 64, 3], -1, 1>; // type: [number, 3, 32, 64]
 * ```
 */
export type MoveAxisShape<S extends ShapeOperand, From extends number, To extends number> =
  MovedMembers<Normalized<S>, From, To> extends infer Result ? FinishedShape<Result> : never;

type MovedMembers<S, From, To> = S extends unknown[] ? Moved<SplitOrMismatch<S, From>, To, S> : S;

type Moved<Split, To, S extends unknown[]> = Split extends [
  infer Before extends unknown[],
  infer Length,
  infer After extends unknown[],
]
  ? OrMismatch<InsertAt<[...Before, ...After], To, Length>, OutOfRange<S, To>>
  : Split;

/**
 * A shape with the axis `from` moved to the place `to`, as in NumPy's `moveaxis`. The others keep their order.
 *
 * @signature `moveAxisShape<S, From, To>(shape: S, from: From, to: To): MoveAxisShape<S, From, To>`
 * @param shape - A list of lengths.
 * @param from - The axis to move.
 * @param to - Its place in the result.
 * @returns The new shape.
 * @throws `INVALID_AXIS` if an axis is out of range.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * moveAxisShape([2, 3, 4], 0, -1); // type: [3, 4, 2] => [3, 4, 2]
 * ```
 */
export function moveAxisShape<const S extends Shape, From extends number, To extends number>(
  this: RequireShape<MoveAxisShape<S, From, To>>,
  shape: S,
  from: From,
  to: To,
): ResolvedShape<MoveAxisShape<S, From, To>>;
export function moveAxisShape(shape: Shape, from: number, to: number): Shape {
  checkShape(shape);
  const result = [...shape];
  const moved = result.splice(resolveAxis(shape, from), 1);
  result.splice(resolveAxis(shape, to), 0, ...moved);
  return result;
}
