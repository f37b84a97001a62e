// Holds shapes to their terms. The plain names are bound first, so that a formula may use one that comes after it.
import type { UnionToTuple } from 'type-fest';
import { type FormatShape, formatShape, type Shape } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { IsUnknownNumber } from '../common/length-agreement.js';
import { type Evaluate, evaluate, type Formula, isFormula } from '../signature/formula.js';
import { namesIn, type NamesInTerm } from './shape-terms.js';

/** One axis of one shape. */
interface AxisPlace<Key = string, S = Shape, Index = number, Term = string, Length = number> {
  readonly key: Key;
  readonly shape: S;
  readonly index: Index;
  readonly term: Term;
  readonly length: Length;
}

type KeyText = string | number;

type ShapeAtFault<Key, S extends unknown[]> = `${Key & KeyText} has shape ${FormatShape<S>}, but`;

/**
 * The first mismatch that the literal lengths of `Shapes` are sure to cause, or `never`. `Terms` has each key's terms, and
 * `Known` is a union of `[name, length]`. Twin of {@link matchShapes}.
 */
export type MatchFault<Terms, Shapes, Known> =
  AllPlaces<UnionToTuple<keyof Terms>, Terms, Shapes> extends infer Places
    ? Places extends unknown[]
      ? FirstFault<Places, BoundBy<Places, LiteralsAmong<Known>>>
      : Places
    : never;

type LiteralsAmong<Known> = Known extends [infer Name, infer Length]
  ? IsOneLiteral<Length> extends true
    ? [Name, Length, 'known']
    : never
  : never;

type IsOneLiteral<Length, All = Length> = Length extends number
  ? IsUnknownNumber<Length> extends true
    ? false
    : [All] extends [Length]
      ? true
      : false
  : false;

// A union only may fail, and nothing is known of the places in a shape of unknown rank.
type AllPlaces<Keys, Terms, Shapes, Done extends unknown[] = []> = Keys extends [
  infer Key extends keyof Terms,
  ...infer Rest,
]
  ? [Terms[Key], Shapes[Key & keyof Shapes], IsOneType<Terms[Key]>, IsOneType<Shapes[Key & keyof Shapes]>] extends [
      infer Own extends unknown[],
      readonly [...infer S],
      true,
      true,
    ]
    ? number extends S['length']
      ? AllPlaces<Rest, Terms, Shapes, Done>
      : PlacesOf<Key, S, Own, S> extends infer Places extends unknown[]
        ? AllPlaces<Rest, Terms, Shapes, [...Done, ...Places]>
        : ShapeMismatch<`${ShapeAtFault<Key, S>} must have rank ${RankWanted<Own>}`>
    : AllPlaces<Rest, Terms, Shapes, Done>
  : Done;

type IsOneType<T, All = T> = T extends unknown ? ([All] extends [T] ? true : false) : never;

type RankWanted<Terms extends unknown[]> = '...' extends Terms[number]
  ? Terms extends [unknown, ...infer AllButOne]
    ? `${AllButOne['length']} or more`
    : never
  : Terms['length'];

/** The places of a shape that have a literal length, or `false` if its rank does not fit. */
type PlacesOf<
  Key,
  S,
  Terms,
  Lengths extends unknown[],
  Passed extends unknown[] = [],
  Done extends unknown[] = [],
> = Terms extends [infer Term, ...infer Later]
  ? [Term, Lengths['length']] extends ['...', Later['length']]
    ? PlacesOf<Key, S, Later, Lengths, Passed, Done>
    : Lengths extends [infer Length, ...infer Rest]
      ? PlacesOf<
          Key,
          S,
          Term extends '...' ? Terms : Later,
          Rest,
          [...Passed, Length],
          [Term extends '...' | '_' | number ? false : true, IsOneLiteral<Length>] extends [true, true]
            ? [...Done, AxisPlace<Key, S, Passed['length'], Term, Length>]
            : Done
        >
      : false
  : Lengths extends []
    ? Done
    : false;

