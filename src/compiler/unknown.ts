// Without `strictNullChecks`, `unknown` is assignable to every object type that requires no member, so that
// `unknown extends T` does not show that `T` is `unknown`.

/** Whether `T` is `unknown` itself. type-fest's `IsUnknown` needs `strictNullChecks`. */
export type IsUnknown<T> = unknown extends T ? ([T] extends [object] ? false : true) : false;
