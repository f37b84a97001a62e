import type { Hint } from '../inference/hint.js';
import type { Layout } from '../shape/read/layout.js';
import { stepInto } from './engine/line.js';
import { eachPart } from './engine/loop.js';
import { loneRagged, type Plan, planLoop, readArguments, type Rule } from './engine/plan.js';
import { type BroadcastOptions, checkBroadcastOptions } from './options.js';
import type { ItemsOf } from './parameters.js';
import type { RequireForm } from './result/broadcast-result.js';

/**
 * Lazily yields the tuples that {@link broadcast} would call its function with, in row-major order, copying no array.
 * The shapes are checked at once.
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
  if (lone !== undefined) return raggedTuples(eachPart(operands, lone), rule);
  const whole = operands.map(({ data }) => data);
  return gridTuples(planLoop(operands, rule), whole, 0);
}

function* raggedTuples(parts: readonly Layout[][], rule: Rule): Generator<unknown[], void, undefined> {
  for (const operands of parts) yield* tuplesOf(operands, rule);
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
