import type { IsEqual } from 'type-fest';
import type { MAX_DEPTH } from '../limits.js';
import type { ItemOptions } from '../traits/item.js';
import type { Leaf, Open } from '../traits/open.js';
import type { View } from '../traits/view.js';

/**
 * The type of the items of a `T`, however they are nested: what a lifted function receives.
 *
 * @example
 * ```ts
 * type Cell = ElementOf<Set<number[]>>; // type: number
 * type Word = ElementOf<string | string[]>; // type: string
 * ```
 */
// The condition holds once the answer is known. Until then the type keeps this name, which a declaration file needs.
export type ElementOf<T, Options extends ItemOptions | undefined = {}> = [EachElement<T, Options>] extends [unknown]
  ? EachElement<T, Options>
  : never;

// Distributing lets the compiler work out the elements of a type parameter from its constraint.
type EachElement<T, Options> = T extends unknown ? Descend<Open<T, Options>, Options, never, []> : never;

// One level of the whole type at a time. A recursive type stops changing, or meets the run time's own limit.
type Descend<Level, Options, Found, Depth extends unknown[]> = [RowEntries<Level>] extends [never]
  ? Found | Items<Level>
  : Open<RowEntries<Level>, Options> extends infer Next
    ? true extends IsEqual<Level, Next> | (Depth['length'] extends typeof MAX_DEPTH ? true : false)
      ? Found | Items<Level>
      : Descend<Next, Options, Found | Items<Level>, [...Depth, 0]>
    : never;

type RowEntries<Level> = Level extends unknown[] ? Level[number] : never;

type Items<Level> = Level extends Leaf<infer Item> ? Item : Level extends View<infer Element> ? Element : never;
