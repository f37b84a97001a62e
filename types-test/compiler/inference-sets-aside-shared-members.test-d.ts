// Inference from one union to another drops the members that they share, deferred ones too. `WithoutNow` is that.

export const rest = <T, U>(found: [[T | U[]]] extends [[T | infer Rest]] | {} ? Rest : never): U[] => found;
export const isAllOfIt = <T, U>(list: U[]): [[T | U[]]] extends [[T | infer Rest]] | {} ? Rest : never => list;
