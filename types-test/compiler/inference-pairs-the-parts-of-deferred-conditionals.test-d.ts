// Inference from one deferred conditional type to another matches checked type with checked type, and branch with branch.
// `WaitingNow` learns from that which type parameter a type waits for, and reads its label. `Unmatched` prevents it.
type Deferred<T> = T extends unknown ? never : 'label';
type AnyConditional<Checked, Otherwise> = Checked extends unknown ? never : Otherwise;

export function parts<T>(
  found: [[Deferred<T>]] extends [[AnyConditional<infer Checked, infer Otherwise>]] | {} ? [Checked, Otherwise] : never,
): [T, 'label'] {
  return found;
}
