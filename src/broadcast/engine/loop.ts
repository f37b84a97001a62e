import { gridLayout, type Layout } from '../../shape/read/layout.js';
import { checkResultSize } from '../../shape/read/result-size.js';
import { tabulate } from '../../shape/read/row.js';
import type { BroadcastOptions } from '../options.js';
import { type Callback, fillLine, stepInto } from './line.js';
import { loneRagged, planLoop, type Rule } from './plan.js';

/** What a caller of {@link loop} settles itself, whatever the user's options say. */
interface LoopSettings {
  /** How the operands' axes combine. By default, as the `align` option says. */
  readonly rule?: Rule;
  /** The number of elements in each result of `fn`, which count towards the limit. */
  readonly cellSize?: number;
  /** Whether the innermost rows are plain arrays even under the `into` option. */
  readonly isPlain?: boolean;
}

/** Calls `fn` for every position of the operands, in row-major order, and nests the results. */
export function loop(
  operands: readonly Layout[],
  fn: Callback,
  options: BroadcastOptions,
  settings: LoopSettings = {},
): unknown {
  const { rule = options.align, cellSize = 1, isPlain = false } = settings;
  const lone = loneRagged(operands);
  if (lone !== undefined) {
    checkResultSize(operands[lone]!, options, cellSize);
    return eachPart(operands, lone).map((part) => loop(part, fn, options, settings));
  }

  const { shape, strides } = planLoop(operands, rule);
  checkResultSize(gridLayout(undefined, shape), options, cellSize);
  const into = isPlain ? undefined : options.into;
  function fill(rows: unknown[], axis: number): unknown {
    const length = shape[axis]!;
    const steps = strides[axis]!;
    if (axis === shape.length - 1) return fillLine(fn, rows, steps, length, into);
    return tabulate(length, (index) => fill(stepInto(rows, steps, index), axis + 1));
  }
  const whole = operands.map(({ data }) => data);
  return shape.length === 0 ? fn(...whole) : fill(whole, 0);
}

/** The operands once for each row of the ragged one at `lone`. */
export function eachPart(operands: readonly Layout[], lone: number): Layout[][] {
  return operands[lone]!.ragged!.parts.map((part) => operands.map((other, index) => (index === lone ? part : other)));
}
