import { fail, type ShapeErrorCode } from '../../errors.js';
import { MAX_DEPTH, MAX_ELEMENTS, MAX_ITEMS, MIN_REMEMBERED_SIZE } from '../../limits.js';
import { isContainer } from '../../traits/is-scalar.js';
import type { ItemOptions } from '../../traits/item-options.js';
import { hasMethod } from '../../traits/members.js';
import { containerTrait, loopRank } from '../../traits/symbols.js';
import type { View, Viewable } from '../../traits/view.js';
import { isWrapper } from '../../traits/wrappers.js';
import { joinEntries } from './join.js';
import { emptyLayout, gridLayout, itemLayout, type Layout } from './layout.js';
import { checkCopySize } from './result-size.js';
import { entryOf, isRow, mapRow, type Row, toPlain, viewRows } from './row.js';
import { holdsLines, type LineLength, lineLength } from './scan.js';

/**
 * Reads one value, which errors call `name`. With a `rank` it reads exactly so many axes, as `asContainer` does. If the
 * value `holdsCells` with axes of their own, the `empty` option speaks of those, and not of items.
 */
export type Reader = (value: unknown, name: string, rank?: number, holdsCells?: boolean) => Layout;

/** What a reader is for, if it is not simply to read everything. */
interface Purpose {
  /**
   * `'measuring'` refuses a one-shot iterator, which the caller would get nothing from. `'guarding'` does too, and stops at
   * the first sign that the value is ragged. `'firstAxis'` takes the entries of the first row as items, unseen; it still
   * gives a view all of its axes.
   */
  readonly mode?: 'measuring' | 'guarding' | 'firstAxis';
  /** The rank that a guard asks for. At the first sign of another the reading stops, and only the layout's rank is right. */
  readonly wantedRank?: number | undefined;
  /** Stands in for {@link lineLength}. */
  readonly lineLength?: LineLength | undefined;
}

/**
 * Makes the reader for one call, from options that have been checked. It applies the traits, the wrappers, `isItem` and
 * the limits on input, and reads each iterable once however often it is passed.
 */
export function createReader({ isItem, empty, limit }: ItemOptions, purpose: Purpose = {}): Reader {
  const { mode, wantedRank, lineLength: measure = lineLength } = purpose;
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
    if ((mode === 'measuring' || mode === 'guarding') && hasMethod(iterable, 'next')) {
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
    checkCopySize(layout, limit);
    return read(toPlain(layout.data, source.shape.length), rank);
  }

  function readRow(row: Row, rank: number | undefined): Layout {
    const { length } = row;
    checkDepth(1);
    if (mode === 'firstAxis') return gridLayout(row, [length]);
    if (length === 0) return emptyLayout(row, rank ?? 1);
    if (!Array.isArray(row)) return (rank ?? 1) === 1 ? gridLayout(row, [length]) : readEntries(row, rank);
    checkSize(length);
    if (mayHaveRank(1, rank) && measure(row, length) === length) return gridLayout(row, [length]);
    const width = mayHaveRank(2, rank) ? tableWidth(row) : undefined;
    return width === undefined ? readEntries(row, rank) : gridLayout(row, [length, width]);
  }

  function mayHaveRank(axes: number, rank: number | undefined): boolean {
    return (rank ?? axes) === axes && isWanted(axes);
  }

  function isWanted(axes: number): boolean {
    return wantedRank === undefined || wantedRank === path.length + axes;
  }

  /** The length of each entry, if all are short lines of one length. Long ones are better read once and remembered. */
  function tableWidth(row: unknown[]): number | undefined {
    const first = entryOf(row, 0);
    if (isItem || !Array.isArray(first) || path.length + 2 > MAX_DEPTH) return undefined;
    const width = first.length;
    const isShort = width > 0 && width < MIN_REMEMBERED_SIZE && row.length * width <= mostElements;
    return isShort && holdsLines(row, width, measure) ? width : undefined;
  }

  function readEntries(row: Row, rank: number | undefined): Layout {
    const entryRank = rank === undefined ? undefined : rank - 1;
    let isAmongItems: boolean | undefined;
    function readEntry(entry: unknown, index: number, sizeSoFar: number): Layout {
      if (isItem && entryRank === undefined && isEmptyArray(entry)) isAmongItems ??= holdsOnlyItems(row);
      path.push(index);
      const part = read(entry, entryRank, isAmongItems);
      path.pop();
      checkSize(sizeSoFar + part.size);
      return part;
    }
    return joinEntries(
      row,
      readEntry,
      (part, isRagged) => mode === 'guarding' && (isRagged || !isWanted(1 + part.shape.length)),
    );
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
