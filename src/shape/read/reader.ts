import { fail, type ShapeErrorCode } from '../../errors.js';
import { MAX_DEPTH, MAX_ELEMENTS, MAX_ITEMS, MIN_REMEMBERED_SIZE } from '../../limits.js';
import { isContainer } from '../../traits/is-scalar.js';
import type { ItemOptions } from '../../traits/item-options.js';
import { hasMethod } from '../../traits/protocols.js';
import { containerTrait, loopRank } from '../../traits/symbols.js';
import type { View, Viewable } from '../../traits/view.js';
import { isWrapper } from '../../traits/wrappers.js';
import { emptyLayout, gridLayout, isSameShape, itemLayout, joinLayouts, type Layout } from './layout.js';
import { isFlat, isRow, mapRow, type Row, tabulate, toPlain, viewRows } from './row.js';

/**
 * Reads one value, which errors call `name`. With a `rank` it reads exactly so many axes, as `asContainer` does. If the
 * value `holdsCells` with axes of their own, the `empty` option speaks of those, and not of items.
 */
type Reader = (value: unknown, name: string, rank?: number, holdsCells?: boolean) => Layout;

/**
 * What a reader is for. `'whole'` reads everything. `'measuring'` does too, but refuses a one-shot iterator, which the
 * caller would get nothing from. `'firstAxis'` takes the entries of the first row as items, unseen; it still gives a
 * view all of its axes.
 */
type ReaderMode = 'whole' | 'measuring' | 'firstAxis';

/**
 * Makes the reader for one call, from options that have been checked. It applies the traits, the wrappers, `isItem` and
 * the limits on input, and reads each iterable once however often it is passed.
 */
export function createReader({ isItem, empty, limit }: ItemOptions, mode: ReaderMode = 'whole'): Reader {
  const mostElements = Math.max(limit ?? 0, MAX_ELEMENTS);
  const collected = new Map<unknown, unknown[]>();
  const remembered = new Map<unknown, { rank: number | undefined; layout: Layout }>();
  const path: number[] = [];
  let subject = '';
  let offersEmpty = false;

  function refuse(code: ShapeErrorCode, problem: string): never {
    fail(code, `${subject}${path.length > 0 ? ` at [${path.join('][')}]` : ''} ${problem}`);
  }

  function checkDepth(depth: number): void {
    if (path.length + depth > MAX_DEPTH) {
      refuse('TOO_DEEP', `nests over ${MAX_DEPTH} deep; remove any cycle, or use isItem`);
    }
  }

  function checkSize(size: number): void {
    if (size > mostElements) refuse('TOO_LARGE', `has over ${mostElements} elements; raise the limit option`);
  }

  function collect(iterable: Iterable<unknown> & { size?: unknown }): unknown[] {
    const known = collected.get(iterable);
    if (known) return known;
    if (!hasMethod(iterable, Symbol.iterator)) refuse('SHAPE_MISMATCH', 'has too few axes; check its nesting');
    if (mode === 'measuring' && hasMethod(iterable, 'next')) {
      refuse('ONE_SHOT', 'is a one-shot iterator; call toArray first');
    }
    const mostItems = Number.isInteger(iterable.size) ? mostElements : (limit ?? MAX_ITEMS);
    const items: unknown[] = [];
    for (const item of iterable) {
      items.push(item);
      if (items.length > mostItems) refuse('TOO_LONG', `yields over ${mostItems} items; raise the limit option`);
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
    checkDepth(1);
    if (mode === 'firstAxis') return gridLayout(row, [length]);
    if (length === 0) return emptyLayout(row, rank ?? 1);
    if (!ArrayBuffer.isView(row)) checkSize(length);
    const mayBeLastAxis = rank === undefined || rank === 1;
    if (mayBeLastAxis && isFlat(row)) return gridLayout(row, [length]);
    return readEntries(row, rank === undefined ? undefined : rank - 1);
  }

  // Layouts are kept only from the first entry that differs or was converted: a plain matrix needs no memory.
  function readEntries(row: Row, entryRank: number | undefined): Layout {
    const { length } = row;
    let first: Layout | undefined;
    let parts: Layout[] | undefined;
    let isAmongItems: boolean | undefined;
    let size = 0;
    for (let index = 0; index < length; index++) {
      const entry = row.at(index);
      if (isItem && entryRank === undefined && isEmptyArray(entry)) isAmongItems ??= holdsOnlyItems(row);
      path.push(index);
      const part = read(entry, entryRank, isAmongItems);
      path.pop();
      size += part.size;
      checkSize(size);
      first ??= part;
      if (!parts && !isPlainAndLike(part, entry, first)) parts = layoutsBefore(index, row, first);
      parts?.push(part);
    }
    return parts ? joinLayouts(row, parts) : { data: row, shape: [length, ...first!.shape], size };
  }

  /** Whether a row has items, and besides those only empty arrays. */
  function holdsOnlyItems(row: Row): boolean {
    const filled = mapRow(row, (entry) => entry).filter((entry) => !isEmptyArray(entry));
    return (
      filled.length > 0 && filled.every((entry) => isOneItem(entry, isWrapper(entry) ? entry[loopRank] : undefined))
    );
  }

  function isOneItem(value: unknown, rank: number | undefined, isAmongItems: boolean = false): boolean {
    if (rank !== undefined) return rank === 0;
    if (!isContainer(value)) return true;
    return isItem !== undefined && (isAmongItems || offersEmpty || !isEmptyArray(value)) && isItem(value);
  }

  function read(value: unknown, rank: number | undefined, isAmongItems?: boolean): Layout {
    if (isWrapper(value)) return read(value.value, rank ?? value[loopRank]);
    if (isOneItem(value, rank, isAmongItems)) return itemLayout(value);
    const known = remembered.get(value);
    if (known && known.rank === rank) {
      checkDepth(known.layout.shape.length);
      return known.layout;
    }
    const layout = hasMethod(value, containerTrait)
      ? readView((value as Viewable)[containerTrait](), rank)
      : readRow(isRow(value) ? value : collect(value as Iterable<unknown>), rank);
    if (layout.size >= MIN_REMEMBERED_SIZE) remembered.set(value, { rank, layout });
    return layout;
  }

  return (value, name, rank, holdsCells = false) => {
    subject = name;
    const offers = empty === 'cell' && !holdsCells;
    if (offers !== offersEmpty) remembered.clear();
    offersEmpty = offers;
    return read(value, rank);
  };
}

function isEmptyArray(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

/** Whether `entry`, read as `part`, needed no conversion and has the shape of `model`. */
function isPlainAndLike(part: Layout, entry: unknown, model: Layout): boolean {
  return !part.ragged && Object.is(part.data, entry) && isSameShape(part.shape, model.shape);
}

/** The layouts of the first `count` entries of a row, which were all like `model`. */
function layoutsBefore(count: number, row: Row, model: Layout): Layout[] {
  return tabulate(count, (index) => ({ ...model, data: row.at(index) }));
}
