import { gridLayout, type Layout, tabulate } from '../shape/layout.js';
import { checkResultSize, isFlat } from '../shape/read.js';
import { isObject } from '../traits/protocols.js';
import { containerTrait, scalarTrait } from '../traits/symbols.js';
import { type Callback, fillLine, stepInto } from './line.js';
import type { BroadcastOptions } from './options.js';
import { loneRagged, planLoop, readArguments, type Rule } from './plan.js';

/** Up to this length, reading and planning would cost more than the loop. */
const SHORT = 16;

/** Broadcasts `fn` over the arguments. Primitives, and short flat arrays of one length, go straight to the loop. */
export function broadcastArguments(args: readonly unknown[], fn: Callback, options: BroadcastOptions): unknown {
  let strides: 1[] | undefined;
  let length = 0;
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (!isObject(value)) continue;
    if (!isShortAndFlat(value, options) || value.length !== (length ||= value.length)) {
      return loop(readArguments(args, options), fn, options, options.align);
    }
    (strides ??= new Array<1>(args.length))[index] = 1;
  }
  return strides ? fillLine(fn, args, strides, length, options.into) : fn(...args);
}

function isShortAndFlat(
  value: Record<PropertyKey, unknown>,
  { isItem, limit = SHORT }: BroadcastOptions,
): value is typeof value & unknown[] {
  if (isItem || value[scalarTrait] || value[containerTrait] || !Array.isArray(value)) return false;
  return value.length > 0 && value.length <= Math.min(limit, SHORT) && isFlat(value);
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
    return fillLine(fn, rows, moves, length, options?.into);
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
