// Quick tests for the commonest rows. Where one says no, the reader takes the row entry by entry.
import { MAX_BLOCK_LENGTH, MAX_SHORT_LENGTH } from '../../limits.js';
import { isObject } from '../../traits/members.js';
import { containerTrait, loopRank, scalarTrait } from '../../traits/symbols.js';
import { blockOf, isStandardArray, shortBlockOf } from './block.js';

/** A function like {@link lineLength}, which `jit` replaces with a copy of its own. */
export type LineLength = (value: unknown, longest: number) => number;

/** What {@link lineLength} gives for a value that is no line, or is too long. */
export const NO_LINE = -1;

/** The length of a line: a standard array with no trait, in which every entry is one item whatever the options say. */
export function lineLength(value: unknown, longest: number): number {
  if (!isObject(value) || !isStandardArray(value) || hasTrait(value)) return NO_LINE;
  const { length } = value;
  if (length > longest) return NO_LINE;
  if (length <= MAX_SHORT_LENGTH) return holdsOnlyItems(shortBlockOf(value)) ? length : NO_LINE;
  for (let start = 0; start < length; start += MAX_BLOCK_LENGTH) {
    if (!holdsOnlyItems(blockOf(value, start, start + MAX_BLOCK_LENGTH))) return NO_LINE;
  }
  return length;
}

function holdsOnlyItems(block: readonly unknown[]): boolean {
  for (let index = 0; index < block.length; index++) {
    const entry = block.at(index);
    if (typeof entry !== 'number' && mayHoldItems(entry)) return false;
  }
  return true;
}

function hasTrait(row: Record<PropertyKey, unknown>): boolean {
  return row[scalarTrait] !== undefined || row[containerTrait] !== undefined;
}

/** Whether a value may be a container or a wrapper. */
export function mayHoldItems(value: unknown): boolean {
  if (!isObject(value)) return false;
  return Array.isArray(value) || (value[Symbol.iterator] ?? value[containerTrait] ?? value[loopRank]) !== undefined;
}

/** Whether every entry of a row is a line of this `width`. */
export function holdsLines(row: readonly unknown[], width: number, measure: LineLength): boolean {
  for (let index = 0; index < row.length; index++) if (measure(row.at(index), width) !== width) return false;
  return true;
}
