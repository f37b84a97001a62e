import type { Layout } from '../shape/layout.js';
import type { Hint } from '../traits/hint.js';
import { stepInto } from './line.js';
import { eachPart } from './loop.js';
import { type AlignOf, type BroadcastOptions, checkOptions } from './options.js';
import { loneRagged, type Plan, planLoop, readArguments, type Rule } from './plan.js';
import type { ItemsOf, RequireForm } from './result.js';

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
  this: RequireForm<Args, Options, AlignOf<Options>>,
  args: readonly [...Args],
  ...options: [] | [options: Options]
): Generator<ItemsOf<Args, Options>, void, undefined>;
export function broadcastTuples(
  args: readonly unknown[],
  options?: BroadcastOptions,
): Generator<unknown, void, undefined> {
  checkOptions(options);
  return tuplesOf(readArguments(args, options), options?.align);
}

function tuplesOf(operands: readonly Layout[], rule: Rule): Generator<unknown[], void, undefined> {
  const lone = loneRagged(operands);
  if (lone >= 0) return raggedTuples(eachPart(operands, lone), rule);
  return gridTuples(
    planLoop(operands, rule),
    operands.map(({ data }) => data),
    0,
  );
}

function* raggedTuples(parts: readonly Layout[][], rule: Rule): Generator<unknown[], void, undefined> {
  for (const operands of parts) yield* tuplesOf(operands, rule);
}

function* gridTuples(plan: Plan, rows: unknown[], axis: number): Generator<unknown[], void, undefined> {
  const strides = plan.strides[axis];
  if (!strides) yield rows;
  else if (!plan.shape.includes(0)) {
    for (let index = 0; index < plan.shape[axis]!; index++) {
      yield* gridTuples(plan, stepInto(rows, strides, index), axis + 1);
    }
  }
}
