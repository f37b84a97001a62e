import { formatShape } from '../core.js';
import { checkFunction, fail, rejectArgument, type ShapeErrorCode } from '../errors.js';
import { MAX_DEPTH, MAX_ELEMENTS, MAX_ITEMS } from '../limits.js';
import { isContainer } from '../traits/is-scalar.js';
import type { ItemOptions } from '../traits/item.js';
import { hasMethod, isObject } from '../traits/protocols.js';
import { containerTrait, loopRank } from '../traits/symbols.js';
import type { View, Viewable } from '../traits/view.js';
import { isWrapper } from '../traits/wrappers.js';
import {
  gridLayout,
  isSameShape,
  itemLayout,
  joinLayouts,
  type Layout,
  type Row,
  tabulate,
  toPlain,
  UNSEEN,
} from './layout.js';

/** Reads one value, which errors call `name`. With a `rank` it reads exactly so many axes, as `asContainer` does. */
type Reader = (value: unknown, name: string, rank?: number) => Layout;

/** A row of at least this many items is remembered, so that `[x, x]` nested thirty times takes thirty steps. */
const WORTH_REMEMBERING = 256;

/**
 * Makes the reader for one call. It is the only code that applies the traits, the wrappers, `isItem` and the limits on
 * input, and it reads each iterable once however often it is passed. One that only measures refuses one-shot iterators.
 * A shallow one takes the entries of the first row as items, unseen; it still gives a view all of its axes.
 */
export function createReader(options: ItemOptions | undefined, onlyMeasures?: boolean, isShallow?: boolean): Reader {
  const { isItem, limit } = checkItemOptions(options);
  const mostElements = Math.max(limit ?? 0, MAX_ELEMENTS);
  const collected = new Map<unknown, unknown[]>();
  const remembered = new Map<unknown, [rank: number | undefined, layout: Layout]>();
  const path: number[] = [];
  let subject = '';

  function refuse(code: ShapeErrorCode, problem: string): never {
    fail(code, `${subject}${path.length > 0 ? ` at [${path.join('][')}]` : ''} ${problem}`);
  }

  function checkDepth(depth: number): void {
    if (path.length + depth > MAX_DEPTH)
      refuse('TOO_DEEP', `nests over ${MAX_DEPTH} deep; remove any cycle, or use isItem`);
  }

  function checkSize(size: number): void {
    if (size > mostElements) refuse('TOO_LARGE', `has over ${mostElements} elements; raise the limit option`);
  }

  function collect(iterable: Iterable<unknown> & { size?: unknown }): unknown[] {
    let items = collected.get(iterable);
    if (items) return items;
    if (!hasMethod(iterable, Symbol.iterator)) refuse('SHAPE_MISMATCH', 'has too few axes; check its nesting');
    if (onlyMeasures && hasMethod(iterable, 'next')) refuse('ONE_SHOT', 'is a one-shot iterator; call toArray first');
    const mostItems = Number.isInteger(iterable.size) ? mostElements : (limit ?? MAX_ITEMS);
    items = [];
    for (const item of iterable) {
      if (items.push(item) > mostItems) refuse('TOO_LONG', `yields over ${mostItems} items; raise the limit option`);
    }
    collected.set(iterable, items);
    return items;
  }

  function readView(source: View, rank: number | undefined): Layout {
    if (!hasMethod(source, containerTrait)) refuse('INVALID_ARGUMENT', 'has a bad containerTrait; return a view');
    checkDepth(source.shape.length);
    const layout = gridLayout(viewRows(source, []), source.shape);
    if (rank === undefined || rank === source.shape.length) return layout;
    checkSize(layout.size);
    return read(toPlain(layout.data, source.shape.length), rank);
  }

  function readRow(row: Row, rank: number | undefined): Layout {
    const { length } = row;
    const innerRank = rank && rank - 1;
    checkDepth(1);
    if (isShallow) return gridLayout(row, [length]);
    if (length === 0)
      return gridLayout(
        row,
        tabulate(rank ?? 1, (axis) => axis && UNSEEN),
      );
    if (!ArrayBuffer.isView(row)) checkSize(length);
    if (!innerRank && isFlat(row)) return gridLayout(row, [length]);

    // Layouts are kept only from the first row that differs or was converted: a plain matrix needs no memory.
    let first: Layout | undefined;
    let parts: Layout[] | undefined;
    let size = 0;
    for (let index = 0; index < length; index++) {
      const entry = row.at(index);
      path.push(index);
      const part = read(entry, innerRank);
      path.pop();
      checkSize((size += part.size));
      const model = (first ??= part);
      if (!parts && (part.ragged || !Object.is(part.data, entry) || !isSameShape(part.shape, model.shape))) {
        parts = tabulate(index, (earlier) => ({ ...model, data: row.at(earlier) }));
      }
      parts?.push(part);
    }
    return parts ? joinLayouts(row, parts) : { data: row, shape: [length, ...first!.shape], size };
  }

  function read(value: unknown, rank: number | undefined): Layout {
    if (isWrapper(value)) return read(value.value, rank ?? value[loopRank]);
    if (rank === undefined ? !isContainer(value) || (isItem && !isEmptyArray(value) && isItem(value)) : rank === 0) {
      return itemLayout(value);
    }
    const known = remembered.get(value);
    if (known && known[0] === rank) {
      checkDepth(known[1].shape.length);
      return known[1];
    }
    const layout = hasMethod(value, containerTrait)
      ? readView((value as Viewable)[containerTrait](), rank)
      : readRow(isRow(value) ? value : collect(value as Iterable<unknown>), rank);
    if (layout.size >= WORTH_REMEMBERING) remembered.set(value, [rank, layout]);
    return layout;
  }

  return (value, name, rank) => {
    subject = name;
    return read(value, rank);
  };
}

/** Returns the options that every reader takes, or throws if one is malformed. */
export function checkItemOptions(options: ItemOptions | undefined): ItemOptions {
  const { isItem, limit = 0 } = options ?? {};
  if (typeof limit !== 'number' || !(limit >= 0)) rejectArgument('limit', limit, 'a number from 0');
  if (isItem !== undefined) checkFunction('isItem', isItem);
  return options ?? {};
}

/** Throws, before anything is allocated, if a result of this layout would be past the limit. */
export function checkResultSize(
  { shape, size, ragged }: Layout,
  options: ItemOptions | undefined,
  cellSize: number = 1,
): void {
  const most = options?.limit ?? MAX_ELEMENTS;
  if (shape.includes(0) ? size > Math.max(most, 1) : size * cellSize > most) {
    fail(
      'TOO_LARGE',
      `the result${ragged ? '' : ` ${formatShape(shape)}`} has over ${most} elements; raise the limit option`,
    );
  }
}

/** Whether a value is an array or a typed array. */
export function isRow(value: unknown): value is Row {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Whether a row holds nothing but primitives. */
export function isFlat(row: Row): boolean {
  if (!Array.isArray(row)) return true;
  for (let index = 0; index < row.length; index++) if (isObject(row.at(index))) return false;
  return true;
}

function isEmptyArray(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

/** The part of a view below `index`, as rows that read an element only when asked for it. */
function viewRows(source: View, index: number[]): unknown {
  const length = source.shape[index.length];
  return length === undefined ? source.at(index) : { length, at: (next: number) => viewRows(source, [...index, next]) };
}
