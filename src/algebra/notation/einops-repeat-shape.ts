import type { Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';
import { applyEinops, type AxisLengths, type Einops } from './einops.js';

/**
 * The shape that einops' `repeat` gives `S`. Twin of {@link einopsRepeatShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Shared = EinopsRepeatShape<'g t -> (g 4) t', [2, Sym<'t'>]>; // type: [8, Sym<'t'>]
 * ```
 */
export type EinopsRepeatShape<
  Pattern extends string,
  S extends ShapeOperand,
  Lengths extends AxisLengths<Lengths> = {},
> = Symbolic<Einops<'repeat'>, [S, Lengths], Pattern> extends infer Result ? FinishedShape<Result> : never;

/**
 * The shape that einops' `repeat` gives: an axis that only the right side has is new, and `lengths` gives its length. A number
 * is an axis of that length.
 *
 * @signature `einopsRepeatShape<Text, S, Lengths>(pattern: Text, shape: S, lengths?: Lengths): EinopsRepeatShape<Text,
 *   S, Lengths>`
 * @param pattern - Such as `'h w -> h w c'`.
 * @param shape - A list of lengths.
 * @param lengths - The lengths of the named axes that `shape` does not settle.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if a shape does not fit the pattern.
 * @throws `INVALID_PATTERN` for a malformed pattern.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * einopsRepeatShape('h w -> (h 2) w c', [4, 5], { c: 3 }); // type: [8, 5, 3] => [8, 5, 3]
 * ```
 */
export function einopsRepeatShape<
  const Pattern extends string,
  const S extends Shape,
  const Lengths extends AxisLengths<Lengths> = {},
>(
  this: RequireShape<EinopsRepeatShape<Pattern, S, Lengths>>,
  ...args: [pattern: Pattern, shape: S] | [pattern: Pattern, shape: S, lengths: Lengths]
): ResolvedShape<EinopsRepeatShape<Pattern, S, Lengths>>;
export function einopsRepeatShape(pattern: string, shape: Shape, lengths: object = {}): Shape {
  return applyEinops('repeat', pattern, shape, lengths);
}
