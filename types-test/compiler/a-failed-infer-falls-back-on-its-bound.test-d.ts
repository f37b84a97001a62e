// Where the candidate for `infer X extends B` is not a `B`, `X` is `B`. `IsAssignableNow` reads its answer from that.
type Found<T> = T extends (infer X extends number) | {} ? X : never;

export const fits = (found: Found<1>): 1 => found;
export const fallsBack = (value: number): Found<'a'> => value;
export const isNoWider = (found: Found<'a'>): number => found;
