/** Whether the compiler holds two types to be identical, which is stricter than each being assignable to the other. */
// type-fest's `IsEqual` distributes over unions, which defeats `IsSameDeclaration`.
// The first condition waits for both types; without it the signatures are compared wherever this name is written.
export type IsIdentical<A, B> = [A, B] extends [unknown, unknown]
  ? (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2
    ? true
    : false
  : never;

/**
 * Whether two types come from one declaration, so that two classes with the same members can be told apart. A union
 * collapses only when its members are one type, and a real union is never identical to a single type.
 */
export type IsSameDeclaration<A, B> = IsIdentical<A | B, A>;
