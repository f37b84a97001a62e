import { formatShape, type Shape } from '../../core.js';
import { fail } from '../../errors.js';
import { type Row, tabulate } from './row.js';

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
  let size = 1;
  for (const length of shape) {
    if (length <= 0) break;
    size *= length;
  }
  return { data, shape, size };
}

/** The layout of an empty row that has `rank` axes. */
export function emptyLayout(row: Row, rank: number): Layout {
  return gridLayout(row, [0, ...tabulate(rank - 1, () => UNSEEN)]);
}

/** The layout of a row, given that of each of its parts, of which there is at least one. */
export function joinLayouts(row: Row, parts: readonly Layout[]): Layout {
  let deepest = parts[0]!.shape;
  let size = 0;
  for (const part of parts) {
    if (part.shape.length > deepest.length) deepest = part.shape;
    size += part.size;
  }
  const isUnchanged = parts.every((part, index) => Object.is(part.data, row.at(index)));
  const data = isUnchanged ? row : parts.map((part) => part.data);
  return { data, shape: [parts.length, ...deepest], size, ragged: findRaggedness(parts) };
}

function findRaggedness(parts: readonly Layout[]): Raggedness | undefined {
  const first = parts[0]!;
  const index = parts.findIndex((part) => part.ragged || !isSameShape(part.shape, first.shape));
  if (index < 0) return undefined;
  const odd = parts[index]!;
  if (odd.ragged) return { parts, fault: `[${index}]${odd.ragged.fault}` };
  const [found, before] = [formatShape(seenShape(odd)), formatShape(seenShape(first))];
  return { parts, fault: `[${index}] has shape ${found}, but the rows before it have ${before}` };
}

/** The first row along the last axis of a rectangular container; `undefined` if an earlier axis is empty. */
export function firstLine({ data, shape }: Layout): Row | undefined {
  let row = data as Row | undefined;
  for (let axis = 1; axis < shape.length; axis++) row = row?.at(0) as Row | undefined;
  return row;
}

/** The shape as users see it: an unseen length is 0. */
export function seenShape({ shape }: Layout): number[] {
  return shape.map((length) => (length === UNSEEN ? 0 : length));
}

/** Returns `layout`, or throws if it is ragged. */
export function rectangular(layout: Layout, name: string): Layout {
  if (layout.ragged) fail('RAGGED', `${name} is ragged: row ${layout.ragged.fault}; even the rows out, or use isItem`);
  return layout;
}

/** Whether two shapes have the same lengths. */
export function isSameShape(a: Shape, b: Shape): boolean {
  return a.length === b.length && a.every((length, axis) => length === b[axis]);
}
