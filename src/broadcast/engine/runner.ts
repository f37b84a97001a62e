import { rejectArgument } from '../../errors.js';
import { type LineLength, lineLength } from '../../shape/read/scan.js';
import { hasMethod } from '../../traits/protocols.js';
import { type FillLine, fillLine } from './line.js';
import { type OnCells, onCells } from './on-cells.js';

/** A way to run lines: the three functions that touch each element. */
export interface Runner {
  readonly lineLength: LineLength;
  readonly fillLine: FillLine;
  readonly onCells: OnCells;
}

/** The {@link Runner} of every function that has no `jit`. */
export const sharedRunner: Runner = { lineLength, fillLine, onCells };

/**
 * The type of {@link jit}.
 *
 * @example
 * ```ts
 * const withLoops = (jit?: Jit) => lift(Math.abs, { jit });
 * withLoops(jit)([-1]); // => [1]
 * ```
 */
export interface Jit {
  /** For the package's own use. */
  readonly '~start': () => unknown;
}

/** The runner for a new function with this `jit` option, or throws if that is malformed. */
export function runnerFor(jit: Jit | undefined): Runner {
  if (jit === undefined) return sharedRunner;
  if (!hasMethod(jit, '~start')) rejectArgument('jit', jit, "the package's own: import { jit } from 'rankwise'");
  return jit['~start']() as Runner;
}
