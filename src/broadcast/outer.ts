import type { Hint } from '../traits/hint.js';
import type { OuterResult } from './broadcast-result.js';
import type { Callback } from './line.js';
import { loop } from './loop.js';
import { type BroadcastOptions, checkCall, type NoOptions, type Storable } from './options.js';
import { readArguments } from './plan.js';
import type { ItemsOf, RequireForm } from './result.js';

/**
 * Calls `fn` for every combination of the arguments' elements. The result's shape is theirs end to end.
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
export function outer(args: readonly unknown[], fn: Callback, options?: BroadcastOptions): unknown {
  checkCall(fn, options);
  return loop(readArguments(args, options), fn, options, 'outer');
}
