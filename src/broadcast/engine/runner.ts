import { rejectArgument } from '../../errors.js';
import { type LineLength, lineLength, type ShortLine, shortLine } from '../../shape/read/scan.js';
import { hasMethod } from '../../traits/members.js';
import type { Jit } from './jit-option.js';
import { type FillLine, fillLine } from './line.js';
import { type OnCells, onCells } from './on-cells.js';

/** A way to run lines: the functions that touch each element. */
export interface Runner {
  readonly lineLength: LineLength;
  readonly shortLine: ShortLine;
  readonly fillLine: FillLine;
  readonly onCells: OnCells;
}

/** The {@link Runner} of every function that has no `jit`. */
export const sharedRunner: Runner = { lineLength, shortLine, fillLine, onCells };

/** The runner for a new function with this `jit` option, or throws if that is malformed. */
export function runnerFor(jit: Jit | undefined): Runner {
  if (jit === undefined) return sharedRunner;
  if (!hasMethod(jit, '~start')) rejectArgument('jit', jit, "the package's own: import { jit } from 'rankwise'");
  return jit['~start']() as Runner;
}
