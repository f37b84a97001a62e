import type { LengthProduct } from '../../arithmetic/known-lengths.js';
import type { Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import { checkShapes, type ListOf, listOf, type OperandAt, type ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';

/**
 * A shape that is repeated along each axis. Twin of {@link tileShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Doubled = TileShape<[Sym<'t'>, 3], [2, 1]>; // type: [Sym<'2*t'>, 3]
 * ```
 */
export type TileShape<S extends ShapeOperand, Repeats extends ShapeOperand | number> =
  Symbolic<Tiling, [S, Repeats]> extends infer Result ? FinishedShape<Result> : never;

interface Tiling extends ShapeRule {
  name: 'Tiling';
  countsFromEnd: true;
  exact: Tiled<OperandAt<this['subject'], 0>, ListOf<OperandAt<this['subject'], 1>>>;
}

type Tiled<S, Repeats, Done extends unknown[] = []> = S extends unknown[]
  ? Repeats extends unknown[]
    ? [S, Repeats] extends [[...infer Outer, infer Length], [...infer Others, infer Count]]
      ? Tiled<Outer, Others, [LengthProduct<Length, Count>, ...Done]>
      : S extends []
        ? [...Repeats, ...Done]
        : Repeats extends []
          ? [...S, ...Done]
          : [...number[], ...Done]
    : Repeats
  : S;

/**
 * A shape that is repeated along each axis, as in NumPy's `tile`. The two line up at their last axes.
 *
 * @signature `tileShape<S, Repeats>(shape: S, repeats: Repeats): TileShape<S, Repeats>`
 * @param shape - A list of lengths.
 * @param repeats - How many times to repeat along each axis; a lone number is for the last.
 * @returns The new shape.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * tileShape([2, 3], [4, 1, 2]); // type: [4, 2, 6] => [4, 2, 6]
 * ```
 */
export function tileShape<const S extends Shape, const Repeats extends Shape | number>(
  this: RequireShape<TileShape<S, Repeats>>,
  shape: S,
  repeats: Repeats,
): ResolvedShape<TileShape<S, Repeats>>;
export function tileShape(shape: Shape, given: Shape | number): Shape {
  const repeats = listOf(given);
  checkShapes([shape, repeats]);
  const rank = Math.max(shape.length, repeats.length);
  return Array.from({ length: rank }, (_, axis) => (shape.at(axis - rank) ?? 1) * (repeats.at(axis - rank) ?? 1));
}
