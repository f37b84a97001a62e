// An array literal is inferred as a mutable tuple wherever `[]` is among the expected types. `Hint` and `Inline` put it there.
declare function plain<T>(value: T): T;
declare function hinted<T>(value: T | (T & [])): T;

const [array, tuple] = [plain([1, 2]), hinted([1, 2])];
// @ts-expect-error Type 'number[]' is not assignable
export const lost: [number, number] = array;
export const kept: [number, number] = tuple;
