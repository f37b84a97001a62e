import { formatShape, type Shape } from '../core.js';
import { fail } from '../errors.js';

/**
 * One axis of a container that has been read: an array, a typed array or a lazy row of a view.
 * Rows are read with `at`: a shared `row[index]` makes V8 convert the caller's array of doubles to boxed numbers.
 */
export interface Row {
  readonly length: number;
  at(index: number): unknown;
}

/** The length of an axis below an empty one, whose rank `asContainer` gave but which no row shows. */
export const UNSEEN = -1;

/** A value that has been read, with its wrappers, traits and iterators resolved. */
export interface Layout {
  /** The item, or {@link Row}s nested down to the items. It is the caller's own array where nothing had to change. */
  readonly data: unknown;
  /** Where the value is ragged, its first axis and then the shape of its deepest row; the length is always its depth. */
  readonly shape: Shape;
  /** The number of items, counting an empty row as one because a result has to hold it. */
  readonly size: number;
  /** Present if the rows differ in shape. */
  readonly ragged?: Raggedness | undefined;
}

/** How the rows of a ragged value differ. */
interface Raggedness {
  readonly parts: readonly Layout[];
  /** The first row that differs, and how: `[1][0] has shape [1], but the rows before it have [2]`. */
  readonly fault: string;
}

const SCALAR: Shape = [];

/** The layout of one item. */
export function itemLayout(data: unknown): Layout {
  return { data, shape: SCALAR, size: 1 };
}

/** The layout of rectangular data. */
export function gridLayout(data: unknown, shape: Shape): Layout {
  return { data, shape, size: shape.reduceRight((size, length) => (length > 0 ? size * length : 1), 1) };
}

/** The layout of a row, given that of each of its parts, of which there is at least one. */
export function joinLayouts(row: Row, parts: readonly Layout[]): Layout {
  const first = parts[0]!;
  const index = parts.findIndex((part) => part.ragged || !isSameShape(part.shape, first.shape));
  const odd = parts[index];
  const deepest = parts.reduce((deepest, { shape }) => (shape.length > deepest.length ? shape : deepest), first.shape);
  return {
    data: parts.every((part, at) => Object.is(part.data, row.at(at))) ? row : parts.map((part) => part.data),
    shape: [parts.length, ...deepest],
    size: parts.reduce((size, part) => size + part.size, 0),
    ragged: odd && {
      parts,
      fault: `[${index}]${odd.ragged?.fault ?? ` has shape ${formatShape(seenShape(odd))}, but the rows before it have ${formatShape(seenShape(first))}`}`,
    },
  };
}

/** The first row along the last axis of a rectangular container; `undefined` if an earlier axis is empty. */
export function firstLine({ data, shape }: Layout): Row | undefined {
  return shape.slice(1).reduce((row) => row?.at(0) as Row | undefined, data as Row | undefined);
}

/** The shape as users see it: an unseen length is 0. */
export function seenShape({ shape }: Layout): number[] {
  return shape.map((length) => Math.max(length, 0));
}

/** Returns `layout`, or throws if it is ragged. */
export function rectangular(layout: Layout, name: string): Layout {
  if (layout.ragged) fail('RAGGED', `${name} is ragged: row ${layout.ragged.fault}; even the rows out, or use isItem`);
  return layout;
}

/** The first `rank` axes of `data` as plain nested arrays. Arrays that are plain already are not copied. */
export function toPlain(data: unknown, rank: number): unknown {
  if (rank === 0 || (rank === 1 && Array.isArray(data))) return data;
  const rows = mapRow(data as Row, (part) => toPlain(part, rank - 1));
  return Array.isArray(data) && rows.every((part, index) => part === data.at(index)) ? data : rows;
}

/** A new array of what `convert` makes of each entry of a row, holes included. */
export function mapRow<Result>(row: Row, convert: (entry: unknown, index: number) => Result): Result[] {
  return tabulate(row.length, (index) => convert(row.at(index), index));
}

/** A new array of what `entryAt` gives for each index. */
export function tabulate<Entry>(length: number, entryAt: (index: number) => Entry): Entry[] {
  const entries: Entry[] = [];
  while (entries.length < length) entries.push(entryAt(entries.length));
  return entries;
}

/** Whether two shapes have the same lengths. */
export function isSameShape(a: Shape, b: Shape): boolean {
  return a.length === b.length && a.every((length, axis) => length === b[axis]);
}
