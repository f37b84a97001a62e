import { checkShape, type FormatShape, formatShape, type Shape } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { OrUnset } from '../../inference/optional.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { type PickAxes, type ReplacePicked, resolveAxes } from '../common/axes.js';
import type { AreFromEnd, HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import type { AgreedShape, IsUnknownNumber } from '../common/length-agreement.js';
import type { Normalized, OperandAt, ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';

type CannotSqueeze<
  S extends unknown[],
  Axes extends unknown[],
> = `cannot squeeze axes ${FormatShape<Axes>} of ${FormatShape<S>}; each must have length 1`;

function cannotSqueeze(shape: Shape, axes: readonly number[]): string {
  return `cannot squeeze axes ${formatShape(axes)} of ${formatShape(shape)}; each must have length 1`;
}

/**
 * A shape without axes of length 1. Twin of {@link squeezeShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Row = SqueezeShape<[number, 3], 0>; // type: [3]
 * type Either = SqueezeShape<[number, 3]>; // type: [3] | [number, 3]
 * ```
 */
export type SqueezeShape<S extends ShapeOperand, Axes extends number | readonly number[] | undefined = undefined> = (
  HasGenericRank<Axes, S> extends true
    ? PastBatchOrWait<Axes, Squeezing, [S], OrUnset<Axes>>
    : SqueezeMembers<Normalized<S>, Normalized<OrUnset<Axes>>>
) extends infer Result
  ? FinishedShape<Result>
  : never;

interface Squeezing extends ShapeRule {
  name: 'Squeezing';
  countsFromEnd: AreFromEnd<this['detail']>;
  exact: SqueezeMembers<OperandAt<this['subject'], 0>, Normalized<this['detail']>>;
}

type SqueezeMembers<S, Axes> = S extends unknown[]
  ? Axes extends number
    ? SqueezeMembers<S, [Axes]>
    : Axes extends unknown[]
      ? number extends Axes['length']
        ? ReplacePicked<{ [Axis in keyof S]: [S[Axis], IsOne<S[Axis]> | false] }, []>
        : WithoutPicked<S, Axes, PickAxes<S, Axes>>
      : ReplacePicked<{ [Axis in keyof S]: [Exclude<S[Axis], 1>, IsOne<S[Axis]>] }, []>
  : S;

type IsOne<Length> = Length extends 1 ? true : IsUnknownNumber<Length> extends true ? boolean : false;

// The picked axes can have length 1 if the shape agrees with a copy that has 1 there.
type WithoutPicked<S extends unknown[], Axes extends unknown[], Slots> = Slots extends unknown[]
  ? [AgreedShape<S, ReplacePicked<Slots, [1]>>] extends [never]
    ? ShapeMismatch<CannotSqueeze<S, Axes>>
    : ReplacePicked<Slots, []>
  : Slots;

/**
 * A shape without the given axes, which must have length 1, or else without all of its axes of length 1.
 *
 * @signature `squeezeShape<S, Axes>(shape: S, axes?: Axes): SqueezeShape<S, Axes>`
 * @param shape - A list of lengths.
 * @param axes - One axis or several; by default, all of length 1.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if one of the `axes` is not of length 1.
 * @throws `INVALID_AXIS` if an axis is out of range or repeated.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * squeezeShape([1, 3, 1]); // type: [3] => [3]
 * squeezeShape([1, 3, 1], [-1]); // type: [1, 3] => [1, 3]
 * squeezeShape([1, 3], 1); // compile error: each must have length 1
 * ```
 */
export function squeezeShape<
  const S extends Shape,
  const Axes extends number | readonly number[] | undefined = undefined,
>(
  this: RequireShape<SqueezeShape<S, Axes>>,
  ...args: [shape: S] | [shape: S, axes: Axes]
): ResolvedShape<SqueezeShape<S, Axes>>;
export function squeezeShape(shape: Shape, axes?: number | readonly number[]): Shape {
  checkShape(shape);
  if (axes === undefined) return shape.filter((length) => length !== 1);
  const positions = resolveAxes(shape, axes);
  if (positions.some((position) => shape[position] !== 1)) fail('SHAPE_MISMATCH', cannotSqueeze(shape, [axes].flat()));
  return shape.filter((_, position) => !positions.includes(position));
}
