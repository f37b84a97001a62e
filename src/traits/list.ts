/** A mapped list, restated so that the compiler need not explore the type of its entries to see that it is a list. */
export type AsList<Mapped> = [Mapped] extends [infer List extends unknown[]] ? List : never;
