import type { Shape } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { type AxisOrFirst, resolveAxis, type SplitOrMismatch, type WithMiddle } from '../common/axes.js';
import type { AreFromEndAt, ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { IsUnknownNumber } from '../common/length-agreement.js';
import { checkShapes, type OperandAt, type ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';

const NOTHING_TO_TAKE = 'cannot take elements from an axis of length 0; take from another';

/**
 * The shape that indices of the shape `Indices` take along an axis. Twin of {@link takeShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Embedded = TakeShape<[50257, 768], [Sym<'b'>, Sym<'t'>]>; // type: [Sym<'b'>, Sym<'t'>, 768]
 * ```
 */
export type TakeShape<S extends ShapeOperand, Indices extends ShapeOperand, Axis extends number | undefined = 0> =
  Symbolic<Taking, [S, Indices], Axis> extends infer Result ? FinishedShape<Result> : never;

interface Taking extends ShapeRule {
  name: 'Taking';
  countsFromEnd: AreFromEndAt<this['payload'], 0, this['detail']>;
  exact: Taken<
    SplitOrMismatch<OperandAt<this['subject'], 0>, AxisOrFirst<this['detail']>>,
    OperandAt<this['subject'], 1>
  >;
}

type Taken<Split, Indices> = Indices extends unknown[]
  ? Split extends [unknown, 0, unknown]
    ? IfEmptyResult<WithMiddle<Split, Indices>>
    : WithMiddle<Split, Indices>
  : Split extends unknown[]
    ? Indices
    : Split;

type IfEmptyResult<S> = S extends number[]
  ? true extends IsUnknownNumber<S[number]>
    ? S
    : 0 extends S[number]
      ? S
      : ShapeMismatch<typeof NOTHING_TO_TAKE>
  : never;

/**
 * The shape of NumPy's `take`, given the shape of the indices: that replaces the axis.
 *
 * @signature `takeShape<S, Indices, Axis>(shape: S, indices: Indices, axis?: Axis): TakeShape<S, Indices, Axis>`
 * @param shape - A list of lengths.
 * @param indices - The shape of the indices.
 * @param axis - The axis to take along; by default 0.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if elements are taken from an empty axis.
 * @throws `INVALID_AXIS` if an axis is out of range.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * takeShape([100, 8], [2, 3]); // type: [2, 3, 8] => [2, 3, 8]
 * ```
 */
export function takeShape<const S extends Shape, const Indices extends Shape, Axis extends number | undefined = 0>(
  this: RequireShape<TakeShape<S, Indices, Axis>>,
  ...args: [shape: S, indices: Indices] | [shape: S, indices: Indices, axis: Axis]
): ResolvedShape<TakeShape<S, Indices, Axis>>;
export function takeShape(shape: Shape, indices: Shape, axis: number = 0): Shape {
  checkShapes([shape, indices]);
  const result = [...shape];
  const [length] = result.splice(resolveAxis(shape, axis), 1, ...indices);
  return length === 0 && !result.includes(0) ? fail('SHAPE_MISMATCH', NOTHING_TO_TAKE) : result;
}
