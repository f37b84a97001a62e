import type { Hint } from '../inference/hint.js';
import { type Depth, depthAt } from '../shape/read/depth.js';
import { depthOf, type Layout } from '../shape/read/layout.js';
import { entryOf, type Row } from '../shape/read/row.js';
import { loneRagged, type Plan, planLoop, readArguments, type Rule, stepInto } from './engine/plan.js';
import { type BroadcastOptions, checkBroadcastOptions } from './options.js';
import type { ItemsOf } from './parameters.js';
import type { RequireForm } from './result/broadcast-result.js';

/**
 * Lazily yields the tuples that {@link broadcast} would call its function with, in row-major order, copying no array.
 * The shapes are checked at once.
 *
 * @signature `broadcastTuples(args: unknown[], options?: BroadcastOptions): Generator<[...elements]>`
 * @param args - A list of scalars and containers.
 * @param options - `align`, `isItem`, `empty` and `limit`.
 * @returns A generator of tuples, with one element of each argument.
 * @throws `SHAPE_MISMATCH` if the arguments cannot be broadcast.
 * @throws `RAGGED` if one is ragged and another has axes.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Broadcasting
 *
 * @example
 * ```ts
 * [...broadcastTuples([['a', 'b'], 1])]; // type: [string, number][] => [['a', 1], ['b', 1]]
 * ```
 */
export function broadcastTuples<
  Args extends readonly Hint[],
  Options extends Omit<BroadcastOptions, 'into'> | undefined = {},
>(
  this: RequireForm<Args, Options>,
  ...args: [args: readonly [...Args]] | [args: readonly [...Args], options: Options]
): Generator<ItemsOf<Args, Options>, void, undefined>;
export function broadcastTuples(
  args: readonly unknown[],
  given?: BroadcastOptions,
): Generator<unknown, void, undefined> {
  const options = checkBroadcastOptions(given);
  return tuplesOf(readArguments(args, options), options.align);
}

function tuplesOf(operands: readonly Layout[], rule: Rule): Generator<unknown[], void, undefined> {
  const lone = loneRagged(operands);
  const whole = operands.map(({ data }) => data);
  if (lone !== undefined) return raggedTuples(whole, lone, whole[lone], depthOf(operands[lone]!));
  return gridTuples(planLoop(operands, rule), whole, 0);
}

function* raggedTuples(
  whole: readonly unknown[],
  lone: number,
  data: unknown,
  depth: Depth,
): Generator<unknown[], void, undefined> {
  if (depth === 0) {
    yield whole.map((item, operand) => (operand === lone ? data : item));
    return;
  }
  const row = data as Row;
  for (let index = 0; index < row.length; index++)
    yield* raggedTuples(whole, lone, entryOf(row, index), depthAt(depth, index));
}

function* gridTuples(plan: Plan, rows: unknown[], axis: number): Generator<unknown[], void, undefined> {
  const { shape, strides } = plan;
  if (axis === shape.length) {
    yield rows;
    return;
  }
  if (shape.includes(0)) return;
  for (let index = 0; index < shape[axis]!; index++) {
    yield* gridTuples(plan, stepInto(rows, strides[axis]!, index), axis + 1);
  }
}
