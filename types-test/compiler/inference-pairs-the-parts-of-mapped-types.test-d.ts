// Inference from one generic mapped type to another matches their values, whatever their aliases. `AreScalars` finds the `E`
// of an `Omit<E, 'id'>` in this way.
type New<E> = Omit<E, 'id'>;

export const source = <E>(found: [[New<E>]] extends [[Pick<infer Source, infer _Names>]] | {} ? Source : never): E =>
  found;
