import type { Shape } from '../../core.js';
import { toPlain } from '../../shape/read/row.js';
import type { Callback } from './line.js';

/** Gives what `fn` returned for one cell, as it goes into the result; or throws if it does not fit the output. */
export type CellCheck = (cell: unknown) => unknown;

/**
 * Makes the callback for a line of cells. It passes each to `fn` as plain arrays of its rank, and `fn`'s result to `check`.
 * `resultShape` is the shape that `check` is sure to pass and only to copy, if there is one.
 */
export type OnCells = (
  fn: Callback,
  ranks: readonly number[],
  check: CellCheck,
  resultShape: Shape | undefined,
) => Callback;

/** The shared {@link OnCells}. */
export function onCells(fn: Callback, ranks: readonly number[], check: CellCheck): Callback {
  // One cell is spelled out, because a spread costs an array for each call.
  if (ranks.length === 1) return (cell) => check(fn(toPlain(cell, ranks[0]!)));
  return (...cells) => check(fn(...cells.map((cell, index) => toPlain(cell, ranks[index]!))));
}
