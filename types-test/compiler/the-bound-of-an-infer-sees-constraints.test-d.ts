// A condition on `T` waits, whatever the constraint of `T`. The bound of an `infer` is checked at once, by the constraint.
// `IsAssignableNow`, `IfScalar` and `ResolvedShape` rely on it.

// @ts-expect-error is not assignable to type 'true'
export const plain = <T extends number>(answer: [[T]] extends [[number]] ? true : false): true => answer;
export const bounded = <T extends number>(answer: [[T]] extends [[infer _ extends number]] ? true : false): true =>
  answer;
