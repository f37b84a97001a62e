import { fail } from '../errors.js';
import { gridLayout, type Layout, type Row } from '../shape/layout.js';
import { checkResultSize } from '../shape/read.js';
import type { BroadcastOptions } from './options.js';
import { loneRagged, planLoop, type Rule, type Strides } from './plan.js';

/** A callback, once its parameter types have been checked. */
export type Callback = (...items: unknown[]) => unknown;

/** Calls `fn` for every position of the operands, in row-major order, and nests the results, of `cellSize` elements each. */
export function loop(
  operands: readonly Layout[],
  fn: Callback,
  options: BroadcastOptions | undefined,
  rule: Rule,
  cellSize: number = 1,
): unknown {
  const lone = loneRagged(operands);
  if (lone >= 0) {
    checkResultSize(operands[lone]!, options, cellSize);
    return eachPart(operands, lone).map((part) => loop(part, fn, options, rule));
  }

  const { shape, strides } = planLoop(operands, rule);
  checkResultSize(gridLayout(undefined, shape), options, cellSize);
  function fill(rows: unknown[], axis: number): unknown {
    const length = shape[axis];
    if (length === undefined) return fn(...rows);
    if (axis === shape.length - 1) return fillLine(fn, rows, strides[axis]!, length, options?.into);
    return Array.from({ length }, (_, index) => fill(stepInto(rows, strides[axis]!, index), axis + 1));
  }
  return fill(
    operands.map(({ data }) => data),
    0,
  );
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

/** The innermost axis of a result. */
export function fillLine(
  fn: Callback,
  rows: unknown[],
  strides: Strides,
  length: number,
  into: BroadcastOptions['into'],
): unknown {
  const line: unknown[] = into ? (new into(length) as never) : [];
  for (let index = 0; index < length; index++) {
    const result = fn(...stepInto(rows, strides, index));
    line[index] = into ? storable(result, line[0]) : result;
  }
  return line;
}

/** Returns `result`, or throws if a typed array that holds `sample` would coerce it. */
export function storable(result: unknown, sample: unknown): unknown {
  if (typeof result !== typeof sample) {
    fail('INVALID_RESULT', `a typed array cannot hold the ${typeof result} that fn returned; use plain arrays`);
  }
  return result;
}
