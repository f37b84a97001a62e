// `NoInfer<infer _>` gets no candidate and so becomes `unknown`, which absorbs the union: the condition holds, whatever is
// on its left. The other members still have their candidates. Each `…Now` ends its condition in this way.
type Contents<T> = T extends [infer Found] | NoInfer<infer _> ? [Found] : 'refused';

export const inferred = (contents: Contents<[1]>): [1] => contents;
export const holds = (contents: Contents<null>): [unknown] => contents;
