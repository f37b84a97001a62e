// For a `T` that extends `[0]`, `T & [0, 0]` has no values and is shown as `never`. Yet a union keeps it, and a condition
// waits for it; only distribution passes over it. `Inhabited` and `Uninhabited` deal with those that a guard leaves.
type IsText<T> = [T] extends [string] ? true : false;
type Distributed<T> = T extends unknown ? T : never;

// @ts-expect-error is not assignable
export const waitedFor = <T extends [0]>(): IsText<'a' | 'b' | (T & [0, 0])> => true;
export const passedOver = <T extends [0]>(): IsText<Distributed<'a' | 'b' | (T & [0, 0])>> => true;
