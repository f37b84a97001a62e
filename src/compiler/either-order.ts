import type { Exactly } from './identity.js';

/**
 * In what a conditional type checks, it makes two uses of that type alike when their arguments are swapped. `Orders` holds
 * the arguments in each order, and the branches must name them only through it.
 *
 * ```ts
 * type Ordered<A, B> = Exactly<[A, B] | [B, A]> & After<A | B, unknown> extends infer Both ? [Both] : never;
 * type Unordered<A, B> = EitherOrder<[A, B] | [B, A]> & After<A | B, unknown> extends infer Both ? [Both] : never;
 *
 * const failing = <A, B>(): IsSameNow<{}, Ordered<A, B>, Ordered<B, A>> => true; // compile error: not assignable
 * const fixed = <A, B>(): IsSameNow<{}, Unordered<A, B>, Unordered<B, A>> => true;
 * ```
 */
// The compiler compares two uses of an alias argument by argument, and looks no further unless it distrusts that shortcut.
// A generic rest parameter makes it do so.
export type EitherOrder<Orders extends unknown[]> = (...order: Orders) => Exactly<Orders>;
