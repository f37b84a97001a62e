import type { LengthSum } from '../../arithmetic/known-lengths.js';
import { checkShape, type FormatShape, formatShape, type Shape } from '../../core.js';
import { fail } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { AgreedShape } from '../common/length-agreement.js';
import { checkShapes, type Copies, type OperandAt, type ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape, OrMismatch } from '../common/result.js';

type CannotPad<S extends unknown[]> =
  `cannot pad ${FormatShape<S>}; give one [before, after] for each axis, or one width or pair for all`;
const cannotPad = (shape: Shape): string =>
  `cannot pad ${formatShape(shape)}; give one [before, after] for each axis, or one width or pair for all`;

/**
 * A shape with padding before and after each axis. Twin of {@link padShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Framed = PadShape<[Sym<'h'>, 3], [[1, 1], [0, 0]]>; // type: [Sym<'h+2'>, 3]
 * ```
 */
export type PadShape<
  S extends ShapeOperand,
  Widths extends
    number | readonly [before: number, after: number] | readonly (readonly [before: number, after: number])[],
> = Symbolic<PaddingAxes, [S, Widths]> extends infer Result ? FinishedShape<Result> : never;

interface PaddingAxes extends ShapeRule {
  name: 'PaddingAxes';
  // Every axis is padded, or the widths settle the rank.
  countsFromEnd: false;
  exact: PaddedMembers<OperandAt<this['subject'], 0>, OperandAt<this['subject'], 1>>;
}

type PaddedMembers<S, Widths> = S extends unknown[]
  ? Widths extends number | [number, number]
    ? { [Axis in keyof S]: Widened<S[Axis], Widths extends number ? [Widths, Widths] : Widths> }
    : Widths extends unknown[]
      ? number extends Widths['length']
        ? { [Axis in keyof S]: number }
        : OrMismatch<PaddedAxes<AgreedShape<S, Copies<Widths['length'], number>>, Widths>, CannotPad<S>>
      : never
  : S;

// The count of the widths has settled the rank.
type PaddedAxes<S, Widths> = { [Axis in keyof S]: Widened<S[Axis], Widths[Axis & keyof Widths]> };

type Widened<Length, Width> = Width extends readonly [infer Before, infer After]
  ? LengthSum<Before, After> extends 0
    ? Length
    : LengthSum<Length, LengthSum<Before, After>>
  : number;

/**
 * A shape with padding, as in NumPy's `pad`. `widths` has one `[before, after]` for each axis. One such pair, or one
 * number, is for every axis.
 *
 * @signature `padShape<S, Widths>(shape: S, widths: Widths): PadShape<S, Widths>`
 * @param shape - A list of lengths.
 * @param widths - One `[before, after]` for each axis; or one pair or one number for all.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` for a list that is neither one pair nor one for each axis.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * padShape([2, 3], [[0, 0], [1, 2]]); // type: [2, 6] => [2, 6]
 * padShape([2, 3], 1); // type: [4, 5] => [4, 5]
 * ```
 */
export function padShape<
  const S extends Shape,
  const Widths extends
    number | readonly [before: number, after: number] | readonly (readonly [before: number, after: number])[],
>(this: RequireShape<PadShape<S, Widths>>, shape: S, widths: Widths): ResolvedShape<PadShape<S, Widths>>;
export function padShape(shape: Shape, given: number | Shape | readonly Shape[]): Shape {
  checkShape(shape);
  const isForAll = typeof given === 'number' || typeof given?.[0] === 'number';
  const pairs = (isForAll ? [typeof given === 'number' ? [given, given] : given] : given) as readonly Shape[];
  checkShapes(pairs);
  const widths = isForAll ? shape.map(() => pairs[0]!) : pairs;
  if (widths.length !== shape.length || pairs.some(({ length }) => length !== 2))
    fail('SHAPE_MISMATCH', cannotPad(shape));
  return widths.map(([before, after], axis) => before! + shape[axis]! + after!);
}
