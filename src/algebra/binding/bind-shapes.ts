import type { RequiredKeysOf } from 'type-fest';
import type { Sym } from '../../arithmetic/sym.js';
import type { OrBound } from '../../compiler/bound.js';
import type { After } from '../../compiler/now.js';
import { formatShape, isLength, type Shape } from '../../core.js';
import { fail, rejectArgument, type ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { Restored } from '../common/generic/from-symbols.js';
import type { ParametersWithin, WithSymbols } from '../common/generic/to-symbols.js';
import type { Evaluate, Formula } from '../signature/formula.js';
import { type GIVE_A_LENGTH, type MatchFault, matchShapes } from './match-shapes.js';
import { type AxesPattern, type NamesInTerm, type ReadShapeTerms, readTerms } from './shape-terms.js';

const SAME_KEYS = 'give the patterns and the shapes the same keys';

/**
 * `{ shapes, lengths }`, typed in {@link Sym}s; a `ShapeMismatch` if a pattern is malformed, or literal `Shapes` cannot fit.
 * Twin of {@link bindShapes}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Cache = BindShapes<{ ids: 'b t'; cache: 'b t+1' }>['shapes']['cache']; // type: [Sym<'b'>, Sym<'t+1'>]
 * ```
 */
export type BindShapes<
  Patterns extends { readonly [Key in keyof Patterns]: string | readonly (number | string | null)[] },
  Shapes = { [Key in keyof Patterns]: number[] },
  Known = {},
> =
  BoundNow<{}, Patterns, Shapes, Known> extends infer Result
    ? OrBound<
        Result,
        Result,
        { shapes: { -readonly [Key in keyof Patterns]: number[] }; lengths: Record<string, number> }
      >
    : never;

// A length that is a type parameter goes through as a symbol. Anything else that is generic is waited for.
type BoundNow<Key, Patterns, Shapes, Known> = (
  WithSymbols<Key, [Patterns, Known], []> extends [[infer Plain, infer Given], infer Table]
    ? WithParameters<WithLengths<TermsByKey<Plain>, Shapes, Given extends object ? Given : {}>, Table>
    : After<ParametersWithin<[Patterns, Known]>, never>
) extends infer Result
  ? Result
  : never;

// The condition leaves the records without a name, which a hover would show.
type WithParameters<Result, Table> =
  Result extends Bindings<infer Shapes, infer Lengths, infer Others>
    ? {
        shapes: { [Key in keyof Shapes]: Restored<Shapes[Key], Table> };
        lengths: { [Name in keyof Lengths]: Restored<Lengths[Name], Table> } & Others;
      }
    : Result;

interface Bindings<Shapes, Lengths, Others> {
  shapes: Shapes;
  /** The lengths of the names that are sure to be bound. */
  lengths: Lengths;
  /** An index signature, if other names may be. */
  others: Others;
}

type TermsByKey<Patterns> = { -readonly [Key in keyof Patterns]: ReadShapeTerms<Patterns[Key], Key> };

type WithLengths<Terms, Shapes, Known> = Known extends unknown
  ? UnlessFault<
      Malformed<Terms, keyof Terms>,
      UnlessFault<
        | UnpairedKey<Terms, Shapes>
        | UnboundName<Terms, keyof Terms, PlainNames<Terms> | keyof Known | OtherNames<Terms>>,
        UnlessFault<MatchFault<Terms, Shapes, AsPairs<Known>>, BindingsOf<Terms, Known>>
      >
    >
  : never;

type UnlessFault<Fault, Otherwise> = [Fault] extends [never] ? Otherwise : Fault;

// A pattern of union type only may be malformed, unless each member is.
type Malformed<Terms, Key extends keyof Terms> = Key extends unknown
  ? [Terms[Key]] extends [ShapeMismatch]
    ? Terms[Key]
    : never
  : never;

type UnpairedKey<Terms, Shapes> = string extends keyof Terms | keyof Shapes
  ? never
  : | Lacking<Exclude<RequiredKeysOf<Terms & object>, keyof Shapes>, 'shape'>
    | Lacking<Exclude<RequiredKeysOf<Shapes & object>, keyof Terms>, 'pattern'>;

type Lacking<Key, What extends string> = Key extends string | number
  ? ShapeMismatch<`${Key} has no ${What}; ${typeof SAME_KEYS}`>
  : never;

type EachTerm<Terms> = Terms extends unknown[] ? Terms[number] : never;

type PlainNames<Terms> = NamesInTerm<Exclude<EachTerm<Terms[keyof Terms]>, Formula>>;

/** `string` if a pattern is no literal, and so may bind any name. */
type OtherNames<Terms> = false extends Terms[keyof Terms] ? string : never;

type UnboundName<Terms, Key extends keyof Terms, Names> = Key extends string | number
  ? WithoutLength<Key, Exclude<NamesInTerm<EachTerm<Terms[Key]>>, Names>>
  : never;

type WithoutLength<Key extends string | number, Name> = Name extends string
  ? ShapeMismatch<`the pattern for ${Key} uses ${Name}, which has no length; ${typeof GIVE_A_LENGTH}`>
  : never;

type AsPairs<Lengths, Name = keyof Lengths> = Name extends keyof Lengths ? [Name, Lengths[Name]] : never;

/** The names that every member of a union of terms uses. */
type SureNamesIn<Terms, Name = NamesInTerm<EachTerm<Terms>>> = Name extends unknown
  ? false extends (Terms extends unknown ? (Name extends NamesInTerm<EachTerm<Terms>> ? true : false) : never)
    ? never
    : Name
  : never;

type UsedNames<Terms> = {
  [Key in keyof Terms]-?: {} extends Pick<Terms, Key> ? never : SureNamesIn<Exclude<Terms[Key], ShapeMismatch>>;
}[keyof Terms];

// A known length keeps its type, unless that says nothing.
type LengthNamed<Name, Known> =
  Name extends RequiredKeysOf<Known & object>
    ? number extends Known[Name & keyof Known]
      ? Sym<Name & string>
      : Known[Name & keyof Known] extends number
        ? Known[Name & keyof Known]
        : Sym<Name & string>
    : Sym<Name & string>;

type KnownNames<Known> = {
  [Name in keyof Known]-?: Known[Name] extends number ? (string extends Name ? never : Name) : never;
}[keyof Known];

type BindingsOf<Terms, Known> = Bindings<
  { [Key in keyof Terms]: ShapeOfTerms<Terms[Key], BoundPairs<NamesInTerm<EachTerm<Terms[Key]>>, Known>> },
  { [Name in Extract<UsedNames<Terms> | KnownNames<Known>, string>]: LengthNamed<Name, Known> },
  string extends OtherNames<Terms> | keyof Known ? Record<string, number> : unknown
>;

type BoundPairs<Name, Known> = Name extends unknown ? [Name, LengthNamed<Name, Known>] : never;

type ShapeOfTerms<Terms, Bound, Done extends unknown[] = []> = Terms extends [infer Term, ...infer Later]
  ? ShapeOfTerms<Later, Bound, Term extends '...' ? [...Done, ...number[]] : [...Done, LengthOfTerm<Term, Bound>]>
  : Terms extends []
    ? Done
    : Terms extends false
      ? number[]
      : Exclude<Terms, ShapeMismatch>;

type LengthOfTerm<Term, Bound> = Term extends number
  ? Term
  : Term extends '_'
    ? number
    : Term extends Formula | `${number}`
      ? OrUnknown<Evaluate<Term, Bound, 'exact'>>
      : Extract<Bound, [Term, unknown]>[1];

type OrUnknown<Length> = Length extends number ? Length : number;

/**
 * Checks shapes that come from outside, such as a model's inputs, and names their lengths. One name has one length in the
 * whole call.
 *
 * A pattern is text, such as `'b 4 t+1 d'`, or a list, such as `[2, 'batch', 64]`. An axis is a length, a name, `_`, a formula
 * of names that are bound elsewhere, or one `...` for any axes. A pattern that is no literal gives `number[]`.
 *
 * @signature `bindShapes<Patterns, Shapes, Known>(patterns: Patterns, shapes: Shapes, known?: Known): BindShapes<Patterns, Shapes, Known>`
 * @param patterns - A pattern under each key.
 * @param shapes - A list of lengths under each of the same keys.
 * @param known - The `lengths` of an earlier call.
 * @returns `shapes`, a copy of each shape, and `lengths`, the length of each name.
 * @throws `SHAPE_MISMATCH` if a shape does not fit its pattern. The message names the places that disagree.
 * @throws `INVALID_PATTERN` for a malformed pattern, or a name that only formulas use.
 * @throws `INVALID_ARGUMENT` if a key has no shape or no pattern.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * const dims: Record<'ids' | 'cache', number[]> = { ids: [2, 5], cache: [2, 6, 8] };
 * const { shapes, lengths } = bindShapes({ ids: 'b t', cache: 'b t+1 8' }, dims);
 * shapes.cache; // type: [Sym<'b'>, Sym<'t+1'>, 8] => [2, 6, 8]
 * lengths.t; // type: Sym<'t'> => 5
 * bindShapes({ ids: 'b t', cache: 'b t 8' }, dims); // throws: cache[1] must be t; t is 5 in ids[1]
 * ```
 */
export function bindShapes<
  const Patterns extends { readonly [Key in keyof Patterns]: string | readonly (number | string | null)[] },
  const Shapes extends { readonly [Key in keyof Shapes]: Shape },
  const Known extends { readonly [Name in keyof Known]: number | undefined } | undefined = {},
>(
  this: RequireShape<BindShapes<Patterns, Shapes, Known>>,
  ...args: [patterns: Patterns, shapes: Shapes] | [patterns: Patterns, shapes: Shapes, known: Known]
): Exclude<BindShapes<Patterns, { [Key in keyof Patterns]: number[] }, Known>, ShapeMismatch>;
export function bindShapes(
  patterns: Record<string, AxesPattern>,
  shapes: Record<string, Shape>,
  known: Record<string, number | undefined> = {},
): { shapes: Record<string, number[]>; lengths: Record<string, number> } {
  const [patternOf, shapeOf] = [entriesOf('patterns', patterns), entriesOf('shapes', shapes)];
  for (const key of shapeOf.keys())
    if (!patternOf.has(key)) fail('INVALID_ARGUMENT', `${key} has no pattern; ${SAME_KEYS}`);
  const patterned = [...patternOf].map(([key, pattern]) => {
    const terms = readTerms(pattern, key);
    const shape = shapeOf.get(key) ?? fail('INVALID_ARGUMENT', `${key} has no shape; ${SAME_KEYS}`);
    if (!Array.isArray(shape) || ![...shape].every(isLength))
      fail('INVALID_SHAPE', `${key} has shape ${formatShape(shape)}; use an array of whole numbers from 0`);
    return { key, terms, shape: [...shape] };
  });
  const lengths = entriesOf('known', known);
  for (const [name, length] of lengths) {
    if (!isLength(length)) fail('INVALID_SHAPE', `${name} is ${String(length)} in known; use a whole number from 0`);
  }
  return {
    shapes: Object.fromEntries(patterned.map(({ key, shape }) => [key, shape])),
    lengths: Object.fromEntries(matchShapes(patterned, lengths)),
  };
}

/** The entries of a record that are not `undefined`, or throws if it is no record. */
function entriesOf<Value>(name: string, record: Record<string, Value | undefined>): Map<string, Value> {
  if (Object(record) !== record || Symbol.iterator in record)
    rejectArgument(name, record, 'a record, such as { x: … }');
  return new Map(Object.entries(record).filter((entry): entry is [string, Value] => entry[1] !== undefined));
}
