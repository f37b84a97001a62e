// What einops' `rearrange`, `reduce` and `repeat` share: split the axes on the left, and merge those on the right.
import type { Join } from 'ts-toolbelt/out/String/Join.js';
import type { IsAny, IsStringLiteral } from 'type-fest';
import type { IsUnknown } from '../../compiler/unknown.js';
import { checkShape, type FormatLength, isLength, type Shape } from '../../core.js';
import type { Option } from '../../inference/optional.js';
import type { ShapeRule } from '../common/generic/batch-axes.js';
import type { Agreed } from '../common/length-agreement.js';
import type { Normalized } from '../common/operand.js';
import type { Overlong, PatternTooLong } from '../common/pattern-length.js';
import { type Factors, type IsNoLength, type Regroup, regroup } from '../operations/regroup.js';
import { product, type ShapeSize } from '../operations/shape-size.js';
import { type AssignAxes, assignAxes, type StartsWithEllipsis } from './assign-axes.js';
import { type EinopsKind, isAnonymous, type ParseEinops, parseEinops } from './einops-pattern.js';
import { type InvalidPattern, type OrCannotApply, type Reject, rejecter } from './faults.js';

/** The lengths that a call gives by name. */
// Mapped over the keys, because an interface is not assignable to an index signature.
export type AxisLengths<Lengths> = (object & { readonly [Name in keyof Lengths]: number | undefined }) | undefined;

type GivenLengths<Lengths> = true extends IsAny<Lengths> | IsUnknown<Lengths>
  ? Record<string, number>
  : Lengths extends undefined
    ? {}
    : Lengths;

/** The computation behind each of the three. Its subject is `[the shape, the lengths]`, and its detail the pattern. */
export interface Einops<Kind extends EinopsKind> extends ShapeRule {
  name: Kind;
  countsFromEnd: StartsWithEllipsis<this['detail']>;
  mayDropBatch: true;
  exact: this['subject'] extends [infer S, infer Lengths]
    ? EinopsMembers<Extract<this['detail'], string>, Normalized<S>, GivenLengths<Lengths>, Kind>
    : never;
}

type EinopsMembers<Pattern extends string, S, Lengths, Kind extends EinopsKind> = S extends unknown[]
  ? Pattern extends unknown
    ? IsStringLiteral<Pattern> extends true
      ? Pattern extends Overlong
        ? PatternTooLong<Pattern>
        : ParseEinops<Pattern, Kind> extends [infer Left extends unknown[], infer Right extends unknown[]]
          ? OrCannotApply<Rearranged<Left, Right, S, Lengths, Kind>, Pattern, [S]>
          : InvalidPattern<Pattern, ParseEinops<Pattern, Kind>>
      : number[]
    : never
  : S;

type Rearranged<
  Left extends unknown[],
  Right extends unknown[],
  S extends unknown[],
  Lengths,
  Kind,
> = Lengths extends unknown
  ? [BadLength<keyof Lengths, Lengths, NamesIn<Left | Right>>] extends [never]
    ? Kind extends 'rearrange'
      ? Compose<Right, Decompose<Left, AssignAxes<S, Left>, Lengths>>
      : Compose<
          Right,
          WithNewAxes<
            Right,
            Decompose<Left, AssignAxes<S, Left>, Lengths & AnonymousLengths<Left>>,
            Lengths & AnonymousLengths<Right>
          >
        >
    : BadLength<keyof Lengths, Lengths, NamesIn<Left | Right>>
  : never;

type NamesIn<Terms extends unknown[]> = Exclude<Extract<Terms[number], unknown[]>[number], `${number}` | '...'>;

type AnonymousLengths<Terms extends unknown[]> = {
  [
    Name in Extract<Extract<Terms[number], unknown[]>[number], `${number}`>
  ]: Name extends `${infer Length extends number}` ? Length : never;
};

/** `Known` with the length of each name that only the right side has; or the reason why one has none. */
type WithNewAxes<Terms, Known, Lengths> = Known extends string
  ? Known
  : Terms extends [infer Term, ...infer Later]
    ? Term extends [infer Name extends string, ...infer Others]
      ? Name extends keyof Known
        ? WithNewAxes<[Others, ...Later], Known, Lengths>
        : Name extends keyof Lengths
          ? WithNewAxes<[Others, ...Later], Known & Record<Name, GivenLength<Option<Lengths, Name>>>, Lengths>
          : `give the length of '${Name}'`
      : WithNewAxes<Term extends '...' ? [[Term], ...Later] : Later, Known, Lengths>
    : Known;

/** The reason against each length that is sure to be given, and is for no axis or is no length. */
type BadLength<Name extends keyof Lengths, Lengths, Names> = Name extends string | number
  ? {} extends Pick<Lengths, Name>
    ? never
    : Lengths[Name] extends number
      ? Name extends Names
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

/** The shape that one of the three gives. */
export function applyEinops(kind: EinopsKind, pattern: string, shape: Shape, lengths: object): Shape {
  checkShape(shape);
  const reject = rejecter(pattern, [shape]);
  const [left, right] = parseEinops(pattern, kind);
  const known = givenLengths(lengths, [...left, ...right].flat(), reject);

  const [axes, rest] = assignAxes(shape, left, reject);
  if (left.includes('...')) known.set('...', rest);
  left.forEach((term, axis) => {
    if (term === '...') return;
    const group = `(${term.join(' ')})`;
    const to = term.flatMap((name) => known.get(name) ?? -1);
    if (to.indexOf(-1) !== to.lastIndexOf(-1)) reject(`give all lengths but one of ${group}`);
    const split = regroup([axes[axis]!], to) ?? reject(`length ${axes[axis]} does not split into ${group}`);
    term.forEach((name, position) => known.set(name, [split[position]!]));
  });

  const lengthsOf = (name: string): Shape => known.get(name) ?? reject(`give the length of '${name}'`);
  return right.flatMap((term) => (term === '...' ? lengthsOf(term) : Number(product(term.flatMap(lengthsOf)))));
}

/** The lengths that are known before the shape is seen: those that are given, and those of anonymous axes. */
function givenLengths(lengths: object, names: readonly string[], reject: Reject): Map<string, Shape> {
  if (Object(lengths) !== lengths) reject('give the lengths as an object', 'INVALID_ARGUMENT');
  const known = new Map<string, Shape>(names.filter(isAnonymous).map((name) => [name, [Number(name)]]));
  for (const [name, length] of Object.entries(lengths)) {
    if (length === undefined) continue;
    if (name === '...' || isAnonymous(name) || !names.includes(name))
      reject(`it has no axis '${name}'`, 'INVALID_ARGUMENT');
    if (!isLength(length)) reject(`'${name}' must be a whole number from 0`, 'INVALID_SHAPE');
    known.set(name, [length]);
  }
  return known;
}
