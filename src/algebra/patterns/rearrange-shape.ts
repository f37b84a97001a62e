import type { Join } from 'ts-toolbelt/out/String/Join.js';
import type { IsAny, IsStringLiteral } from 'type-fest';
import { checkShape, type FormatLength, isLength, type Shape } from '../../core.js';
import type { Option } from '../../inference/optional.js';
import type { IsUnknown } from '../../inference/unknown.js';
import type { Agreed } from '../lengths.js';
import type { Normalized, ShapeOperand } from '../operand.js';
import { type Factors, type IsNoLength, type Regroup, regroup } from '../regroup.js';
import type { DropMismatches, RequireShape, ResolvedShape } from '../result.js';
import { product, type ShapeSize } from '../shape-size.js';
import { type AssignAxes, assignAxes } from './assign-axes.js';
import { type InvalidPattern, type OrCannotApply, rejecter } from './faults.js';
import { type ParseRearrange, parseRearrange } from './rearrange-pattern.js';

/**
 * The shape that einops' `rearrange` gives `S`. Twin of {@link rearrangeShape}.
 *
 * @example
 * ```ts
 * type Heads = RearrangeShape<'b t (h d) -> b h t d', [Dim<'b'>, 16, 64], { h: 4 }>; // type: [Dim<'b'>, 4, 16, 16]
 * type Rows = RearrangeShape<'... c -> (...) c', [...number[], 3]>; // type: [number, 3]
 * ```
 */
export type RearrangeShape<Pattern extends string, S extends ShapeOperand, Lengths extends AxisLengths<Lengths> = {}> =
  RearrangeMembers<Pattern, Normalized<S>, GivenLengths<Lengths>> extends infer Result ? DropMismatches<Result> : never;

// Mapped over the keys, because an interface is not assignable to an index signature.
type AxisLengths<Lengths> = (object & { readonly [Name in keyof Lengths]: number | undefined }) | undefined;

type GivenLengths<Lengths> = true extends IsAny<Lengths> | IsUnknown<Lengths>
  ? Record<string, number>
  : Lengths extends undefined
    ? {}
    : Lengths;

type RearrangeMembers<Pattern extends string, S, Lengths> = S extends unknown[]
  ? Pattern extends unknown
    ? IsStringLiteral<Pattern> extends true
      ? ParseRearrange<Pattern> extends [infer Left extends unknown[], infer Right]
        ? OrCannotApply<Rearranged<Left, Right, S, Lengths>, Pattern, [S]>
        : InvalidPattern<Pattern, ParseRearrange<Pattern>>
      : number[]
    : never
  : S;

type Rearranged<Left extends unknown[], Right, S extends unknown[], Lengths> = Lengths extends unknown
  ? [BadLength<keyof Lengths, Lengths, Left>] extends [never]
    ? Compose<Right, Decompose<Left, AssignAxes<S, Left>, Lengths>>
    : BadLength<keyof Lengths, Lengths, Left>
  : never;

/** The reason against each length that is sure to be given, and is for no axis or is no length. */
type BadLength<Name extends keyof Lengths, Lengths, Left extends unknown[]> = Name extends string | number
  ? {} extends Pick<Lengths, Name>
    ? never
    : Lengths[Name] extends number
      ? Name extends Extract<Left[number], unknown[]>[number]
        ? IsNoLength<Lengths[Name]> extends true
          ? `'${Name}' must be a whole number from 0`
          : never
        : `it has no axis '${Name}'`
      : never
  : never;

/** The length of each name on the left, and the shape of `'...'`; or the reason for failure. */
type Decompose<Terms, Axes, Lengths, Known = {}> = Known extends string
  ? Known
  : Axes extends [infer Axis, ...infer LaterAxes]
    ? Terms extends [infer Term, ...infer Later]
      ? Decompose<Later, LaterAxes, Lengths, WithFound<Known, SplitAxis<Term, Axis, Lengths>>>
      : never
    : Axes extends string
      ? Axes
      : Known;

type WithFound<Known, Found> = Found extends string ? Found : Known & Found;

