import type { Equals } from 'ts-toolbelt/out/Any/Equals.js';

/** Whether the compiler holds two types to be identical, which is stricter than each being assignable to the other. */
// type-fest's `IsEqual` distributes over unions, which defeats `IsSameDeclaration`.
// The first condition waits for both types; without it the signatures are compared wherever this name is written.
export type IsIdentical<A, B> = [A, B] extends [unknown, unknown] ? (Equals<A, B> extends 1 ? true : false) : never;

/**
 * Whether two types come from one declaration, so that two classes with the same members can be told apart. A union
 * collapses only when its members are one type, and a real union is never identical to a single type.
 */
export type IsSameDeclaration<A, B> = IsIdentical<A | B, A>;

/**
 * One `Exactly` extends another only if their arguments are the same. The compiler can tell that of type parameters
 * too, where it defers a test on bare lengths, so `K` agrees with `K` inside a generic function.
 */
// An alias, not an interface: a declaration file that meets it can write it out, though it is not public.
export type Exactly<in out T, in out U = never> = (first: T, second: U) => [T, U];
