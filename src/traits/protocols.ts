import type { AnyValue } from '../inference/any-value.js';
import { hasMethod } from './members.js';
import type { TraitPredicate } from './narrowed-by-trait.js';

/** `true` if every `T` is a `Protocol`, `boolean` if `T` admits `Example`, which is one, and else `false`. */
type Follows<T, Protocol, Example> = AnyValue extends T
  ? boolean
  : T extends Protocol
    ? true
    : Example extends T
      ? boolean
      : false;

/**
 * Whether a `T` has an iterator. This is the bare protocol: a string is iterable, and a scalar.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Text = IsIterable<string>; // type: true
 * type Unsettled = IsIterable<number | number[]>; // type: boolean
 * ```
 */
export type IsIterable<T> = AnyValue extends T
  ? boolean
  : T extends Iterable<unknown>
    ? true
    : string extends T
      ? boolean
      : MayHideIterator<T> extends true
        ? boolean
        : false;

/**
 * Whether a value has an iterator, which is not started.
 *
 * @signature `isIterable(value: unknown): boolean`
 * @param value - Any value.
 * @returns Whether it is iterable, as a string is too. The type of `value` narrows in both branches.
 * @throws Nothing.
 * @category Traits
 *
 * @example
 * ```ts
 * isIterable('cat'); // => true
 * isIterable(7); // => false
 * ```
 */
export function isIterable<T, Now = {}>(value: T): value is TraitPredicate<Now, T, 'isIterable'> {
  return hasMethod(value, Symbol.iterator);
}

/**
 * Whether a `T` has an async iterator.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Stream = IsAsyncIterable<AsyncGenerator<number>>; // type: true
 * ```
 */
export type IsAsyncIterable<T> = Follows<T, AsyncIterable<unknown>, AsyncGenerator<never, never>>;

/**
 * Whether a value has an async iterator, which is not started.
 *
 * @signature `isAsyncIterable(value: unknown): boolean`
 * @param value - Any value.
 * @returns Whether it is async iterable. The type of `value` narrows in both branches.
 * @throws Nothing.
 * @category Traits
 *
 * @example
 * ```ts
 * isAsyncIterable((async function* () {})()); // => true
 * isAsyncIterable([1, 2]); // => false
 * ```
 */
export function isAsyncIterable<T, Now = {}>(value: T): value is TraitPredicate<Now, T, 'isAsyncIterable'> {
  return hasMethod(value, Symbol.asyncIterator);
}

/**
 * Whether a `T` is a function or a class.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Callback = IsCallable<() => void>; // type: true
 * ```
 */
export type IsCallable<T> = Follows<T, Function, () => never>;

/**
 * Whether a value is a function or a class.
 *
 * @signature `isCallable(value: unknown): boolean`
 * @param value - Any value.
 * @returns Whether it is a function. The type of `value` narrows in both branches.
 * @throws Nothing.
 * @category Traits
 *
 * @example
 * ```ts
 * isCallable(Math.abs); // => true
 * isCallable({}); // => false
 * ```
 */
export function isCallable<T, Now = {}>(value: T): value is TraitPredicate<Now, T, 'isCallable'> {
  return typeof value === 'function';
}

/** Whether a type that names no iterator is one that an array, a typed array or a generator has too. */
export type MayHideIterator<T> = never[] extends T
  ? true
  : Generator<never, never> extends T
    ? true
    : MayBeTypedArray<T>;

/** Whether a `T` that is no array may be a typed array, as an `ArrayBufferView` may. */
export type MayBeTypedArray<T> = ArrayBufferView extends T
  ? true
  : T extends DataView
    ? false
    : T extends ArrayBufferView
      ? true
      : false;