type SplitAxis<Term, Axis, Lengths> = Term extends [infer Name extends string]
  ? Name extends keyof Lengths
    ? Agreed<Axis, GivenLength<Option<Lengths, Name>>> extends infer Boxed extends [unknown]
      ? [Boxed] extends [never]
        ? CannotSplit<Term, Axis>
        : Record<Name, Boxed[0]>
      : never
    : Record<Name, Axis>
  : Term extends string[]
    ? SplitGroup<Term, Axis, Lengths>
    : Record<'...', Axis>;

/** A length that may be left out is as good as unknown. */
type GivenLength<Length> = false extends Length ? number : Length;

/** Splitting an axis is reshaping it, with -1 for the `Missing` name. */
type SplitGroup<
  Term extends string[],
  Axis,
  Lengths,
  Names = Term,
  To extends unknown[] = [],
  Known = {},
  Missing extends string[] = [],
> = Names extends [infer Name extends string, ...infer Rest]
  ? Name extends keyof Lengths
    ? GivenLength<Option<Lengths, Name>> extends infer Length
      ? SplitGroup<Term, Axis, Lengths, Rest, [...To, Length], Known & Record<Name, Length>, Missing>
      : never
    : SplitGroup<Term, Axis, Lengths, Rest, [...To, -1], Known, [...Missing, Name]>
  : Missing extends [unknown, unknown, ...unknown[]]
    ? `give all lengths but one of (${Join<Term, ' '>})`
    : Regroup<Factors<[Axis]>, Factors<To>> extends infer Inferred
      ? Inferred extends false
        ? CannotSplit<Term, Axis>
        : Known & Record<Missing[number], Inferred>
      : never;

type CannotSplit<Term extends string[], Axis> = `length ${FormatLength<Axis>} does not split into (${Join<Term, ' '>})`;

type Compose<Terms, Known, Done extends unknown[] = []> = Known extends string
  ? Known
  : Terms extends [infer Term, ...infer Rest]
    ? AxesOf<Term, Known> extends infer Axes extends unknown[]
      ? Compose<Rest, Known, [...Done, ...Axes]>
      : never
    : Done;

/** A name on its own keeps its length as it is, a `Dim` too. */
type AxesOf<Term, Known> = Term extends '...'
  ? LengthsOf<[Term], Known>
  : LengthsOf<Term, Known> extends infer Lengths extends number[]
    ? Lengths extends [unknown]
      ? Lengths
      : [ShapeSize<Lengths>]
    : never;

type LengthsOf<Names, Known, Done extends unknown[] = []> = Names extends [
  infer Name extends keyof Known,
  ...infer Rest,
]
  ? Name extends '...'
    ? Known[Name] extends infer Axes extends unknown[]
      ? LengthsOf<Rest, Known, [...Done, ...Axes]>
      : never
    : LengthsOf<Rest, Known, [...Done, Known[Name]]>
  : Done;

/**
 * The shape that einops' `rearrange` gives. Parentheses split an axis on the left and merge axes on the right;
 * `lengths` gives all but one of the lengths in each group on the left.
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
  checkShape(shape);
  const reject = rejecter(pattern, [shape]);
  const [left, right] = parseRearrange(pattern);
  if (Object(lengths) !== lengths) reject('give the lengths as an object', 'INVALID_ARGUMENT');
  const known = new Map<string, Shape>();
  for (const [name, length] of Object.entries(lengths)) {
    if (length === undefined) continue;
    if (name === '...' || !left.flat().includes(name)) reject(`it has no axis '${name}'`, 'INVALID_ARGUMENT');
    if (!isLength(length)) reject(`'${name}' must be a whole number from 0`, 'INVALID_SHAPE');
    known.set(name, [length]);
  }
  const [axes, rest] = assignAxes(shape, left, reject);
  known.set('...', rest);
  left.forEach((term, axis) => {
    if (term === '...') return;
    const group = `(${term.join(' ')})`;
    const to = term.flatMap((name) => known.get(name) ?? -1);
    if (to.indexOf(-1) !== to.lastIndexOf(-1)) reject(`give all lengths but one of ${group}`);
    const split = regroup([axes[axis]!], to) ?? reject(`length ${axes[axis]} does not split into ${group}`);
    term.forEach((name, position) => known.set(name, [split[position]!]));
  });
  return right.flatMap((term) => (term === '...' ? rest : Number(product(term.flatMap((name) => known.get(name)!)))));
}
