/**
 * A constraint that every value meets, and that makes the compiler infer array literals as mutable tuples: it does so
 * wherever `[]` is among the expected types. `Element` gives the leaves their context, so that string literals stay so.
 */
export type Hint<Element = never> = Element | [] | readonly Hint<Element>[] | {} | null | undefined;
