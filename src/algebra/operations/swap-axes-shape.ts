import { checkShape, type Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { resolveAxis, type SplitOrMismatch, type WithMiddle } from '../common/axes.js';
import type { AreFromEnd, HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import type { Normalized, OperandAt, ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';

/**
 * A shape with two axes swapped. Twin of {@link swapAxesShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Keys = SwapAxesShape<[...number[], 6, 8], -1, -2>; // type: [...number[], 8, 6]
 * ```
 */
export type SwapAxesShape<S extends ShapeOperand, A extends number, B extends number> = (
  HasGenericRank<A, S> extends true ? PastBatchOrWait<A, Swapping, [S], [A, B]> : SwappedMembers<Normalized<S>, A, B>
) extends infer Result
  ? FinishedShape<Result>
  : never;

interface Swapping extends ShapeRule {
  name: 'Swapping';
  countsFromEnd: AreFromEnd<this['detail']>;
  exact: SwappedMembers<OperandAt<this['subject'], 0>, OperandAt<this['detail'], 0>, OperandAt<this['detail'], 1>>;
}

type SwappedMembers<S, A, B> = S extends unknown[] ? Swapped<SplitOrMismatch<S, A>, SplitOrMismatch<S, B>, B> : S;

type Swapped<AtA, AtB, B> = AtA extends [unknown, infer LengthA, unknown]
  ? AtB extends [unknown, infer LengthB, unknown]
    ? WithMiddle<SplitOrMismatch<WithMiddle<AtA, [LengthB]>, B>, [LengthA]>
    : AtB
  : AtA;

/**
 * A shape with two axes swapped, as in NumPy's `swapaxes`.
 *
 * @signature `swapAxesShape<S, A, B>(shape: S, a: A, b: B): SwapAxesShape<S, A, B>`
 * @param shape - A list of lengths.
 * @param a - One axis.
 * @param b - The other.
 * @returns The new shape.
 * @throws `INVALID_AXIS` if an axis is out of range.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * swapAxesShape([2, 3, 4], 0, -1); // type: [4, 3, 2] => [4, 3, 2]
 * ```
 */
export function swapAxesShape<const S extends Shape, A extends number, B extends number>(
  this: RequireShape<SwapAxesShape<S, A, B>>,
  shape: S,
  a: A,
  b: B,
): ResolvedShape<SwapAxesShape<S, A, B>>;
export function swapAxesShape(shape: Shape, a: number, b: number): Shape {
  checkShape(shape);
  const [first, second] = [resolveAxis(shape, a), resolveAxis(shape, b)];
  const result = [...shape];
  result[first] = shape[second]!;
  result[second] = shape[first]!;
  return result;
}
