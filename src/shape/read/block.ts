// How a loop that all callers share reads their arrays. Indexing them from there would make V8 box a caller's doubles, and
// `at` is slow once it has seen more than four of V8's six kinds of array. The copies made here are of only four kinds.
import type { TypedArray } from 'type-fest';

/** Joining a copy to this gives it room for holes, which leaves three kinds. */
const ROOM_FOR_HOLES: unknown[] = /* @__PURE__ */ new Array<unknown>(1).slice(0, 0);

/** Whether a value is an array that can be read and copied without running any other code. */
export function isStandardArray(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) &&
    value.constructor === Array &&
    value.at === Array.prototype.at &&
    value.slice === Array.prototype.slice &&
    value.concat === Array.prototype.concat
  );
}

/** The same for a typed array. */
export function isStandardTypedArray(value: object): value is TypedArray {
  return (
    (value as TypedArray).subarray === Float64Array.prototype.subarray &&
    Object.getPrototypeOf(Object((value as TypedArray).constructor)) === Object.getPrototypeOf(Float64Array)
  );
}

/** A private copy of a part of a standard array, which is quick to read with `at`. */
export function blockOf(row: readonly unknown[], start: number, end: number): unknown[] {
  const isWhole = start === 0 && end >= row.length && row[Symbol.isConcatSpreadable as never] === undefined;
  return (isWhole ? row : row.slice(start, end)).concat(ROOM_FOR_HOLES);
}

/** The same for the whole of a short array of any class. Passing it as arguments is the quickest way to copy it. */
export function shortBlockOf(row: readonly unknown[]): unknown[] {
  return Reflect.apply(listOf, undefined, row);
}

const listOf = (...entries: unknown[]): unknown[] => entries;
