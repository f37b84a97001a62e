import { formatShape, type Shape } from '../../core.js';
import { fail } from '../../errors.js';
import type { Depth } from './depth.js';
import { entryOf, type Row, tabulate } from './row.js';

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
  /** About how many of its arrays hold no item. Each takes the memory of several elements. */
  readonly emptyArrays: number;
  /** Present if the rows differ in shape. */
  readonly ragged?: Raggedness | undefined;
}

/** How the rows of a ragged value differ. */
export interface Raggedness {
  readonly depth: Depth;
  /** How many axes down the last row lies whose entries differ; 1 if each entry of the value is rectangular. */
  readonly levels: number;
  /** The first entry of the value. */
  readonly first: Layout;
  /** The first entry that is ragged or is unlike the first, and its index. */
  readonly odd: Layout;
  readonly index: number;
}

const SCALAR: Shape = [];

/** The layout of one item. */
export function itemLayout(data: unknown): Layout {
  return { data, shape: SCALAR, size: 1, emptyArrays: 0 };
}

/** The layout of rectangular data. */
export function gridLayout(data: unknown, shape: Shape): Layout {
  let size = 1;
  let arrays = 0;
  for (const length of shape) {
    arrays += size;
    if (length <= 0) return { data, shape, size, emptyArrays: arrays };
    size *= length;
  }
  return { data, shape, size, emptyArrays: 0 };
}

/** The layout of an empty row that has `rank` axes. */
export function emptyLayout(row: Row, rank: number): Layout {
  return gridLayout(row, [0, ...tabulate(rank - 1, () => UNSEEN)]);
}

/** Where the items of a value lie. */
export function depthOf({ shape, ragged }: Layout): Depth {
  return ragged ? ragged.depth : shape.length;
}

/** The first row that differs, and how: `[1][0] has shape [1], but the rows before it have [2]`. */
export function raggedFault({ first, odd, index }: Raggedness): string {
  if (odd.ragged) return `[${index}]${raggedFault(odd.ragged)}`;
  return `[${index}] has shape ${formatShape(seenShape(odd))}, but the rows before it have ${formatShape(seenShape(first))}`;
}

/** The first row along the last axis of a rectangular container; `undefined` if an earlier axis is empty. */
export function firstLine({ data, shape }: Layout): Row | undefined {
  let row = data as Row | undefined;
  for (let axis = 1; axis < shape.length; axis++) row = row && (entryOf(row, 0) as Row | undefined);
  return row;
}

/** The shape as users see it: an unseen length is 0. */
export function seenShape({ shape }: Layout): number[] {
  return shape.map(seenLength);
}

function seenLength(length: number): number {
  return length === UNSEEN ? 0 : length;
}

/** Returns `layout`, or throws if it is ragged. */
export function rectangular(layout: Layout, name: string): Layout {
  if (layout.ragged)
    fail('RAGGED', `${name} is ragged: row ${raggedFault(layout.ragged)}; even the rows out, or use isItem`);
  return layout;
}

/** Whether two shapes have the same lengths, where an unseen one is 0. */
export function isSameShape(a: Shape, b: Shape): boolean {
  return a.length === b.length && a.every((length, axis) => seenLength(length) === seenLength(b[axis]!));
}
