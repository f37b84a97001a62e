import type { LengthProduct } from '../../arithmetic/known-lengths.js';
import type { Computation } from '../../compiler/staged.js';
import type { Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import { checkShapes, type OperandAt, type ShapeOperand } from '../common/operand.js';
import type { FinishedShape, ResolvedShape } from '../common/result.js';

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
export type TileShape<S extends ShapeOperand, Repeats extends ShapeOperand> =
  Symbolic<Tiling, [S, Repeats]> extends infer Result ? FinishedShape<Result> : never;

interface Tiling extends Computation {
  name: 'Tiling';
  exact: Tiled<OperandAt<this['subject'], 0>, OperandAt<this['subject'], 1>>;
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
 * @param repeats - How many times to repeat along each axis.
 * @returns The new shape.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * tileShape([2, 3], [4, 1, 2]); // type: [4, 2, 6] => [4, 2, 6]
 * ```
 */
export function tileShape<const S extends Shape, const Repeats extends Shape>(
  this: RequireShape<TileShape<S, Repeats>>,
  shape: S,
  repeats: Repeats,
): ResolvedShape<TileShape<S, Repeats>>;
export function tileShape(shape: Shape, repeats: Shape): Shape {
  checkShapes([shape, repeats]);
  const rank = Math.max(shape.length, repeats.length);
  return Array.from({ length: rank }, (_, axis) => (shape.at(axis - rank) ?? 1) * (repeats.at(axis - rank) ?? 1));
}
