import type { RequireShape } from './require-shape.js';

/** What to write in place of `xs.map(f)`, where `f` would take the index for its options. */
export type CallbackAdvice = 'in a callback such as map, write (x) => f(x)';

/**
 * A `this` that lets every call through, for a function that `map` refuses. The first line of that error is the function's
 * signature, which then holds the advice. At a call the gate is `unknown` and absorbs the text, so a hover does not.
 */
// Taken out of a tuple, the union has no alias, and so is printed as its members.
export type NotACallback<Options> = [CallbackAdvice | RequireShape<Options>][0];
