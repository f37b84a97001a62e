import { fail } from '../../errors.js';
import type { Row } from '../../shape/read/row.js';
import type { BroadcastOptions } from '../options.js';
import type { Strides } from './plan.js';

/** A callback, once its parameter types have been checked. */
export type Callback = (...items: unknown[]) => unknown;

/** The innermost axis of a result, and the hot loop. */
export function fillLine(
  fn: Callback,
  rows: readonly unknown[],
  strides: Strides,
  length: number,
  into: BroadcastOptions['into'],
): unknown {
  // Not array patterns: those run the iterator protocol, which costs a short vector more than its loop.
  const { 0: first, 1: second } = rows;
  const { 0: firstStride, 1: secondStride } = strides;
  const isPairInStep = rows.length === 2 && firstStride === 1 && secondStride === 1;
  if (!into && isPairInStep && Array.isArray(first) && Array.isArray(second)) {
    return fillPairs(fn, first, second, length);
  }
  const line = (into ? new into(length) : new Array(length)) as unknown[];
  for (let index = 0; index < length; index++) {
    // One and two arguments are spelled out because a spread costs an array for each element.
    let result: unknown;
    if (rows.length === 2) result = fn(entry(first, firstStride, index), entry(second, secondStride, index));
    else if (rows.length === 1) result = fn(entry(first, firstStride, index));
    else result = fn(...stepInto(rows, strides, index));
    // Two stores, so that each sees few kinds of array.
    if (into) line[index] = storable(result, line[index]);
    else line[index] = result;
  }
  return line;
}

// The commonest case has a loop of its own, with no test in it.
function fillPairs(fn: Callback, first: readonly unknown[], second: readonly unknown[], length: number): unknown[] {
  const line = new Array<unknown>(length);
  for (let index = 0; index < length; index++) line[index] = fn(first.at(index), second.at(index));
  return line;
}

/** What each operand holds at `index` along one axis. */
export function stepInto(rows: readonly unknown[], strides: Strides, index: number): unknown[] {
  return rows.map((row, operand) => entry(row, strides[operand], index));
}

// V8 does not optimise a typed array's `at`, and indexing one cannot change how it is stored.
function entry(row: unknown, stride: number | undefined, index: number): unknown {
  if (stride === undefined) return row;
  return ArrayBuffer.isView(row) ? (row as Float64Array)[stride * index] : (row as Row).at(stride * index);
}

/** Returns `result`, or throws if a typed array that holds `sample` would coerce it. */
export function storable(result: unknown, sample: unknown, name: string = 'the result'): unknown {
  // Numbers, the hot case, are tested against a literal, which is cheaper than comparing two `typeof`s.
  if (typeof result === 'number' ? typeof sample !== 'number' : typeof result !== typeof sample) {
    fail(
      'INVALID_RESULT',
      `${name} is a typed array, which cannot hold the ${typeof result} that fn returned; use plain arrays`,
    );
  }
  return result;
}
