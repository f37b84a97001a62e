// Between nested arrays and the flat list of their items, in row-major order.
import type { Shape } from '../core.js';
import { forEachItem } from '../shape/read/depth.js';
import { depthOf, type Layout, rectangular } from '../shape/read/layout.js';
import { createReader } from '../shape/read/reader.js';
import { checkResultSize } from '../shape/read/result-size.js';
import { tabulate } from '../shape/read/row.js';
import type { ItemOptions } from '../traits/item-options.js';

/** The items of a value that has been read, in a new array. */
export function itemsOf(layout: Layout): unknown[] {
  // The size counts empty rows too, so it may be more than is needed.
  const items = new Array<unknown>(layout.size);
  let count = 0;
  forEachItem(layout.data, depthOf(layout), (item) => (items[count++] = item));
  items.length = count;
  return items;
}

/** For each axis of a shape, how far apart two neighbours along it are in the flat list. */
export function stepsOf(shape: Shape): number[] {
  return shape.map((_, axis) => shape.slice(axis + 1).reduce((size, length) => size * length, 1));
}

/** New nested arrays of a shape. Each entry is what `entryAt` gives for its offset, which grows by the `steps`. */
export function nest(shape: Shape, steps: readonly number[], entryAt: (offset: number) => unknown): unknown {
  const fill = (axis: number, offset: number): unknown =>
    axis === shape.length
      ? entryAt(offset)
      : tabulate(shape[axis]!, (index) => fill(axis + 1, offset + index * steps[axis]!));
  return fill(0, 0);
}

/** Reads a value that must be rectangular, and whose items are to be listed. */
export function readGrid(value: unknown, options: ItemOptions): Layout {
  const layout = rectangular(createReader(options)(value, 'the value'), 'the value');
  checkResultSize(layout, options);
  return layout;
}
