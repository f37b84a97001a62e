// Between the layout of a row and those of its entries. No layout is kept for each entry: a long row would fill the memory.
import { type Depth, depthAt, type EntryRun } from './depth.js';
import { depthOf, gridLayout, isSameShape, type Layout, type Raggedness, UNSEEN } from './layout.js';
import { entryOf, type Row, tabulate } from './row.js';

/**
 * The layout of a row that is not empty, from that of each entry in turn. Once `isEnough` says so, no later entry is asked
 * for, and the answer speaks only of those so far.
 */
export function joinEntries(
  row: Row,
  layoutAt: (entry: unknown, index: number, sizeSoFar: number) => Layout,
  isEnough?: (part: Layout, isRagged: boolean) => boolean,
): Layout {
  const { length } = row;
  const runs: EntryRun[] = [];
  let first: Layout | undefined;
  let odd: { odd: Layout; index: number } | undefined;
  let converted: unknown[] | undefined;
  let deepest: Layout['shape'] = [];
  let size = 0;
  let emptyArrays = 0;
  let levels = 1;
  for (let index = 0; index < length; index++) {
    const entry = entryOf(row, index);
    const part = layoutAt(entry, index, size);
    first ??= part;
    size += part.size;
    emptyArrays += part.emptyArrays;
    if (part.shape.length > deepest.length) deepest = part.shape;
    if (part.ragged) levels = Math.max(levels, part.ragged.levels + 1);
    if (!odd && (part.ragged || !isSameShape(part.shape, first.shape))) odd = { odd: part, index };
    if (!converted && !Object.is(part.data, entry)) converted = tabulate(index, (before) => entryOf(row, before));
    converted?.push(part.data);
    addToRuns(runs, depthOf(part), index);
    if (isEnough?.(part, odd !== undefined)) break;
  }
  const ragged = odd && { ...odd, first: first!, levels, depth: depthOfRuns(runs) };
  return { data: converted ?? row, shape: [length, ...deepest], size, emptyArrays, ragged };
}

function addToRuns(runs: EntryRun[], depth: Depth, index: number): void {
  const last = runs.at(-1);
  if (last?.depth === depth) last.end = index + 1;
  else runs.push({ end: index + 1, depth });
}

function depthOfRuns(runs: readonly EntryRun[]): Depth {
  const { depth } = runs[0]!;
  return runs.length === 1 && typeof depth === 'number' ? depth + 1 : runs;
}

/** The layout of the entry at `index` of a ragged row, measured again. */
export function entryLayout(row: Row, { depth, levels }: Pick<Raggedness, 'depth' | 'levels'>, index: number): Layout {
  const entry = entryOf(row, index);
  const inner = { depth: depthAt(depth, index), levels: levels - 1 };
  const isRectangular = inner.levels === 0 || inner.depth === 0 || inner.depth === 1 || (entry as Row).length === 0;
  if (isRectangular) return gridLayout(entry, firstLengths(entry, inner.depth as number));
  return joinEntries(entry as Row, (_, next) => entryLayout(entry as Row, inner, next));
}

/** The shape of rectangular data, from the first row along each axis. */
function firstLengths(data: unknown, rank: number): number[] {
  const shape: number[] = [];
  let row = data as Row | undefined;
  while (shape.length < rank) {
    shape.push(row?.length ?? UNSEEN);
    if (shape.length < rank) row = row?.length ? (entryOf(row, 0) as Row) : undefined;
  }
  return shape;
}
