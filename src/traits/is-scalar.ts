import type { Primitive } from 'type-fest';
import type { AnyValue } from '../inference/any-value.js';
import type { KnownOnly } from '../inference/gate.js';
import type { IfScalar, StageNow } from './generic/stage-of.js';
import type { Parameterized } from './generic/type-parameters.js';
import { hasMethod, isObject } from './members.js';
import type { TraitPredicate } from './narrowed-by-trait.js';
import type { MayHideIterator } from './protocols.js';
import { containerTrait, loopRank, scalarTrait } from './symbols.js';

/**
 * Whether a `T` is one item: `true`, `false`, or `boolean` where the type admits both.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Text = IsScalar<string>; // type: true
 * type Row = IsScalar<readonly number[]>; // type: false
 * type Unsettled = IsScalar<Iterable<string>>; // type: boolean
 * ```
 */
export type IsScalar<T> = AnyValue extends T
  ? boolean
  : T extends Primitive | void
    ? true
    : T extends { readonly [loopRank]: infer Rank }
      ? IsZero<Rank>
      : typeof scalarTrait extends keyof T
        ? ByScalarTrait<T[typeof scalarTrait], T>
        : ByKind<T>;

type IsZero<Rank> = number extends Rank ? boolean : Rank extends 0 ? true : false;

type ByScalarTrait<Trait, T> = Trait extends true ? true : ByKind<T>;

type ByKind<T> = T extends readonly unknown[] | { [containerTrait](): unknown }
  ? false
  : T extends Iterable<infer Entry>
    ? ByIterableKind<T, Entry>
    : typeof containerTrait extends keyof T
      ? boolean
      : MayHideIterator<T> extends true
        ? boolean
        : true;

// The entries are compared too: deep inside another comparison, the compiler may have assumed that a string is a `T`.
type ByIterableKind<T, Entry> =
  // oxlint-disable-next-line no-wrapper-object-types -- A boxed string is meant.
  T extends String
    ? true
    : T extends { get: Function; has: Function }
      ? T extends { add: Function } | { indexOf: Function }
        ? false
        : true
      : string extends T
        ? string extends Entry
          ? boolean
          : false
        : false;

/**
 * Whether a `T` holds many items: the opposite of {@link IsScalar}.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Tags = IsContainer<Set<string>>; // type: true
 * type Table = IsContainer<Map<string, number>>; // type: false
 * ```
 */
export type IsContainer<T> = Not<IsScalar<T>>;

type Not<Verdict> = Verdict extends true ? false : true;

/** As the type of `this`, sends an argument to the next overload if the constraints of its type parameters do not settle the guard. */
type SettledOnly<Now, T> = StageNow<Now, Parameterized<T, 'entry', 0>, 'entry'> extends 'bound' ? never : unknown;

/** In a parameter's union, infers the scalar trait of the argument, which a subclass of `Array` may have. */
type Marked<Trait> = { readonly [scalarTrait]: Trait };

/** As the type of `this`, sends an argument that is {@link Marked} to the next overload. */
type UnlessMarked<Trait> = [Trait] extends [never] ? unknown : never;

/**
 * Whether a value is one item. Primitives, strings, keyed collections such as `Map`, and whatever is not iterable are.
 *
 * @signature `isScalar(value: unknown): boolean`
 * @param value - Any value.
 * @returns Whether it is one item. The type of `value` narrows in both branches.
 * @throws Nothing.
 * @category Traits
 *
 * @example
 * ```ts
 * const shout = (text: string | readonly string[]) => (isScalar(text) ? text.toUpperCase() : text.join(' '));
 * shout('cat'); // => 'CAT'
 * isScalar(new Map()); // => true
 * ```
 */
export function isScalar<T, Now = {}>(this: SettledOnly<Now, T>, value: T): value is TraitPredicate<Now, T, 'isScalar'>;
/** Whether a value is one item. This form narrows a generic item, or array of them, in both branches. */
export function isScalar<Item, Trait = never>(
  this: IfScalar<Item, UnlessMarked<Trait>, never>,
  value: Item | readonly Item[] | Marked<Trait> | Primitive,
): value is Item | Primitive;
/** Whether a value is one item. Primitives, strings, keyed collections and whatever is not iterable are. */
export function isScalar<T, Now = {}>(value: T): value is TraitPredicate<Now, T, 'isScalar'>;
export function isScalar(value: unknown): boolean {
  return !isContainer(value);
}

/**
 * Whether a value holds many items: an array, a typed array, a `Set`, a generator, a {@link View} or any other iterable
 * but a string or a keyed collection.
 *
 * @signature `isContainer(value: unknown): boolean`
 * @param value - Any value.
 * @returns Whether it is a container of items. The type of `value` narrows in both branches.
 * @throws Nothing.
 * @category Traits
 *
 * @example
 * ```ts
 * isContainer(new Float64Array(3)); // => true
 * isContainer('cat'); // => false
 * ```
 */
export function isContainer<T, Now = {}>(this: KnownOnly<T>, value: T): value is TraitPredicate<Now, T, 'isContainer'>;
/** Whether a value holds many items. This form narrows a generic item, or array of them, in both branches. */
export function isContainer<Item, Trait = never>(
  this: IfScalar<Item, UnlessMarked<Trait>, never>,
  value: Item | readonly Item[] | Marked<Trait>,
): value is readonly Item[];
/** Whether a value holds many items: a view, or any iterable but a string or a keyed collection. */
export function isContainer<T, Now = {}>(value: T): value is TraitPredicate<Now, T, 'isContainer'>;
export function isContainer(value: unknown): boolean {
  if (!isObject(value) || value[scalarTrait] === true) return false;
  if (Array.isArray(value) || hasMethod(value, containerTrait)) return true;
  if (!hasMethod(value, Symbol.iterator)) return (value[loopRank] as number) > 0;
  const isKeyed =
    hasMethod(value, 'get') && hasMethod(value, 'has') && !hasMethod(value, 'add') && !hasMethod(value, 'indexOf');
  // The tag, unlike `instanceof`, also finds a boxed string from another realm.
  return !isKeyed && Object.prototype.toString.call(value) !== '[object String]';
}
