import type { View } from '../../traits/view.js';

/**
 * One axis of a container that has been read: an array, a typed array or a lazy row of a view.
 * Read it with {@link entryOf}: a caller's array may have an `at` of its own, or none.
 */
export interface Row {
  readonly length: number;
  at(index: number): unknown;
}

/** The entry of a row at `index`. It runs no method that a caller has put on an array. */
export function entryOf(row: Row, index: number): unknown {
  // `at` is for the common case: a shared `row[index]` makes V8 convert the caller's array of doubles to boxed numbers.
  return row.at === Array.prototype.at || !isRow(row) ? row.at(index) : (row as unknown[])[index];
}

/** The same, for the loops over outer axes. V8 keeps a function quick only while it meets few kinds of array, as those do. */
export function outerEntryOf(row: Row, index: number): unknown {
  return row.at === Array.prototype.at ? row.at(index) : entryOf(row, index);
}

/** The first `rank` axes of `data` as plain nested arrays. Arrays that are plain already are not copied. */
export function toPlain(data: unknown, rank: number): unknown {
  if (rank === 0) return data;
  // An array with no prototype lacks the methods that its type promises.
  const isPlain = Array.isArray(data) && data.constructor !== undefined;
  if (rank === 1 && isPlain) return data;
  const rows = mapRow(data as Row, (part) => toPlain(part, rank - 1));
  return isPlain && rows.every((part, index) => part === entryOf(data, index)) ? data : rows;
}

/** A new array of what `convert` makes of each entry of a row, holes included. */
export function mapRow<Result>(row: Row, convert: (entry: unknown, index: number) => Result): Result[] {
  return tabulate(row.length, (index) => convert(entryOf(row, index), index));
}

/** A new array of what `entryAt` gives for each index. */
export function tabulate<Entry>(length: number, entryAt: (index: number) => Entry): Entry[] {
  const entries = new Array<Entry>(length);
  for (let index = 0; index < length; index++) entries[index] = entryAt(index);
  return entries;
}

/** Whether a value is an array or a typed array. */
export function isRow(value: unknown): value is Row {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The part of a view below `index`, as rows that read an element only when asked for it. */
export function viewRows(source: View, index: number[]): unknown {
  const length = source.shape[index.length];
  return length === undefined ? source.at(index) : { length, at: (next: number) => viewRows(source, [...index, next]) };
}
