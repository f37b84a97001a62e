import type { Shape } from '../../core.js';
import { MAX_SHORT_LENGTH } from '../../limits.js';
import { isStandardArray } from '../../shape/read/block.js';
import { type Depth, depthAt } from '../../shape/read/depth.js';
import { depthOf, gridLayout, type Layout } from '../../shape/read/layout.js';
import { checkResultSize } from '../../shape/read/result-size.js';
import { outerEntryOf, type Row, tabulate } from '../../shape/read/row.js';
import type { BroadcastOptions } from '../options.js';
import type { Callback } from './line.js';
import { loneRagged, type Plan, planLoop, type Rule, stepInto } from './plan.js';
import { type Runner, sharedRunner } from './runner.js';

/** What a caller of {@link loop} settles itself, whatever the user's options say. */
interface LoopSettings {
  /** How the operands' axes combine. By default, as the `align` option says. */
  readonly rule?: Rule;
  /** The shape of what `fn` gives for each output, which counts towards the limit. By default, one element. */
  readonly cellShapes?: readonly Shape[];
  /** Whether the innermost rows are plain arrays even under the `into` option. */
  readonly isPlain?: boolean;
  /** By default, the shared one. */
  readonly runner?: Runner;
}

/** Calls `fn` for every position of the operands, in row-major order, and nests the results. */
export function loop(
  operands: readonly Layout[],
  fn: Callback,
  options: BroadcastOptions,
  settings: LoopSettings = {},
): unknown {
  const { rule = options.align, cellShapes = [[]], isPlain = false, runner = sharedRunner } = settings;
  const into = isPlain ? undefined : options.into;
  const fillLine: Fill = (rows, moves, length) => runner.fillLine(fn, rows, moves, length, into);
  const whole = operands.map(({ data }) => data);

  const lone = loneRagged(operands);
  const plan = lone === undefined ? planLoop(operands, rule) : undefined;
  const result = plan ? gridLayout(undefined, plan.shape) : operands[lone!]!;
  for (const cellShape of cellShapes) checkResultSize(result, options, cellShape);
  if (!plan) return fillRagged(whole, lone!, depthOf(result), fn, fillLine);
  return plan.shape.length === 0 ? fn(...whole) : fillGrid(whole, plan, fillLine);
}

type Fill = (operands: readonly unknown[], moves: readonly boolean[], length: number) => unknown;

function fillGrid(whole: readonly unknown[], { shape, strides }: Plan, fillLine: Fill): unknown {
  const last = shape.length - 1;
  const moves = strides[last]!.map((stride) => stride === 1);
  // An operand that is stretched along the last axis is one item to the line.
  const stretched = strides[last]!.map((stride) => (stride === 0 ? 0 : undefined));
  const isAnyStretched = shape[last]! > 0 && stretched.includes(0);
  function fill(rows: readonly unknown[], axis: number): unknown {
    const length = shape[axis]!;
    if (axis === last) return fillLine(isAnyStretched ? stepInto(rows, stretched, 0) : rows, moves, length);
    return tabulate(length, (index) => fill(stepInto(rows, strides[axis]!, index), axis + 1));
  }
  const isRepeated = (operand: number): boolean =>
    last > 0 && strides.findIndex((axis) => axis[operand] !== undefined) === last;
  return fill(
    whole.map((data, operand) => (isRepeated(operand) ? packedIfNumbers(data as Row) : data)),
    0,
  );
}

/** A long row of numbers as a typed array, which each line can then read without copying it anew. */
function packedIfNumbers(row: Row): Row {
  if (!isStandardArray(row) || row.length <= MAX_SHORT_LENGTH) return row;
  const copy = row.slice();
  return copy.findIndex((entry) => typeof entry !== 'number') < 0 ? new Float64Array(copy as number[]) : row;
}

/** The result in the form of the operand at `lone`. Every other operand is one item. */
function fillRagged(whole: readonly unknown[], lone: number, wholeDepth: Depth, fn: Callback, fillLine: Fill): unknown {
  const moves = whole.map((_, operand) => operand === lone);
  const operands = [...whole];
  function fill(data: unknown, depth: Depth): unknown {
    operands[lone] = data;
    if (depth === 0) return fn(...operands);
    const row = data as Row;
    if (depth === 1) return fillLine(operands, moves, row.length);
    return tabulate(row.length, (index) => fill(outerEntryOf(row, index), depthAt(depth, index)));
  }
  return fill(whole[lone], wholeDepth);
}
