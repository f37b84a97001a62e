// Inference pairs a deferred conditional type with another only if it stands alone, and a tuple absorbs `& {}`. `Unmatched`
// hides a list of parameters from a mock function in this way.
type List<T> = [T] extends [unknown] ? [T] : never;
declare function checked<Found = 'nothing'>(list: Found extends 0 ? [] : unknown): [Found];

export const paired = <T>(list: List<T>): [T] => checked(list)[0];
export const notPaired = <T>(list: List<T> & {}): 'nothing' => checked(list)[0];

declare const labelled: (...args: List<number> & {}) => 0;
// @ts-expect-error Expected 1 arguments, but got 2
labelled(1, 2);
