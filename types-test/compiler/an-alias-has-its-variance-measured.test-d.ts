// Two uses of one alias are compared by their arguments, after the compiler has measured its variance by computing it on
// marker types. That is dear for a large recursion, and `Nameless` avoids it. It shows here in a refusal of equal types.
type Named<T> = { verdict: T extends 'a' ? 1 : 2 };

export const byParts = (value: Named<'b'>): { verdict: 2 } => value;
export const byPartsToo = (value: { verdict: 2 }): Named<'c'> => value;
// @ts-expect-error Type '"b"' is not assignable to type '"c"'
export const byArguments = (value: Named<'b'>): Named<'c'> => value;
