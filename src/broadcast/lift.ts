import type { LiftedParameters, ArgumentHints, IsComplete } from './parameters.js';
import { type Callback, loop } from './loop.js';
import { type AlignOf, type BroadcastOptions, checkCall, type Storable } from './options.js';
import { readArguments } from './plan.js';
import type { Filled, FormOf } from './result.js';

/**
 * A scalar function `F`, lifted over any mix of scalars and containers.
 *
 * @example
 * ```ts
 * const double: Lifted<(x: number) => number> = lift((x: number) => x * 2);
 * double([[1], [2]]); // type: [[number], [number]] => [[2], [4]]
 * ```
 */
// `in out` spares the compiler from working out the variance, which it cannot do within its depth limit.
export interface Lifted<in out F extends (...args: never[]) => unknown, in out Options extends BroadcastOptions = {}> {
  /** Each argument may be a scalar, a vector, a matrix or of any higher rank. They are broadcast together. */
  <Args extends ArgumentHints<Parameters<F>>>(
    this: ThisParameterType<F>,
    ...args: LiftedParameters<Parameters<F>, Args, Options, FormOf<Args, Options, AlignOf<Options>>>
  ): IsComplete<Parameters<F>, Args> extends true
    ? Filled<FormOf<Args, Options, AlignOf<Options>>, ReturnType<F>, Options>
    : ReturnType<F> | ReturnType<F>[] | ReturnType<F>[][];
}

/**
 * Lifts a scalar function over any mix of scalars and containers. Results are new nested arrays. When only one argument
 * has axes it may be ragged, and the result has its form; when several have, they are broadcast together.
 *
 * @example
 * ```ts
 * const hypot = lift((x: number, y: number) => Math.hypot(x, y));
 * hypot(3, 4); // type: number => 5
 * hypot([5, 9], 12); // type: [number, number] => [13, 15]
 * hypot([1, 2, 3], [1, 2]); // compile error: cannot broadcast [3] with [2]
 * ```
 */
export function lift<F extends (...args: never[]) => Storable<Options>, Options extends BroadcastOptions = {}>(
  fn: F,
  options?: Options,
): Lifted<F, Options>;
export function lift(fn: Callback, given?: BroadcastOptions): Callback {
  checkCall(fn, given);
  const options = { ...given };
  return function lifted(this: unknown, ...args) {
    return loop(readArguments(args, options), this === undefined ? fn : fn.bind(this), options, options.align);
  };
}
