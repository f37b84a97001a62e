import type { IsStringLiteral } from 'type-fest';
import type { Shape } from '../../core.js';
import { ShapeError, type ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import { checkShapes, type Normalized, type ShapeOperand } from '../common/operand.js';
import type { Overlong, PatternTooLong } from '../common/pattern-length.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';
import type { Letter } from '../signature/parse.js';
import { contract, type Contraction, type HasEllipsesFirst, type Operands } from './contraction.js';
import { type ParseEinsum, parseEinsum } from './einsum-pattern.js';
import { rejecter } from './faults.js';

/**
 * The shape of NumPy's `einsum` over operands of these shapes. Twin of {@link einsumShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Scores = EinsumShape<'bqd,bkd->bqk', [[Dim<'b'>, 16, 64], [Dim<'b'>, 32, 64]]>; // type: [Dim<'b'>, 16, 32]
 * type Trace = EinsumShape<'...ii', [[...number[], 3, 3]]>; // type: number[]
 * ```
 */
export type EinsumShape<Pattern extends string, Shapes extends readonly ShapeOperand[]> = (
  HasGenericRank<Pattern, Shapes[number]> extends true
    ? PastBatchOrWait<Pattern, Summing, Shapes, Pattern>
    : EinsumMembers<Pattern, Operands<Normalized<Shapes, Shape>>>
) extends infer Result
  ? FinishedShape<Result>
  : never;

interface Summing extends ShapeRule {
  name: 'Summing';
  countsFromEnd: HasEllipsesFirst<this['detail']>;
  exact: EinsumMembers<Extract<this['detail'], string>, Operands<Normalized<this['subject'], Shape>>>;
}

type EinsumMembers<Pattern extends string, Shapes> = Shapes extends unknown[]
  ? Pattern extends unknown
    ? IsStringLiteral<Pattern> extends true
      ? Pattern extends Overlong
        ? PatternTooLong<Pattern>
        : WithWordsAdvice<Contraction<ParseEinsum<Pattern>, Pattern, Shapes>, Pattern>
      : number[]
    : never
  : Shapes;

const USE_WORDS = '; for labels that are words, use einopsEinsumShape';

type WithWordsAdvice<Outcome, Pattern> = Outcome extends ShapeMismatch
  ? LooksLikeWords<Pattern> extends true
    ? ShapeMismatch<`${Outcome['shapeMismatch']}${typeof USE_WORDS}`>
    : Outcome
  : Outcome;

// Words are apart by spaces, or have underscores.
type LooksLikeWords<Text> = Text extends `${string}_${string}`
  ? true
  : Text extends `${infer Before} ${infer After}`
    ? [Lowercase<Before>, Lowercase<After>] extends [`${string}${Letter}`, `${Letter}${string}`]
      ? true
      : LooksLikeWords<After>
    : false;

/**
 * The shape of NumPy's `einsum` over operands of these shapes. Without `->`, the output is the axes of `...` and then
 * the labels that appear once, sorted.
 *
 * @signature `einsumShape<Text, Shapes>(pattern: Text, shapes: Shapes): EinsumShape<Text, Shapes>`
 * @param pattern - Such as `'ij,jk->ik'`.
 * @param shapes - The shape of each operand.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if a shape does not fit the pattern.
 * @throws `INVALID_PATTERN` for a malformed pattern.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * einsumShape('bij,bjk->bik', [[8, 2, 3], [8, 3, 4]]); // type: [8, 2, 4] => [8, 2, 4]
 * einsumShape('ij,jk', [[2, 3], [4, 5]]); // compile error: 'j' is both 3 and 4
 * ```
 */
export function einsumShape<const Pattern extends string, const Shapes extends readonly Shape[]>(
  this: RequireShape<EinsumShape<Pattern, Shapes>>,
  pattern: Pattern,
  shapes: Shapes,
): ResolvedShape<EinsumShape<Pattern, Shapes>>;
export function einsumShape(pattern: string, shapes: readonly Shape[]): Shape {
  checkShapes(shapes);
  const reject = rejecter(pattern, shapes);
  try {
    return contract(parseEinsum(pattern), shapes, reject);
  } catch (error) {
    const looksLikeWords = /_|[a-z] [a-z]/i.test(pattern);
    throw looksLikeWords && error instanceof ShapeError ? new ShapeError(error.code, error.message + USE_WORDS) : error;
  }
}
