/**
 * A conditional type that does not keep the name of its alias while it is deferred. To compare two by name, the compiler
 * first measures the alias's variance, by computing it on marker types. For a large recursion that takes tens of thousands
 * of instantiations. A private type has no use for its name.
 *
 * ```ts
 * type Named<T, Mode> = T extends 1 ? (Mode extends 'a' ? 1 : 2) : 0;
 * type Unnamed<T, Mode> = Nameless<T extends 1 ? (Mode extends 'a' ? 1 : 2) : 0>;
 *
 * const failing = <T>(x: Named<T, 'b'>): Named<T, 'c'> => x; // compile error: '"b"' is not assignable to type '"c"'
 * const fixed = <T>(x: Unnamed<T, 'b'>): Unnamed<T, 'c'> => x; // Compared by their parts, which are the same.
 * ```
 */
export type Nameless<Conditional> = Conditional;
