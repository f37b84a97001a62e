import { checkShape, type Shape } from '../../core.js';
import { checkFlag } from '../../errors.js';
import type { OrUnset } from '../../inference/optional.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { type PickAxes, type ReplacePicked, resolveAxes } from '../common/axes.js';
import type { AreFromEnd, HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import type { Normalized, OperandAt, ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';

/**
 * The shape that a reduction leaves. Twin of {@link reduceShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type RowSums = ReduceShape<[number, 3], -1, true>; // type: [number, 1]
 * type Either = ReduceShape<[2, 3], number>; // type: [2] | [3]
 * ```
 */
export type ReduceShape<
  S extends ShapeOperand,
  Axes extends number | readonly number[] | undefined = undefined,
  KeepDims extends boolean | undefined = false,
> = (
  HasGenericRank<Axes, S> extends true
    ? PastBatchOrWait<Axes, ReducingAxes, [S], [OrUnset<Axes>, OrUnset<KeepDims>]>
    : Reduced<Normalized<S>, Normalized<OrUnset<Axes>>, LeftBehind<OrUnset<KeepDims>>>
) extends infer Result
  ? FinishedShape<Result>
  : never;

interface ReducingAxes extends ShapeRule {
  name: 'ReducingAxes';
  countsFromEnd: AreFromEnd<OperandAt<this['detail'], 0>>;
  exact: Reduced<OperandAt<this['subject'], 0>, OperandAt<this['detail'], 0>, LeftBehind<OperandAt<this['detail'], 1>>>;
}

/** What a reduced axis leaves behind. */
type LeftBehind<KeepDims> = KeepDims extends true ? [1] : [];

type Reduced<S, Axes, Fill extends unknown[]> = S extends unknown[]
  ? Axes extends number
    ? Reduced<S, [Axes], Fill>
    : Axes extends unknown[]
      ? number extends Axes['length']
        ? Fill extends []
          ? number[]
          : { [Axis in keyof S]: S[Axis] | 1 }
        : ReplacePicked<PickAxes<S, Axes>, Fill>
      : Fill extends []
        ? []
        : { [Axis in keyof S]: 1 }
  : S;

/**
 * The shape that a reduction such as a sum leaves: without the given axes, or without any if none is given.
 * `keepDims` keeps them, with length 1.
 *
 * @signature `reduceShape<S, Axes, KeepDims>(shape: S, axes?: Axes, keepDims?: KeepDims): ReduceShape<S, Axes,
 *   KeepDims>`
 * @param shape - A list of lengths.
 * @param axes - One axis or several; by default, all.
 * @param keepDims - Whether those axes stay, with length 1.
 * @returns The new shape.
 * @throws `INVALID_AXIS` if an axis is out of range or repeated.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * reduceShape([2, 3, 4], 1); // type: [2, 4] => [2, 4]
 * reduceShape([2, 3, 4], [0, -1], true); // type: [1, 3, 1] => [1, 3, 1]
 * reduceShape([2, 3], [1, -1]); // compile error: axis -1 of [2, 3] is repeated
 * ```
 */
export function reduceShape<
  const S extends Shape,
  const Axes extends number | readonly number[] | undefined = undefined,
  KeepDims extends boolean | undefined = false,
>(
  this: RequireShape<ReduceShape<S, Axes, KeepDims>>,
  ...args: [shape: S] | [shape: S, axes: Axes] | [shape: S, axes: Axes, keepDims: KeepDims]
): ResolvedShape<ReduceShape<S, Axes, KeepDims>>;
export function reduceShape(shape: Shape, axes?: number | readonly number[], keepDims: boolean = false): Shape {
  checkShape(shape);
  checkFlag('keepDims', keepDims);
  const positions = axes === undefined ? [...shape.keys()] : resolveAxes(shape, axes);
  if (keepDims) return shape.map((length, position) => (positions.includes(position) ? 1 : length));
  return shape.filter((_, position) => !positions.includes(position));
}
