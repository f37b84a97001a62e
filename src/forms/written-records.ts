// Arguments that are written as object literals. The editor offers, inside one, the properties of every member of the
// parameter's type; and the compiler gives the literal `{}` the type that stands for any value, an array too.
import type { IsAny, Primitive } from 'type-fest';
import type { After, IsAssignableNow, IsNothingNow } from '../compiler/now.js';
import type { AnyValue } from '../inference/any-value.js';
import type { MaxTypeDepth } from '../limits.js';
import type { BelowArrays } from '../shape/generic/stand-in.js';
import type { IsScalar } from '../traits/is-scalar.js';
import type { Decrement, IsMappable } from '../traits/rows.js';
import type { ReadonlyNestedArray } from '../traits/shaped.js';
import type { Wrapper } from '../traits/wrappers.js';

/**
 * `Plain`, which names only items and arrays, where the argument `Given` holds no other container and an `Item` may be a
 * record; else `Accepted`. So the members that tell a `Set` from a `Map` are not offered inside a record.
 */
export type PlainForRecords<Key, Given, Item, Plain, Accepted> =
  HoldsNoRecord<After<Key, 0>, Item> extends true
    ? Accepted
    : IsNothingNow<Key, OtherContainers<BelowArrays<Given>>> extends true
      ? Plain
      : Accepted;

// The key is the same for every call, so the compiler can reuse its work.
type HoldsNoRecord<Key, Item> = IsAssignableNow<Key, Item, ReadonlyNestedArray<Primitive>>;

type OtherContainers<T> = T extends Wrapper ? T : true extends IsScalar<T> ? never : T;

/**
 * The arguments of a call, with a record in place of each `{}` where one is wanted. `Items` lists the item of each
 * parameter. An item that may be an array, as `object` may, leaves `{}` as it is.
 */
export type WithEmptyRecords<Key, Args, Items extends unknown[]> =
  HoldsNoRecord<After<Key, 0>, Items[number]> extends true
    ? Args
    : { [Index in keyof Args]: OrEmptyRecords<Key, Args[Index], Items[Index extends keyof Items ? Index : number]> };

/** One argument, as {@link WithEmptyRecords} gives it. One that is generic is left as it is. */
export type OrEmptyRecords<Key, Given, Item> =
  HoldsNoRecord<After<Key, 0>, Item> extends true
    ? Given
    : IsAssignableNow<Key, true, IsEmptyType<BelowArrays<Given>>> extends true
      ? true extends IsAssignableNow<Key, never[], Item> | IsAssignableNow<Key, IsOpenEnded<Given>, true>
        ? Given
        : EachEmptyAs<Given, EmptyRecord<Item>>
      : Given;

// Without `strictNullChecks`, `{}` itself admits any value too.
type IsOpenEnded<T> = AnyValue extends T ? ([T] extends [object] ? IsAny<T> : true) : false;

// No type of optional members admits a symbol.
type IsEmptyType<T> = T extends unknown ? ({} | symbol extends T ? true : false) : never;

/** The members of `Item` that need no property; else a record that has none of those needed. */
type EmptyRecord<Item> = [NeedingNothing<Item>] extends [never] ? { '~none'?: never } : NeedingNothing<Item>;

type NeedingNothing<Item> = Item extends object ? ({} extends Item ? Item : never) : never;

type EachEmptyAs<T, Record, Depth extends number = MaxTypeDepth> =
  IsOpenEnded<T> extends true
    ? T
    : T extends readonly unknown[]
      ? [IsMappable<T>, Depth] extends [true, 0] | [false, number]
        ? T
        : { [Index in keyof T]: EachEmptyAs<T[Index], Record, Decrement<Depth>> }
      : IsEmptyType<T> extends true
        ? Record
        : T;
