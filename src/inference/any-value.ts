// Without `strictNullChecks`, `unknown` is assignable to every object type that requires no member, so that
// `unknown extends T` does not show that `T` is `unknown`.

/** In `AnyValue extends T`, asks whether a `T` may be anything at all. No type of optional members admits a symbol. */
export type AnyValue = {} | symbol | null | undefined;
