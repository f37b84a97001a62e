import type { Hint } from '../traits/hint.js';
import type { BroadcastResult } from './broadcast-result.js';
import type { Callback } from './line.js';
import { loop } from './loop.js';
import { type AlignOf, type BroadcastOptions, checkCall, type NoOptions, type Storable } from './options.js';
import { readArguments } from './plan.js';
import type { ItemsOf, RequireForm } from './result.js';

/**
 * Broadcasts one call, as {@link lift} would. The parameter types of `fn` are inferred from `args`.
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
  this: RequireForm<Args, Options, AlignOf<Options>>,
  args: readonly [...Args],
  fn: (...items: ItemsOf<Args, Options>) => Result,
  ...options: [] | [options: Options]
): BroadcastResult<Args, Result, Options>;
export function broadcast(args: readonly unknown[], fn: Callback, options?: BroadcastOptions): unknown {
  checkCall(fn, options);
  return loop(readArguments(args, options), fn, options, options?.align);
}
