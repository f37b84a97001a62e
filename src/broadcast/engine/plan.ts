import { type Align, cannotBroadcast, tryBroadcast } from '../../algebra/operations/broadcast-shape.js';
import type { Shape } from '../../core.js';
import { argumentName, fail, rejectArgument } from '../../errors.js';
import { STATE_THE_RANK } from '../../shape/empty-shapes.js';
import { type Layout, rectangular, seenShape, UNSEEN } from '../../shape/read/layout.js';
import { createReader } from '../../shape/read/reader.js';
import { mapRow, outerEntryOf, type Row } from '../../shape/read/row.js';
import type { LineLength } from '../../shape/read/scan.js';
import type { ItemOptions } from '../../traits/item-options.js';

/** How rectangular operands are looped over together. */
export interface Plan {
  readonly shape: Shape;
  /** For each axis of the result and each operand: 1 to follow the index, 0 to stay at 0, nothing if it lacks the axis. */
  readonly strides: readonly Strides[];
}

/** One entry for each operand along one axis of a {@link Plan}. */
type Strides = readonly (number | undefined)[];

/** How the arguments' axes combine: lined up at one end, or end to end. */
export type Rule = Align | 'outer' | undefined;

/** Reads a list of arguments, each iterable once. */
export function readArguments(args: readonly unknown[], options: ItemOptions, lineLength?: LineLength): Layout[] {
  if (!Array.isArray(args)) rejectArgument('args', args, 'an array');
  const read = createReader(options, { lineLength });
  return mapRow(args, (value, index) => read(value, argumentName(index)));
}

/** The index of the only operand with axes, if it is ragged. */
export function loneRagged(operands: readonly Layout[]): number | undefined {
  const withAxes = operands.filter(({ shape }) => shape.length > 0);
  return withAxes.length === 1 && withAxes[0]!.ragged ? operands.indexOf(withAxes[0]!) : undefined;
}

/** Lines the operands up, or throws if one is ragged or their shapes do not fit. */
export function planLoop(operands: readonly Layout[], rule: Rule): Plan {
  const shape = combineShapes(operands, rule);
  const starts = firstAxes(operands, shape.length, rule);
  const strides = shape.map((_, axis) =>
    operands.map((operand, index) => strideFor(operand.shape[axis - starts[index]!])),
  );
  return { shape, strides };
}

function combineShapes(operands: readonly Layout[], rule: Rule): Shape {
  let shape: Shape = [];
  for (let index = 0; index < operands.length; index++) {
    const operand = rectangular(operands[index]!, argumentName(index));
    // An unseen length stretches like a length of 1.
    const lengths = operand.shape.map((length) => (length === UNSEEN ? 1 : length));
    const combined = rule === 'outer' ? [...shape, ...lengths] : tryBroadcast(shape, lengths, rule);
    if (!combined) failToFit(`${argumentName(index)}: ${cannotBroadcast(shape, seenShape(operand))}`, operands);
    shape = combined;
  }
  return shape;
}

/** For each operand, the axis of a result of that `rank` with which its first axis lines up. */
function firstAxes(operands: readonly Layout[], rank: number, rule: Rule): number[] {
  const starts: number[] = [];
  let axesBefore = 0;
  for (const { shape } of operands) {
    if (rule === 'outer') starts.push(axesBefore);
    else starts.push(rule === 'leading' ? 0 : rank - shape.length);
    axesBefore += shape.length;
  }
  return starts;
}

function strideFor(length: number | undefined): number | undefined {
  if (length === undefined) return undefined;
  return length > 1 ? 1 : 0;
}

/** Throws a mismatch, pointing to `asContainer` if an empty operand may have hidden its rank. */
export function failToFit(message: string, operands: readonly Layout[]): never {
  const hidesRank = operands.some(({ shape }) => shape.at(-1) === 0);
  fail('SHAPE_MISMATCH', hidesRank ? `${message}; ${STATE_THE_RANK}` : message);
}

/** What each operand holds at `index` along an axis. */
export function stepInto(rows: readonly unknown[], strides: Strides, index: number): unknown[] {
  return strides.map((stride, operand) =>
    stride === undefined ? rows[operand] : outerEntryOf(rows[operand] as Row, stride * index),
  );
}
