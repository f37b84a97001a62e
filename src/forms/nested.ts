import type { scalarTrait } from '../traits/symbols.js';
import type { Viewable } from '../traits/view.js';
import type { WrapperOf } from '../traits/wrappers.js';

/** What an iterable must be to be a container: not a string, not marked as a scalar, and not a keyed collection. */
export type ContainerKind = { readonly charAt?: never; readonly [scalarTrait]?: false } & (
  { readonly has?: never } | { readonly get?: never } | { readonly add: Function } | { readonly indexOf: Function }
);

/**
 * A parameter type: an `Element`, or containers of them of any rank, ragged or not.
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
  | (Iterable<Nested<Element>> & ContainerKind)
  | Viewable<Element>
  | WrapperOf<Element>;
