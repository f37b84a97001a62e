import { type BoundLengths, lengthOf, present } from '../../algebra/signature/bind.js';
import type { CoreAxis, Signature } from '../../algebra/signature/parse.js';
import { fail } from '../../errors.js';
import type { Layout } from '../../shape/read/layout.js';
import { createReader } from '../../shape/read/reader.js';
import type { Row } from '../../shape/read/row.js';
import { isObject } from '../../traits/protocols.js';
import type { Callback } from '../engine/line.js';
import { loop } from '../engine/loop.js';
import type { SignatureOptions } from '../options.js';
import { withoutAbsentAxes } from './absent-axes.js';
import { bindCell } from './cells.js';

/** What the steps of one call share. `bound` grows as they go. */
export interface Call {
  readonly signature: Signature;
  readonly options: SignatureOptions;
  readonly absent: ReadonlySet<string>;
  readonly bound: BoundLengths;
}

/** Calls `fn` once for each position of the operands, and gives the output; or, if there are several, a list of them. */
export function loopForOutputs(call: Call, operands: readonly Layout[], fn: Callback): unknown {
  const [first, ...later] = call.signature.outputs as [CoreAxis[], ...CoreAxis[][]];
  if (later.length === 0)
    return loopFor(call, first, operands, (...cells) => checkedCell(call, first, fn(...cells), 'the result of fn'));

  // The loop for the first output sets the cells of the others aside, and each of those is then nested in the same way.
  const setAside = later.map((): unknown[] => []);
  const results = [
    loopFor(call, first, operands, (...cells) => {
      const [cell, ...others] = checkedCells(call, fn(...cells));
      others.forEach((other, index) => setAside[index]!.push(other));
      return cell;
    }),
  ];
  later.forEach((output, index) => {
    const waiting = setAside[index]!.values();
    results.push(loopFor(call, output, operands.map(blank), () => waiting.next().value));
  });
  return results;
}

function loopFor(
  { options, absent, bound }: Call,
  output: readonly CoreAxis[],
  operands: readonly Layout[],
  fn: Callback,
): unknown {
  let cellSize = 1;
  for (const axis of output) cellSize *= Math.max(lengthOf(axis, bound) ?? 1, 1);
  // Where the output has axes, `into` applies to the last of those and not to the loop's.
  return loop(operands, fn, options, { cellSize, isPlain: present(output, absent).length > 0 });
}

/** A layout with the same axes that reads nothing of the argument, whose elements may be costly or may have changed. */
function blank({ shape, size, ragged }: Layout): Layout {
  const data: Row = { length: 0, at: () => data };
  return { data, shape, size, ragged: ragged && { ...ragged, parts: ragged.parts.map(blank) } };
}

function checkedCells(call: Call, result: unknown): unknown[] {
  const { text, outputs } = call.signature;
  if (!Array.isArray(result) || result.length !== outputs.length) {
    fail('INVALID_RESULT', `fn must return a tuple with one cell for each output of '${text}'`);
  }
  return outputs.map((output, index) => checkedCell(call, output, result.at(index), `output ${index + 1} of fn`));
}

/** What `fn` returned for one cell, as it goes into the result; or throws if it does not fit the output. */
function checkedCell(
  { signature, options, absent, bound }: Call,
  output: readonly CoreAxis[],
  cell: unknown,
  name: string,
): unknown {
  if (output.length === 0 && !isObject(cell)) return cell;
  const layout = createReader(options)(cell, name, undefined, output.length > 0);
  const binding = bindCell(layout, output, 0, bound);
  if (!binding.fits) fail('INVALID_RESULT', `${name} ${binding.reason} to fit '${signature.text}'`);
  return withoutAbsentAxes(layout.data, output, absent, options.into);
}
