import type { Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';
import { applyEinops, type AxisLengths, type Einops } from './einops.js';

/**
 * The shape that einops' `rearrange` gives `S`. Twin of {@link rearrangeShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Heads = RearrangeShape<'b t (h d) -> b h t d', [Dim<'b'>, 16, 64], { h: 4 }>; // type: [Dim<'b'>, 4, 16, 16]
 * type Rows = RearrangeShape<'... c -> (...) c', [...number[], 3]>; // type: [number, 3]
 * ```
 */
export type RearrangeShape<Pattern extends string, S extends ShapeOperand, Lengths extends AxisLengths<Lengths> = {}> =
  Symbolic<Einops<'rearrange'>, [S, Lengths], Pattern> extends infer Result ? FinishedShape<Result> : never;

/**
 * The shape that einops' `rearrange` gives. Parentheses split an axis on the left and merge axes on the right;
 * `lengths` gives all but one of the lengths in each group on the left.
 *
 * @signature `rearrangeShape<Text, S, Lengths>(pattern: Text, shape: S, lengths?: Lengths): RearrangeShape<Text, S,
 *   Lengths>`
 * @param pattern - Such as `'b (h d) -> b h d'`.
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
 * rearrangeShape('b (h w) c -> b h w c', [8, 196, 3], { h: 14 }); // type: [8, 14, 14, 3] => [8, 14, 14, 3]
 * rearrangeShape('b c -> b', [8, 3]); // compile error: at 'c'; each name must appear once on each side
 * ```
 */
export function rearrangeShape<
  const Pattern extends string,
  const S extends Shape,
  const Lengths extends AxisLengths<Lengths> = {},
>(
  this: RequireShape<RearrangeShape<Pattern, S, Lengths>>,
  ...args: [pattern: Pattern, shape: S] | [pattern: Pattern, shape: S, lengths: Lengths]
): ResolvedShape<RearrangeShape<Pattern, S, Lengths>>;
export function rearrangeShape(pattern: string, shape: Shape, lengths: object = {}): Shape {
  return applyEinops('rearrange', pattern, shape, lengths);
}
