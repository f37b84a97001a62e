import type { Primitive, TypedArray } from 'type-fest';
import type { IsAssignableNow, IsDeferredNow } from '../compiler/now.js';
import type { AnyValue } from '../inference/any-value.js';
import type { Option, OrUnset } from '../inference/optional.js';
import type { AsSubtype } from '../inference/restated.js';
import type { StageNow } from '../traits/generic/stage-of.js';
import type { Parameterized, ParameterizedSettings } from '../traits/generic/type-parameters.js';
import type { AfterSettings, Narrowed, NarrowedMember, Narrowing, Passed } from '../traits/narrowing.js';
import type { KnownHasShape } from './pattern-fit.js';
import type { Proven } from './proven.js';
import type { ElementGuard, HasShapeOptions, ShapeChecks, ShapePattern } from './shape-pattern.js';

/**
 * What is left of a `T` that has passed `hasShape` or `assertShape`. The compiler shows it where `T` is generic.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Pair = NarrowedByShape<string | string[], [2]>; // type: [string, string]
 * ```
 */
export type NarrowedByShape<
  T,
  Pattern extends ShapePattern,
  IsElement extends ElementGuard = undefined,
  Options extends HasShapeOptions | undefined = {},
> = T extends infer Member & AfterSettings<ShapeChecks<IsElement, Options>, Pattern>
  ? NarrowedMember<PassShape, T, Member, ShapeChecks<IsElement, Options>, KnownPattern<Member, Pattern>>
  : never;

/** The {@link GuardPredicate} of those functions. It describes the elements too, so no type parameter is answered early. */
export type ShapePredicate<
  Now,
  T,
  Pattern extends ShapePattern,
  IsElement extends ElementGuard,
  Options extends HasShapeOptions | undefined,
> =
  StageNow<
    Now,
    Parameterized<T, 'fixed'> | ParameterizedSettings<ShapeChecks<IsElement, Options>, Pattern>,
    never
  > extends infer Stage
    ? Stage extends 'exact'
      ? AsSubtype<T, Proving<T, Pattern, IsElement, Option<Options, 'plain'>>>
      : NarrowedByShape<T, Pattern, IsElement, Options>
    : never;

interface PassShape extends Narrowing {
  name: 'PassShape';
  proof: Proving<
    unknown,
    this['detail'],
    Option<this['options'], 'isItem'>,
    IsPlainAnyway<this['subject'], this['detail'], this['options']>
  > &
    (this['detail'] extends readonly [unknown, ...unknown[]] ? Passed<'hasShape'> : unknown);
  member: Proving<this['subject'], this['detail'], Option<this['options'], 'isItem'>, Option<this['options'], 'plain'>>;
}

// Typed arrays are left out where the subject has none: their members would hide its type parameters.
type IsPlainAnyway<T, Pattern, Options> =
  IsAssignableNow<Options, T, PlainAlong<Pattern>> extends true ? true : Option<Options, 'plain'>;

/** What has only plain arrays, or primitives, on the axes of a pattern. */
type PlainAlong<Pattern> = Pattern extends readonly [unknown, ...infer Inner]
  ? Primitive | readonly PlainAlong<Inner>[]
  : unknown;

// A pattern of unknown length proves nothing.
type Proving<T, Given, IsElement, Plain> = [Given] extends [infer Pattern extends ShapePattern]
  ? number extends Pattern['length']
    ? T
    : Fitting<T, Pattern, IsElement, Plain>
  : T;

/** The members of `T` that may fit, with what the check proves about each. */
type Fitting<T, Pattern extends ShapePattern, IsElement, Plain, All = T> = T extends unknown
  ? boolean extends KnownHasShape<T, Pattern, IsElement, Plain>
    ? Distinct<T, Proven<T, Pattern, Guarded<OrUnset<IsElement>>, [Plain] extends [true] ? never : TypedArray>, All>
    : KnownHasShape<T, Pattern, IsElement, Plain> extends true
      ? T
      : never
  : never;

type Guarded<IsElement> = IsElement extends (value: unknown) => value is infer Element ? Element : unknown;

// A type that covers this member or any other of `All` needs the mark, so that they stay in the other branch too.
type Distinct<T, Narrow, All> = AnyValue extends T
  ? AnyValue extends Narrow
    ? Narrowed<T, boolean, 'hasShape', unknown>
    : Narrow
  : [T] extends [Narrow]
    ? T & Passed<'hasShape'>
    : [Extract<All, Narrow>] extends [never]
      ? Narrow
      : Narrow & Passed<'hasShape'>;

/** A pattern, less what is generic in it. */
type KnownPattern<Key, Pattern extends ShapePattern> =
  IsDeferredNow<Key, Pattern> extends true
    ? ShapePattern
    : IsDeferredNow<Key, Pattern[number]> extends true
      ? { [Axis in keyof Pattern]: '_' }
      : Pattern;
