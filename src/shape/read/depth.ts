// Where the items of ragged data lie. It takes no memory for a row whose entries are all nested alike.
import { entryOf, mapRow, type Row } from './row.js';

/** How many rows lie above each item: one number for all of them, or else runs of entries that are alike. */
export type Depth = number | readonly EntryRun[];

/** The entries of a row, from the end of the run before up to `end`, and the depth of each. */
export interface EntryRun {
  end: number;
  readonly depth: Depth;
}

/** The depth of one entry of a row, given that of the row. */
export function depthAt(depth: Depth, index: number): Depth {
  if (typeof depth === 'number') return depth - 1;
  let low = 0;
  let high = depth.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (index < depth[middle]!.end) high = middle;
    else low = middle + 1;
  }
  return depth[low]!.depth;
}

/** New arrays in the form of `data`, which hold what `convert` makes of each item. */
export function mapItems(data: unknown, depth: Depth, convert: (item: unknown) => unknown): unknown {
  if (depth === 0) return convert(data);
  return mapRow(data as Row, (entry, index) => mapItems(entry, depthAt(depth, index), convert));
}

/** Visits each item of `data`, in order. */
export function forEachItem(data: unknown, depth: Depth, visit: (item: unknown) => void): void {
  if (depth === 0) return visit(data);
  const row = data as Row;
  for (let index = 0; index < row.length; index++) forEachItem(entryOf(row, index), depthAt(depth, index), visit);
}
