import type { Equals } from 'ts-toolbelt/out/Any/Equals.js';

/**
 * Whether the compiler holds two types to be identical. That tells `any` and `readonly` apart, which assignability does
 * not. It overlooks what follows a rest element, so do not ask it about shapes whose rank is partly known.
 *
 * ```ts
 * type IsMutual<A, B> = [A, B] extends [B, A] ? true : false;
 *
 * const failing: IsMutual<any[], number[]> = false; // compile error: not assignable to type 'true'
 * const fixed: IsIdentical<any[], number[]> = false;
 * ```
 */
// type-fest's `IsEqual` distributes over unions, which defeats `IsSameDeclaration`.
// The first condition waits for both types; without it the signatures are compared wherever this name is written.
export type IsIdentical<A, B> = [A, B] extends [unknown, unknown] ? (Equals<A, B> extends 1 ? true : false) : never;

/**
 * Whether two types come from one declaration, so that two classes with the same members can be told apart. A union
 * collapses only when its members are one type, and a real union is never identical to a single type.
 *
 * ```ts
 * class Cat { legs = 4; }
 * class Dog { legs = 4; }
 *
 * const failing: IsIdentical<Cat, Dog> = false; // compile error: not assignable to type 'true'
 * const fixed: IsSameDeclaration<Cat, Dog> = false;
 * ```
 */
export type IsSameDeclaration<A, B> = IsIdentical<A | B, A>;

/**
 * One `Exactly` extends another only if their arguments are the same. The compiler can tell that of type parameters
 * too, where it defers a test on bare lengths, so `K` agrees with `K` inside a generic function.
 *
 * ```ts
 * const failing = <K extends number>(): K extends K ? true : false => true; // compile error: not assignable
 * const fixed = <K extends number>(): Exactly<K> extends Exactly<K> ? true : false => true;
 * ```
 */
// An alias, not an interface: a declaration file that meets it can write it out, though it is not public.
export type Exactly<in out T, in out U = never> = (first: T, second: U) => [T, U];
