// Quick tests for the commonest rows. Where one says no, the reader takes the row entry by entry.
import { MAX_BLOCK_LENGTH, MAX_SHORT_LENGTH } from '../../limits.js';
import { isObject } from '../../traits/members.js';
import { containerTrait, loopRank, scalarTrait } from '../../traits/symbols.js';
import { blockOf, isStandardArray, shortBlockOf } from './block.js';
import { outerEntryOf } from './row.js';

/** A function like {@link lineLength}, which `jit` replaces with a copy of its own. */
export type LineLength = (value: unknown, longest: number) => number;

/** A function like {@link shortLine}. That of `jit` gives the value itself, which its loops can read quickly. */
export type ShortLine = (value: unknown, longest: number) => readonly unknown[] | undefined;

/** What {@link lineLength} gives for a value that is no line, or is too long. */
export const NO_LINE = -1;

/** The length of a line: an array with no trait, in which every entry is one item whatever the options say. */
export function lineLength(value: unknown, longest: number): number {
  if (!Array.isArray(value) || value.length > longest) return NO_LINE;
  const { length } = value;
  if (length <= MAX_SHORT_LENGTH) return shortLine(value, length) ? length : NO_LINE;
  if (!isStandardArray(value) || hasTrait(value)) return NO_LINE;
  for (let start = 0; start < length; start += MAX_BLOCK_LENGTH) {
    if (!holdsOnlyItems(blockOf(value, start, start + MAX_BLOCK_LENGTH))) return NO_LINE;
  }
  return length;
}

/** A private copy of a value, if it is a line. `longest` is at most {@link MAX_SHORT_LENGTH}. */
export function shortLine(value: unknown, longest: number): unknown[] | undefined {
  if (!Array.isArray(value) || value.length > longest || hasTrait(value)) return undefined;
  const block = shortBlockOf(value);
  return block.some(mayHoldItems) ? undefined : block;
}

function holdsOnlyItems(block: readonly unknown[]): boolean {
  for (let index = 0; index < block.length; index++) {
    const entry = block.at(index);
    if (typeof entry !== 'number' && mayHoldItems(entry)) return false;
  }
  return true;
}

function hasTrait(row: { length: number; [scalarTrait]?: unknown; [containerTrait]?: unknown }): boolean {
  return row[scalarTrait] !== undefined || row[containerTrait] !== undefined;
}

/** Whether a value may be a container or a wrapper. */
export function mayHoldItems(value: unknown): boolean {
  if (!isObject(value)) return false;
  return Array.isArray(value) || (value[Symbol.iterator] ?? value[containerTrait] ?? value[loopRank]) !== undefined;
}

/** Whether every entry of a row is a line of this `width`. */
export function holdsLines(row: readonly unknown[], width: number, measure: LineLength): boolean {
  for (let index = 0; index < row.length; index++) if (measure(outerEntryOf(row, index), width) !== width) return false;
  return true;
}
