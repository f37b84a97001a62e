// `Answer` is read as its bound, and has a `never` member so that nothing can be written to it. A `Gate` has an `any`
// member, which swallows the intersection, so that a generic call passes.
type Verdict<T> = [T] extends [unknown] ? 'first' : 'second';

export const read = <T>(value: { first: 1; second: never; third: 3 }[Verdict<T>]): 1 => value;
// @ts-expect-error is not assignable
export const refused = <T>(): { first: 1; second: never }[Verdict<T>] => 1;
export const swallowed = <T>(): { first: 1; second: any }[Verdict<T>] => 'anything';
