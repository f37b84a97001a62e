// From one use of an alias to another, the arguments are inferred as they stand, though the alias does not show them.
// `Symbolic` takes a deferred `Plus<A, B>` apart in this way.
type Sum<A, B> = `${A & string}${B & string}` extends 'ab' ? 1 : 2;

export const operands = <M, N>(found: [[Sum<M, N>]] extends [[Sum<infer A, infer B>]] | {} ? [A, B] : never): [M, N] =>
  found;
