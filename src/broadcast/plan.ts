import { type Align, cannotBroadcast, tryBroadcast } from '../algebra/broadcast-shape.js';
import type { Shape } from '../core.js';
import { argumentName, fail, rejectArgument } from '../errors.js';
import { type Layout, rectangular, seenShape } from '../shape/layout.js';
import { createReader } from '../shape/read.js';
import type { ItemOptions } from '../traits/item.js';

/** How rectangular operands are looped over together. */
export interface Plan {
  readonly shape: Shape;
  /** For each axis of the result and each operand: 1 to follow the index, 0 to stay at 0, nothing if it lacks the axis. */
  readonly strides: readonly Strides[];
}

/** One entry for each operand along one axis of a {@link Plan}. */
export type Strides = readonly (number | undefined)[];

/** How the arguments' axes combine: lined up at one end, or end to end. */
export type Rule = Align | 'outer' | undefined;

/** Reads a list of arguments, each iterable once. */
export function readArguments(args: readonly unknown[], options: ItemOptions | undefined): Layout[] {
  if (!Array.isArray(args)) rejectArgument('args', args, 'an array');
  const read = createReader(options);
  return Array.from(args, (value, index) => read(value, argumentName(index)));
}

/** The index of the only operand with axes if it is ragged, else -1. */
export function loneRagged(operands: readonly Layout[]): number {
  const withAxes = operands.filter(({ shape }) => shape.length > 0);
  return withAxes.length === 1 ? operands.findIndex(({ ragged }) => ragged) : -1;
}

/** Lines the operands up, or throws if one is ragged or their shapes do not fit. */
export function planLoop(operands: readonly Layout[], rule: Rule): Plan {
  let shape: number[] = [];
  const starts = operands.map((operand, index) => {
    const start = shape.length;
    // An unseen length stretches like a length of 1.
    const lengths = rectangular(operand, argumentName(index)).shape.map(Math.abs);
    shape =
      (rule === 'outer' ? [...shape, ...lengths] : tryBroadcast(shape, lengths, rule)) ??
      failToFit(`${argumentName(index)}: ${cannotBroadcast(shape, seenShape(operand))}`, operands);
    return start;
  });
  const strides = shape.map((_, axis) =>
    operands.map(({ shape: own }, index) => {
      const start = rule === 'outer' ? starts[index]! : rule === 'leading' ? 0 : shape.length - own.length;
      const length = own[axis - start];
      return length === undefined ? length : Number(length > 1);
    }),
  );
  return { shape, strides };
}

/** Throws a mismatch, pointing to `asContainer` if an empty operand may have hidden its rank. */
export function failToFit(message: string, operands: readonly Layout[]): never {
  const hidesRank = operands.some(({ shape }) => shape.at(-1) === 0);
  fail('SHAPE_MISMATCH', hidesRank ? `${message}; asContainer(x, rank) gives an empty array its rank` : message);
}
