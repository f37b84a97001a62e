import type { AsSubtype } from '../inference/bound.js';
import type { IsDeferredNow } from '../inference/now.js';
import type { Option, OrUnset } from '../inference/optional.js';
import type { AnyValue } from '../inference/unknown.js';
import type { Parameterized, ParameterizedSettings } from '../traits/generic/parameters.js';
import type { StageNow } from '../traits/generic/stage.js';
import type { AfterSettings, Narrowed, NarrowedMember, Narrowing, Passed } from '../traits/narrowing.js';
import type { ElementGuard, KnownHasShape, ShapePattern } from './has-shape.js';
import type { Proven } from './proven.js';

/**
 * What is left of a `T` that has passed `hasShape` or `assertShape`. The compiler shows it where `T` is generic.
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
> = T extends infer Member & AfterSettings<{ isItem: IsElement }, Pattern>
  ? NarrowedMember<PassShape, T, Member, { isItem: IsElement }, KnownPattern<Member, Pattern>>
  : never;

/** The {@link GuardPredicate} of those functions. It describes the elements too, so no type parameter is answered early. */
export type ShapePredicate<Now, T, Pattern extends ShapePattern, IsElement extends ElementGuard> =
  StageNow<
    Now,
    Parameterized<T, 'fixed'> | ParameterizedSettings<{ isItem: IsElement }, Pattern>,
    never
  > extends infer Stage
    ? Stage extends 'exact'
      ? AsSubtype<T, Proving<T, Pattern, IsElement>>
      : NarrowedByShape<T, Pattern, IsElement>
    : never;

interface PassShape extends Narrowing {
  name: 'PassShape';
  mark: this['detail'] extends readonly [unknown, ...unknown[]] ? Passed<'hasShape'> : unknown;
  member: Proving<this['subject'], this['detail'], Option<this['options'], 'isItem'>>;
}

// A pattern of unknown length proves nothing.
type Proving<T, Given, IsElement> = [Given] extends [infer Pattern extends ShapePattern]
  ? number extends Pattern['length']
    ? T
    : Fitting<T, Pattern, IsElement>
  : T;

/** The members of `T` that may fit, with what the check proves about each. */
type Fitting<T, Pattern extends ShapePattern, IsElement, All = T> = T extends unknown
  ? boolean extends KnownHasShape<T, Pattern, IsElement>
    ? Distinct<T, Proven<T, Pattern, Guarded<OrUnset<IsElement>>>, All>
    : KnownHasShape<T, Pattern, IsElement> extends true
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
