import type { LengthQuotient, LengthSum } from '../../arithmetic/known-lengths.js';
import type { DivMod } from '../../arithmetic/operations.js';
import type { OrBound } from '../../compiler/bound.js';
import { type FormatLength, type FormatShape, formatShape, type Shape } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { MAX_ITEMS, type TupleLength } from '../../limits.js';
import { type AxisOrFirst, resolveAxis, type SplitOrMismatch, type WithMiddle } from '../common/axes.js';
import type { AreFromEnd, ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { Agreed } from '../common/length-agreement.js';
import { checkShapes, type Copies, type OperandAt, type ShapeOperand } from '../common/operand.js';
import type { WithoutMismatches } from '../common/result.js';

type CannotSplitInto<Length, Parts extends string> = `cannot split a length of ${FormatLength<Length>} into ${Parts}`;
type EqualParts<Count> = `${FormatLength<Count>} equal parts; use a count that divides it`;
type PartsOfSizes<Sizes extends unknown[]> = `${FormatShape<Sizes>}; the sizes must add up to it`;

function cannotSplit(length: number, parts: number | Shape): never {
  const wanted =
    typeof parts === 'number'
      ? `${parts} equal parts; use a count that divides it`
      : `${formatShape(parts)}; the sizes must add up to it`;
  return fail('SHAPE_MISMATCH', `cannot split a length of ${length} into ${wanted}`);
}

/**
 * The shapes of the parts that an axis is split into. Twin of {@link splitShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Halves = SplitShape<[Sym<'2*d'>], 2>; // type: [[Sym<'d'>], [Sym<'d'>]]
 * ```
 */
export type SplitShape<S extends ShapeOperand, Parts extends number | Shape, Axis extends number | undefined = 0> =
  Symbolic<Splitting, [S, Parts], Axis> extends infer Result
    ? OrBound<Result, WithoutMismatches<Result>, number[][]>
    : never;

interface Splitting extends ShapeRule {
  name: 'Splitting';
  countsFromEnd: AreFromEnd<this['detail']>;
  exact: IntoParts<
    SplitOrMismatch<OperandAt<this['subject'], 0>, AxisOrFirst<this['detail']>>,
    OperandAt<this['subject'], 1>
  >;
}

type IntoParts<Split, Parts> = Split extends [unknown, infer Length extends number, unknown]
  ? Parts extends number
    ? EachLengthInto<Split, Length, Parts>
    : Parts extends unknown[]
      ? [Agreed<Length, Total<Parts>>] extends [never]
        ? ShapeMismatch<CannotSplitInto<Length, PartsOfSizes<Parts>>>
        : { [Index in keyof Parts]: WithMiddle<Split, [Parts[Index]]> }
      : never
  : Split;

type EachLengthInto<Split, Length extends number, Count extends number> = Length extends unknown
  ? [Count, DivMod<Length, Count>[1]] extends [0, unknown]
    ? Uneven<Length, Count>
    : 0 extends DivMod<Length, Count>[1]
      ? EqualList<WithMiddle<Split, [LengthQuotient<Length, Count>]>, Count>
      : Uneven<Length, Count>
  : never;

type Uneven<Length, Count> = Count extends unknown ? ShapeMismatch<CannotSplitInto<Length, EqualParts<Count>>> : never;

type EqualList<Part, Count> = Count extends TupleLength ? Copies<Count, Part> : Part[];

type Total<Sizes, SoFar = 0> = Sizes extends [infer First, ...infer Rest]
  ? Total<Rest, LengthSum<SoFar, First>>
  : Sizes extends []
    ? SoFar
    : number;

/**
 * The shapes of the parts that an axis is split into: so many equal parts, or parts of those sizes, which must add up.
 *
 * @signature `splitShape<S, Parts, Axis>(shape: S, countOrSizes: Parts, axis?: Axis): SplitShape<S, Parts, Axis>`
 * @param shape - A list of lengths.
 * @param countOrSizes - The number of equal parts, or the size of each part.
 * @param axis - The axis to split; by default 0.
 * @returns The shape of each part.
 * @throws `SHAPE_MISMATCH` if the parts do not make up the length.
 * @throws `INVALID_AXIS` if an axis is out of range.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * splitShape([2, 12], 3, -1); // type: [[2, 4], [2, 4], [2, 4]] => [[2, 4], [2, 4], [2, 4]]
 * splitShape([5], [2, 3]); // type: [[2], [3]] => [[2], [3]]
 * splitShape([5], 2); // compile error: cannot split a length of 5 into 2 equal parts
 * ```
 */
export function splitShape<
  const S extends Shape,
  const Parts extends number | Shape,
  Axis extends number | undefined = 0,
>(
  this: RequireShape<SplitShape<S, Parts, Axis>>,
  ...args: [shape: S, countOrSizes: Parts] | [shape: S, countOrSizes: Parts, axis: Axis]
): Exclude<SplitShape<S, Parts, Axis>, ShapeMismatch>;
export function splitShape(shape: Shape, parts: number | Shape, axis: number = 0): Shape[] {
  checkShapes([shape, typeof parts === 'number' ? [parts] : parts]);
  const position = resolveAxis(shape, axis);
  const length = shape[position]!;
  const fits = typeof parts === 'number' ? length % parts === 0 : parts.reduce((sum, size) => sum + size, 0) === length;
  if (!fits) cannotSplit(length, parts);
  if (typeof parts === 'number' && parts > MAX_ITEMS)
    fail('TOO_LARGE', `${parts} parts are over ${MAX_ITEMS}; use fewer`);
  const sizes = typeof parts === 'number' ? Array<number>(parts).fill(length / parts) : parts;
  return sizes.map((size) => shape.map((kept, other) => (other === position ? size : kept)));
}