/** A union of `[name, length, the place that bound it]`. */
type BoundBy<Places, Bound> = Places extends [
  AxisPlace<infer Key, unknown, infer Index extends number, infer Term, infer Length>,
  ...infer Rest,
]
  ? BoundBy<
      Rest,
      Term extends Formula | `${number}` | NameOfEach<Bound>
        ? Bound
        : Bound | [Term, Length, `${Key & KeyText}[${Index}]`]
    >
  : Bound;

type NameOfEach<Bound> = Bound extends [infer Name, ...unknown[]] ? Name : never;

type WithoutPlaces<Bound> = Bound extends [infer Name, infer Length, unknown] ? [Name, Length] : never;

type FirstFault<Places, Bound> = Places extends [
  AxisPlace<infer Key, infer S extends unknown[], infer Index extends number, infer Term extends string, infer Length>,
  ...infer Rest,
]
  ? [NamesInTerm<Term>] extends [NameOfEach<Bound>]
    ? Length extends Evaluate<Term, WithoutPlaces<Bound>, 'exact'>
      ? FirstFault<Rest, Bound>
      : ShapeMismatch<`${ShapeAtFault<Key, S>} ${Key & KeyText}[${Index}] must be ${Term}${Origins<UnionToTuple<NamesInTerm<Term>>, Bound>}`>
    : FirstFault<Rest, Bound>
  : never;

type Origins<Names, Bound, Done extends string = ''> = Names extends [infer Name extends string, ...infer Rest]
  ? Extract<Bound, [Name, ...unknown[]]> extends [Name, infer Length extends number, infer Origin extends string]
    ? Origins<Rest, Bound, `${Done}; ${Name} is ${Length} in ${Origin}`>
    : never
  : Done;

/** A shape under its key, with the terms of its pattern. */
export interface Patterned {
  readonly key: string;
  readonly shape: Shape;
  readonly terms: readonly string[];
}

/** The length of each name, those that are `known` too; or throws if a shape does not fit. */
export function matchShapes(patterned: readonly Patterned[], known: ReadonlyMap<string, number>): Map<string, number> {
  const places = patterned.flatMap(placesOf);
  const lengths = new Map(known);
  const origins = new Map<string, string>();
  for (const { key, index, term, length } of places) {
    if (isFormula(term) || /^\d/.test(term) || lengths.has(term)) continue;
    lengths.set(term, length);
    origins.set(term, `${key}[${index}]`);
  }
  for (const place of places) {
    const { key, index, term } = place;
    const names = namesIn(term);
    const unbound = names.find((name) => !lengths.has(name));
    if (unbound)
      fail('INVALID_PATTERN', `the pattern for ${key} uses ${unbound}, which has no length; ${GIVE_A_LENGTH}`);
    if (evaluate(term, lengths, exactly) === place.length) continue;
    const reasons = names.map((name) => `; ${name} is ${lengths.get(name)} in ${origins.get(name) ?? 'known'}`);
    misfit(place, `${key}[${index}] must be ${term}${reasons.join('')}`);
  }
  return lengths;
}

/** The advice for a name that only formulas use. */
export const GIVE_A_LENGTH = 'give it an axis of its own, or pass it in known';

const exactly = (quotient: number): number => (Number.isInteger(quotient) ? quotient : NaN);

function misfit({ key, shape }: Pick<AxisPlace, 'key' | 'shape'>, reason: string): never {
  return fail('SHAPE_MISMATCH', `${key} has shape ${formatShape(shape)}, but ${reason}`);
}

/** The places of a shape that its terms say something of, or throws if its rank does not fit. */
function placesOf(patterned: Patterned): AxisPlace[] {
  const { key, shape, terms } = patterned;
  const ellipsis = terms.indexOf('...');
  const surplus = shape.length - terms.length;
  if (ellipsis < 0 ? surplus !== 0 : surplus < -1)
    misfit(patterned, `must have rank ${ellipsis < 0 ? terms.length : `${terms.length - 1} or more`}`);
  return terms.flatMap((term, position) => {
    const index = position > ellipsis ? position + surplus : position;
    return term === '...' || term === '_' ? [] : { key, shape, index, term, length: shape[index]! };
  });
}
