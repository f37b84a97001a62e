/**
 * A conditional type that does not keep the name of its alias while it is deferred. To compare two by name, the compiler
 * first measures the alias's variance, which for a large recursion takes tens of thousands of instantiations.
 */
export type Nameless<Conditional> = Conditional;
