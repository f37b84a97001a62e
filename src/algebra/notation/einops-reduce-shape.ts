import type { Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';
import { applyEinops, type AxisLengths, type Einops } from './einops.js';

/**
 * The shape that einops' `reduce` gives `S`. Twin of {@link einopsReduceShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Pooled = EinopsReduceShape<'c (h 2) -> c h', [3, Sym<'2*h'>]>; // type: [3, Sym<'h'>]
 * ```
 */
export type EinopsReduceShape<
  Pattern extends string,
  S extends ShapeOperand,
  Lengths extends AxisLengths<Lengths> = {},
> = Symbolic<Einops<'reduce'>, [S, Lengths], Pattern> extends infer Result ? FinishedShape<Result> : never;

/**
 * The shape that einops' `reduce` gives: an axis that only the left side has is reduced. A number is an axis of that length.
 *
 * @signature `einopsReduceShape<Text, S, Lengths>(pattern: Text, shape: S, lengths?: Lengths): EinopsReduceShape<Text,
 *   S, Lengths>`
 * @param pattern - Such as `'b (h 2) c -> b h'`.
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
 * einopsReduceShape('b (h 2) (w 2) -> b h w', [8, 28, 28]); // type: [8, 14, 14] => [8, 14, 14]
 * ```
 */
export function einopsReduceShape<
  const Pattern extends string,
  const S extends Shape,
  const Lengths extends AxisLengths<Lengths> = {},
>(
  this: RequireShape<EinopsReduceShape<Pattern, S, Lengths>>,
  ...args: [pattern: Pattern, shape: S] | [pattern: Pattern, shape: S, lengths: Lengths]
): ResolvedShape<EinopsReduceShape<Pattern, S, Lengths>>;
export function einopsReduceShape(pattern: string, shape: Shape, lengths: object = {}): Shape {
  return applyEinops('reduce', pattern, shape, lengths);
}
