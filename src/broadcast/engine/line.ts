// The innermost axis of a result: the hot loop, in the form that all functions share.
import type { TypedArray } from 'type-fest';
import { fail } from '../../errors.js';
import { MAX_BLOCK_LENGTH, MAX_SHORT_LENGTH } from '../../limits.js';
import { blockOf, isStandardArray, isStandardTypedArray, shortBlockOf } from '../../shape/read/block.js';
import { entryOf, type Row } from '../../shape/read/row.js';
import type { BroadcastOptions } from '../options.js';

/** A callback, once its parameter types have been checked. */
export type Callback = (...items: unknown[]) => unknown;

/**
 * Calls `fn` at each index of a line. An operand is a {@link Row} of that `length` if it `moves`, and else one item. The
 * rows `areShortLines` if they came from the same runner's `shortLine`, and so need no more copying.
 */
export type FillLine = (
  fn: Callback,
  operands: readonly unknown[],
  moves: readonly boolean[],
  length: number,
  into: BroadcastOptions['into'],
  areShortLines?: boolean,
) => unknown;

/** The shared {@link FillLine}. It works through private copies of the rows, a block at a time. */
export function fillLine(
  fn: Callback,
  operands: readonly unknown[],
  moves: readonly boolean[],
  length: number,
  into: BroadcastOptions['into'],
  areShortLines?: boolean,
): unknown {
  const packed = into && new into(length);
  const sample = packed?.[0];
  // A typed array is filled through one of doubles or bigints, so that the store below sees only those two.
  const staging = packed && stagingFor(packed);
  // Numbers have an array of their own until another result comes: V8 would box them in one that has held anything else.
  let numbers: number[] | undefined;
  let others: unknown[] | undefined;
  // Not array patterns: those run the iterator protocol, which costs a short vector more than its loop.
  const { 0: aMoves, 1: bMoves, 2: cMoves, length: arity } = moves;
  for (let start = 0; start < length; start += MAX_BLOCK_LENGTH) {
    const count = Math.min(length - start, MAX_BLOCK_LENGTH);
    const blocks = areShortLines ? operands : blocksOf(operands, moves, start, count);
    const { 0: a, 1: b, 2: c } = blocks;
    for (let index = 0; index < count; index++) {
      // Up to three arguments are spelled out, because a spread costs an array for each element.
      let result: unknown;
      if (arity === 2) result = fn(entry(a, aMoves, index), entry(b, bMoves, index));
      else if (arity === 1) result = fn(entry(a, aMoves, index));
      else if (arity === 3) result = fn(entry(a, aMoves, index), entry(b, bMoves, index), entry(c, cMoves, index));
      else result = fn(...entriesAt(blocks, moves, index));
      if (staging) staging[index] = storable(result, sample) as never;
      else if (!others && typeof result === 'number') (numbers ??= new Array<number>(length))[start + index] = result;
      else (others ??= numbers?.slice() ?? new Array<unknown>(length))[start + index] = result;
    }
    if (staging) packed.set((count === staging.length ? staging : staging.subarray(0, count)) as never, start);
  }
  return packed ?? others ?? numbers ?? [];
}

function stagingFor(packed: TypedArray): Float64Array | BigInt64Array {
  const length = Math.min(packed.length, MAX_BLOCK_LENGTH);
  return typeof packed[0] === 'bigint' ? new BigInt64Array(length) : new Float64Array(length);
}

function blocksOf(operands: readonly unknown[], moves: readonly boolean[], start: number, count: number): unknown[] {
  return operands.map((operand, index) => (moves[index] ? partOf(operand as Row, start, count) : operand));
}

/** A part of a row, in one of the few forms that {@link entry} is quick on. */
function partOf(row: Row, start: number, count: number): unknown[] | Float64Array {
  const isWhole = count === row.length;
  if (isWhole && count <= MAX_SHORT_LENGTH && Array.isArray(row)) return shortBlockOf(row);
  if (isStandardArray(row)) return blockOf(row, start, start + count);
  if (isStandardTypedArray(row) && typeof row[0] === 'number') {
    const part = (isWhole ? row : row.subarray(start, start + count)) as Float64Array;
    return part.constructor === Float64Array ? part : new Float64Array(part);
  }
  const block = new Array<unknown>(count);
  for (let index = 0; index < count; index++) block[index] = entryOf(row, start + index);
  return block;
}

function entriesAt(blocks: readonly unknown[], moves: readonly boolean[], index: number): unknown[] {
  return blocks.map((block, operand) => entry(block, moves[operand]!, index));
}

function entry(block: unknown, moves: boolean | undefined, index: number): unknown {
  if (!moves) return block;
  return Array.isArray(block) ? block.at(index) : (block as Float64Array)[index];
}

/** Returns `result`, or throws if a typed array that holds `sample` would coerce it. */
export function storable(result: unknown, sample: unknown, name: string = 'the result'): unknown {
  // Numbers, the hot case, are tested against a literal, which is cheaper than comparing two `typeof`s.
  if (typeof result === 'number' ? typeof sample !== 'number' : typeof result !== typeof sample) {
    fail(
      'INVALID_RESULT',
      `${name} is a typed array, which cannot hold the ${typeof result} that fn returned; use plain arrays`,
    );
  }
  return result;
}
