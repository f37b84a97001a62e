/**
 * Whether `T` is `unknown` itself. Without `strictNullChecks`, `unknown` is assignable to every object type that requires no
 * member, so `unknown extends T` does not show that; nor does type-fest's `IsUnknown`.
 *
 * ```ts loose
 * const failing: unknown extends {} ? true : false = false; // compile error: not assignable to type 'true'
 * const fixed: IsUnknown<{}> = false;
 * ```
 */
export type IsUnknown<T> = unknown extends T ? ([T] extends [object] ? false : true) : false;
