import { gridLayout, type Layout, type Row, tabulate, toPlain } from '../shape/layout.js';
import { checkResultSize, isRow } from '../shape/read.js';
import { isObject } from '../traits/protocols.js';
import { containerTrait, scalarTrait } from '../traits/symbols.js';
import { type Callback, fillLine } from './line.js';
import type { BroadcastOptions } from './options.js';
import { loneRagged, planLoop, readArguments, type Rule, type Strides } from './plan.js';

/** Up to this length, reading and planning would cost more than the loop. */
const SHORT = 16;

/** Broadcasts `fn` over arguments of which at least one is an object. */
export function broadcastArguments(args: readonly unknown[], fn: Callback, options: BroadcastOptions): unknown {
  const length = options.isItem || options.limit !== undefined ? 0 : sharedLength(args);
  return length > 0
    ? fillLine(fn, args, args.map(isObject), length, options.into)
    : loop(readArguments(args, options), fn, options, options.align);
}

/** The length of the arguments if those that are not primitives are all short, equally long arrays of primitives; else 0. */
function sharedLength(args: readonly unknown[]): number {
  let length = 0;
  for (const value of args) {
    if (!isObject(value)) continue;
    if (!Array.isArray(value) || value[scalarTrait] || value[containerTrait]) return 0;
    if (value.length !== (length ||= value.length) || length < 1 || length > SHORT || value.some(isObject)) return 0;
  }
  return length;
}

/** Calls `fn` for every position of the operands, in row-major order, and nests the results, of `cellSize` elements each. */
export function loop(
  operands: readonly Layout[],
  fn: Callback,
  options: BroadcastOptions | undefined,
  rule: Rule,
  cellSize?: number,
): unknown {
  const lone = loneRagged(operands);
  if (lone >= 0) {
    checkResultSize(operands[lone]!, options, cellSize);
    return eachPart(operands, lone).map((part) => loop(part, fn, options, rule));
  }

  const { shape, strides } = planLoop(operands, rule);
  checkResultSize(gridLayout(undefined, shape), options, cellSize);
  function fill(rows: unknown[], axis: number): unknown {
    const [length, moves] = [shape[axis], strides[axis]!];
    if (length === undefined) return fn(...rows);
    if (axis < shape.length - 1) return tabulate(length, (index) => fill(stepInto(rows, moves, index), axis + 1));
    const lines = rows.map((row, index) =>
      moves[index] ? toLine(row as Row, operands[index]!) : moves[index] === 0 && length > 0 ? (row as Row).at(0) : row,
    );
    return fillLine(fn, lines, moves, length, options?.into);
  }
  return fill(
    operands.map(({ data }) => data),
    0,
  );
}

// Numbers are copied natively to one kind of array, so that the hot loop reads at full speed whatever else it has seen.
function toLine(row: Row, { numeric }: Layout): unknown {
  return numeric && Array.isArray(row) ? new Float64Array(row) : isRow(row) ? row : toPlain(row, 1);
}

/** The operands once for each row of the ragged one at `lone`. */
export function eachPart(operands: readonly Layout[], lone: number): Layout[][] {
  return operands[lone]!.ragged!.parts.map((part) => operands.map((other, index) => (index === lone ? part : other)));
}

/** What each operand holds at `index` along one axis. */
export function stepInto(rows: readonly unknown[], strides: Strides, index: number): unknown[] {
  return rows.map((row, operand) => {
    const stride = strides[operand];
    return stride === undefined ? row : (row as Row).at(stride * index);
  });
}
