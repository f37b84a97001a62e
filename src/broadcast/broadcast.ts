import { checkFunction } from '../errors.js';
import type { Hint } from '../inference/hint.js';
import type { NoOptions } from '../traits/item-options.js';
import type { Callback } from './engine/line.js';
import { loop } from './engine/loop.js';
import { readArguments } from './engine/plan.js';
import { type BroadcastOptions, checkBroadcastOptions, type Storable } from './options.js';
import type { ItemsOf } from './parameters.js';
import type { BroadcastResult, RequireForm } from './result/broadcast-result.js';

/**
 * Broadcasts one call, as {@link lift} would. The parameter types of `fn` are inferred from `args`.
 *
 * @signature `broadcast<Args, Result>(args: Args, fn: (...elements) => Result, options?: BroadcastOptions):
 *   BroadcastResult<Args, Result>`
 * @param args - A list of scalars and containers.
 * @param fn - Takes one element of each argument.
 * @param options - `align`, `into`, `isItem`, `empty` and `limit`.
 * @returns The results, in the shape that the arguments broadcast to.
 * @throws `SHAPE_MISMATCH` if the arguments cannot be broadcast.
 * @throws `RAGGED` if one is ragged and another has axes.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Broadcasting
 *
 * @example
 * ```ts
 * broadcast([['a', 'b'], 3], (text, count) => text.repeat(count)); // type: [string, string] => ['aaa', 'bbb']
 * ```
 */
export function broadcast<
  Args extends readonly Hint[],
  Result extends Storable<Options>,
  Options extends BroadcastOptions | undefined = NoOptions,
>(
  this: RequireForm<Args, Options>,
  args: readonly [...Args],
  fn: (...items: ItemsOf<Args, Options>) => Result,
  ...options: [] | [options: Options]
): BroadcastResult<Args, Result, Options>;
export function broadcast(args: readonly unknown[], fn: Callback, given?: BroadcastOptions): unknown {
  checkFunction('fn', fn);
  const options = checkBroadcastOptions(given);
  return loop(readArguments(args, options), fn, options);
}
