// A union keeps the name of its alias in hovers and errors, unless it is taken out of a tuple. `NotACallback` shows its
// advice, and no private name, in this way.
type Named<T> = T | 'advice';
type Unnamed<T> = [T | 'advice'][0];

// @ts-expect-error Type '(value: Named<T>) => void' is not assignable
export const named = <T>(fn: (value: Named<T>) => void): Date[] => fn;
// @ts-expect-error "advice"
export const unnamed = <T>(fn: (value: Unnamed<T>) => void): Date[] => fn;
