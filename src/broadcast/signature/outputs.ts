import { lengthOf, present } from '../../algebra/signature/bind.js';
import type { CoreAxis } from '../../algebra/signature/parsed-signature.js';
import { fail } from '../../errors.js';
import type { Layout } from '../../shape/read/layout.js';
import { entryOf, type Row } from '../../shape/read/row.js';
import type { Callback } from '../engine/line.js';
import { loop } from '../engine/loop.js';
import type { CellCheck } from '../engine/on-cells.js';
import { sharedRunner } from '../engine/runner.js';
import type { Call } from './call.js';
import { cellChecker } from './cell-check.js';

/** Calls `fn` once for each position of the operands, and gives the output; or, if there are several, a list of them. */
export function loopForOutputs(
  call: Call,
  operands: readonly Layout[],
  cellRanks: readonly number[],
  fn: Callback,
): unknown {
  const [first, ...later] = call.signature.outputs as [CoreAxis[], ...CoreAxis[][]];
  if (later.length === 0) {
    const [check, simpleShape] = cellChecker(call, first, 'the result of fn');
    return loopFor(call, first, operands, call.runner.onCells(fn, cellRanks, check, simpleShape));
  }

  // The loop for the first output sets the cells of the others aside, and each of those is then nested in the same way.
  const checks = call.signature.outputs.map(
    (output, index) => cellChecker(call, output, `output ${index + 1} of fn`)[0],
  );
  const setAside = later.map((): unknown[] => []);
  function keepFirst(result: unknown): unknown {
    const [cell, ...others] = checkedCells(call, checks, result);
    others.forEach((other, index) => setAside[index]!.push(other));
    return cell;
  }
  const results = [loopFor(call, first, operands, call.runner.onCells(fn, cellRanks, keepFirst, undefined))];
  later.forEach((output, index) => {
    const waiting = setAside[index]!.values();
    results.push(loopFor({ ...call, runner: sharedRunner }, output, operands.map(blank), () => waiting.next().value));
  });
  return results;
}

function loopFor(
  { signature, options, absent, bound, runner }: Call,
  output: readonly CoreAxis[],
  operands: readonly Layout[],
  fn: Callback,
): unknown {
  // Every output is weighed, since the loop for the first one makes the cells of all.
  const cellShapes = signature.outputs.map((core) => core.map((axis) => lengthOf(axis, bound) ?? 1));
  // Where the output has axes, `into` applies to the last of those and not to the loop's.
  return loop(operands, fn, options, { runner, cellShapes, isPlain: present(output, absent).length > 0 });
}

/** A layout with the same axes that reads nothing of the argument, whose elements may be costly or may have changed. */
function blank(layout: Layout): Layout {
  // A ragged layout has its lengths only in its data.
  if (layout.ragged) return layout;
  const data: Row = { length: 0, at: () => data };
  return { ...layout, data };
}

function checkedCells(call: Call, checks: readonly CellCheck[], result: unknown): unknown[] {
  if (!Array.isArray(result) || result.length !== checks.length) {
    fail('INVALID_RESULT', `fn must return a tuple with one cell for each output of '${call.signature.text}'`);
  }
  return checks.map((check, index) => check(entryOf(result, index)));
}
