import type { FromNumeral, ToNumeral } from '../../arithmetic/literal.js';
import type { SubtractNumerals } from '../../arithmetic/numeral.js';
import { checkShape, type FormatLength, type Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { OperandAt, ShapeOperand } from '../common/operand.js';
import type { Overlong, PatternTooLong } from '../common/pattern-length.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';
import { type AssignAxes, assignAxes, type StartsWithEllipsis } from './assign-axes.js';
import { type InvalidPattern, type OrCannotApply, rejecter } from './faults.js';
import { type ParseSlice, parseSlice } from './slice-pattern.js';
import { type SpanLength, spanLength } from './span-length.js';

/**
 * The shape that NumPy's basic indexing leaves of `S`. Twin of {@link sliceShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Cropped = SliceShape<[Dim<'batch'>, 224, 3], ':, 16:-16, 0'>; // type: [Dim<'batch'>, 192]
 * type Window = SliceShape<[100, 3], `${number}:${number}`>; // type: [number, 3]
 * ```
 */
export type SliceShape<S extends ShapeOperand, Pattern extends string> =
  Symbolic<Slicing, [S], Pattern> extends infer Result ? FinishedShape<Result> : never;

interface Slicing extends ShapeRule {
  name: 'Slicing';
  countsFromEnd: StartsWithEllipsis<this['detail']>;
  exact: SliceMembers<OperandAt<this['subject'], 0>, Extract<this['detail'], string>>;
}

type SliceMembers<S, Pattern extends string> = S extends unknown[]
  ? Pattern extends Overlong
    ? PatternTooLong<Pattern>
    : SliceByKeys<ParseSlice<Pattern>, S, Pattern>
  : S;

type SliceByKeys<Parsed, S extends unknown[], Pattern extends string> = Parsed extends [
  infer Keys,
  infer Terms extends unknown[],
]
  ? OrCannotApply<ApplyKeys<Keys, AssignAxes<S, Terms>>, Pattern, [S]>
  : Parsed extends false
    ? number[]
    : InvalidPattern<Pattern, Parsed>;

/** The result, or the reason for failure, which `Axes` may be already. Axes that no key takes are kept. */
type ApplyKeys<Keys, Axes, Done extends unknown[] = []> = Keys extends [infer Key, ...infer Later]
  ? Key extends 'None'
    ? ApplyKeys<Later, Axes, [...Done, 1]>
    : Axes extends [infer Axis, ...infer Rest]
      ? Key extends `${string}:${string}`
        ? ApplyKeys<Later, Rest, [...Done, ...(Key extends WholeAxis ? [Axis] : Spanned<Key, Axis>)]>
        : Key extends '...'
          ? ApplyKeys<Later, Rest, WithAxes<Done, Axis>>
          : true extends MayHold<Axis, Key>
            ? ApplyKeys<Later, Rest, Done>
            : OutsideAxis<Key, Axis>
      : Axes
  : Axes extends [infer Untaken]
    ? WithAxes<Done, Untaken>
    : Axes extends string
      ? Axes
      : Done;

type WithAxes<Done extends unknown[], Axes> = Axes extends unknown[] ? [...Done, ...Axes] : never;

// Boxed after an `infer`, so that a generic length defers the whole of `SliceShape`, which a declaration file can name.
type Spanned<Key, Axis> = Key extends `${infer Start}:${infer Stop}:${infer Step}`
  ? SpanLength<Axis, Start, Stop, Step> extends infer Length
    ? [Length]
    : never
  : never;

/** The spans that keep every element, and so keep a `Dim`. */
type WholeAxis = `${'None' | ''}:None:${'None' | '1'}` | `${'None' | '-1'}:None:-1`;

type OutsideAxis<Index, Axis, Sign extends string = ''> = Index extends `-${infer Size}`
  ? OutsideAxis<Size, Axis, '-'>
  : FromNumeral<Index> extends infer Size extends number
    ? `index ${Sign}${Size} is outside an axis of length ${FormatLength<Axis>}`
    : never;

type MayHold<Axis, Index> = Index extends '?' ? true : Axis extends number ? Holds<ToNumeral<Axis>, Index> : never;

/** An index may lie as far as the length from the end, but only less far from the start. */
type Holds<Length, Index> = Length extends string
  ? Index extends `-${infer Size}`
    ? SubtractNumerals<Length, Size> extends false
      ? false
      : true
    : SubtractNumerals<Index, Length> extends false
      ? true
      : false
  : true;

/**
 * The shape that NumPy's basic indexing leaves: `pattern` is what would stand between the brackets. It takes integers,
 * `start:stop:step`, `None` or `np.newaxis` for a new axis, and one `...` or `Ellipsis`.
 *
 * @signature `sliceShape<S, Text>(shape: S, pattern: Text): SliceShape<S, Text>`
 * @param shape - A list of lengths.
 * @param pattern - Such as `'1:, ..., None'`.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if a shape does not fit the pattern.
 * @throws `INVALID_PATTERN` for a malformed pattern.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * sliceShape([4, 10, 3], '..., 1:5:2, -1, None'); // type: [4, 2, 1] => [4, 2, 1]
 * sliceShape([4, 10], '4'); // compile error: index 4 is outside an axis of length 4
 * ```
 */
export function sliceShape<const S extends Shape, const Pattern extends string>(
  this: RequireShape<SliceShape<S, Pattern>>,
  shape: S,
  pattern: Pattern,
): ResolvedShape<SliceShape<S, Pattern>>;
export function sliceShape(shape: Shape, pattern: string): Shape {
  checkShape(shape);
  const reject = rejecter(pattern, [shape]);
  const keys = parseSlice(pattern);
  const [lengths, rest] = assignAxes(
    shape,
    keys.filter((key) => key !== 'None'),
    reject,
  );
  return keys.flatMap((key) => {
    if (key === 'None') return 1;
    const length = lengths.shift()!;
    if (key === '...') return rest;
    if (Array.isArray(key)) return spanLength(length, ...key);
    return key < length && key >= -length ? [] : reject(`index ${key} is outside an axis of length ${length}`);
  });
}
