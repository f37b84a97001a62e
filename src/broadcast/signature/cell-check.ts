import { lengthOf } from '../../algebra/signature/bind.js';
import type { CoreAxis } from '../../algebra/signature/parsed-signature.js';
import type { Shape } from '../../core.js';
import { fail } from '../../errors.js';
import { MAX_ELEMENTS } from '../../limits.js';
import { createReader } from '../../shape/read/reader.js';
import { mayHoldItems, NO_LINE, shortLine } from '../../shape/read/scan.js';
import type { CellCheck } from '../engine/on-cells.js';
import { withoutAbsentAxes } from './absent-axes.js';
import type { Call } from './call.js';
import { bindCell } from './cells.js';

/**
 * The check for one output of a call, whose errors call the cell `name`. With it comes the cell's shape, if that is a scalar,
 * or a line whose length is known before the loop and which needs only copying.
 */
export function cellChecker(
  { signature, options, absent, bound, runner }: Call,
  output: readonly CoreAxis[],
  name: string,
): [check: CellCheck, simpleShape?: Shape | undefined] {
  function checkFully(cell: unknown): unknown {
    const layout = createReader(options, runner)(cell, name, undefined, output.length > 0);
    const binding = bindCell(layout, output, 0, bound);
    if (!binding.fits) fail('INVALID_RESULT', `${name} ${binding.reason} to fit '${signature.text}'`);
    return withoutAbsentAxes(layout.data, output, absent, options.into);
  }
  const [axis] = output;
  if (!axis) return [(cell) => (mayHoldItems(cell) ? checkFully(cell) : cell), []];
  if (output.length > 1 || absent.has(axis.key) || options.isItem || options.into) return [checkFully];

  // A line of the length that the axis is known to have needs only copying.
  let known = lengthOf(axis, bound);
  const checkLine: CellCheck = (cell) => {
    const point = (known === 2 || known === 3) && pointCopy(cell, known);
    if (point) return point;
    const length = runner.lineLength(cell, known ?? MAX_ELEMENTS);
    const fits = length !== NO_LINE && (length === known || axis.name === '_');
    if (fits && (cell as unknown[]).constructor === Array) return Array.prototype.slice.call(cell);
    const checked = checkFully(cell);
    known = lengthOf(axis, bound);
    return checked;
  };
  return [checkLine, known === undefined ? undefined : [known]];
}

/** A copy of a line of two or three numbers. As a literal, V8 learns to make it where long-lived things go. */
function pointCopy(cell: unknown, length: number): number[] | undefined {
  const line = shortLine(cell, length);
  if (line?.length !== length) return undefined;
  const { 0: x, 1: y, 2: z } = line;
  if (typeof x !== 'number' || typeof y !== 'number') return undefined;
  if (length === 2) return [x, y];
  return typeof z === 'number' ? [x, y, z] : undefined;
}
