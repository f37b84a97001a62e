import type { scalarTrait } from '../traits/symbols.js';
import type { Viewable } from '../traits/view.js';
import type { WrapperOf } from '../traits/wrappers.js';

/**
 * The member of {@link Nested} and its relatives for any iterable that is neither a string nor marked as a scalar.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * const tags: Collection<string> = new Set(['a']);
 * ```
 */
export interface Collection<Entry> extends Iterable<Entry> {
  readonly charAt?: never;
  readonly [scalarTrait]?: false;
}

/** What a collection must be so as not to be a keyed one. */
// Each names the iterator, or a guard on a generic value would take it, and so the collection, for a record.
export type Unkeyed =
  | { readonly has?: never; [Symbol.iterator]?: unknown }
  | { readonly get?: never; [Symbol.iterator]?: unknown }
  | { readonly add: Function; [Symbol.iterator]?: unknown }
  | { readonly indexOf: Function; [Symbol.iterator]?: unknown };

/**
 * A parameter type: an `Element`, or containers of them of any rank, ragged or not.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * const count = (words: Nested<string>) => sizeOf(words);
 * count('cat'); // => 1
 * count([new Set(['a', 'b']), ['c', 'd']]); // => 4
 * ```
 */
export type Nested<Element> =
  | Element
  | readonly [Nested<Element>, ...Nested<Element>[]] // Makes a literal keep its length where this type constrains a type parameter.
  | readonly Nested<Element>[]
  | (Collection<Nested<Element>> & Unkeyed)
  | Viewable<Element>
  | WrapperOf<Element>;
