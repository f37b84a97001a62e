import { checkFunction } from '../errors.js';
import type { Hint } from '../inference/hint.js';
import type { NoOptions } from '../traits/item-options.js';
import type { Callback } from './engine/line.js';
import { loop } from './engine/loop.js';
import { readArguments } from './engine/plan.js';
import { type BroadcastOptions, checkBroadcastOptions, type Storable } from './options.js';
import type { ItemsOf } from './parameters.js';
import type { OuterResult, RequireForm } from './result/broadcast-result.js';

/**
 * Calls `fn` for every combination of the arguments' elements. The result's shape is theirs end to end.
 *
 * @signature `outer<Args, Result>(args: Args, fn: (...elements) => Result, options?: BroadcastOptions):
 *   OuterResult<Args, Result>`
 * @param args - A list of scalars and containers.
 * @param fn - Takes one element of each argument.
 * @param options - `into`, `isItem`, `empty` and `limit`.
 * @returns The results, in the arguments' shapes end to end.
 * @throws `RAGGED` if one is ragged and another has axes.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Broadcasting
 *
 * @example
 * ```ts
 * outer([[1, 2], [10, 20]], (a, b) => a * b); // type: MatrixOf<number, 2, 2> => [[10, 20], [20, 40]]
 * ```
 */
export function outer<
  Args extends readonly Hint[],
  Result extends Storable<Options>,
  Options extends Omit<BroadcastOptions, 'align'> | undefined = NoOptions,
>(
  this: RequireForm<Args, Options, 'outer'>,
  args: readonly [...Args],
  fn: (...items: ItemsOf<Args, Options>) => Result,
  ...options: [] | [options: Options]
): OuterResult<Args, Result, Options>;
export function outer(args: readonly unknown[], fn: Callback, given?: BroadcastOptions): unknown {
  checkFunction('fn', fn);
  const options = checkBroadcastOptions(given);
  return loop(readArguments(args, options), fn, options, { rule: 'outer' });
}
