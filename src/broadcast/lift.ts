import { parseSignature } from '../algebra/signature/parse.js';
import { checkFunction } from '../errors.js';
import { namedAfter } from '../forms/named-after.js';
import type { Hint, Uninferred } from '../inference/hint.js';
import { withArity } from './arity.js';
import type { LaterHints, LiftArguments, LiftResult } from './definition.js';
import type { Callback } from './engine/line.js';
import { runnerFor } from './engine/runner.js';
import { broadcastArguments, withScalarShortcut } from './engine/shortcut.js';
import { checkBroadcastOptions, type LiftOptions } from './options.js';
import { applySignature } from './signature/apply-signature.js';
import { broadcastExcept, checkWhole } from './whole.js';

/**
 * Lifts a function over any mix of scalars and containers. Results are new nested arrays. When only one argument has
 * axes to loop over it may be ragged, and the result has its form; when several have, they are broadcast together.
 *
 * `lift(fn)` takes a function of scalars. `lift(signature, fn)` takes a function of cells and loops over the outer axes.
 * The signature is one of NumPy's generalized-ufunc signatures: an absent `?` axis reaches `fn` with length 1, and `_`
 * may differ from cell to cell. For several outputs `fn` returns a tuple of cells, and the call a tuple of arrays.
 *
 * @signature `lift<F>(fn: F, options?: LiftOptions): Lifted<F>`
 * @signature `lift<Text, F>(signature: Text, fn: F, options?: LiftOptions): SignatureLifted<Text, F>`
 * @param signature - The axes of one cell of each argument and of the result, such as `'(n),(n)->()'`.
 * @param fn - A function of scalars; or, with a signature, of cells.
 * @param options - `whole`, `arity`, `jit`, `align`, `into`, `isItem`, `empty` and `limit`.
 * @returns A function that takes any mix of scalars and containers.
 * @throws `INVALID_PATTERN` for a malformed signature, and `INVALID_ARGUMENT` for a malformed option.
 * @throws The new function throws as {@link broadcast} does; and under a signature `AMBIGUOUS_EMPTY`, or
 *   `INVALID_RESULT` if `fn` returns a cell of the wrong shape.
 * @category Broadcasting
 *
 * @example
 * ```ts
 * const hypot = lift((x: number, y: number) => Math.hypot(x, y));
 * hypot(3, 4); // type: number => 5
 * hypot([5, 9], 12); // type: [number, number] => [13, 15]
 * hypot([1, 2, 3], [1, 2]); // compile error: cannot broadcast [3] with [2]
 *
 * const sum = lift('(n)->()', (row: number[]) => row.reduce((total, x) => total + x, 0));
 * sum([[1, 2], [3, 4]]); // type: [number, number] => [3, 7]
 * ```
 */
// The first argument is inferred before the others are looked at, so a signature can give `fn` its context. The condition
// always holds; its other branch is where that argument is inferred.
export function lift<FirstGiven extends Hint<string>, LaterGiven extends LaterHints = LaterHints>(
  fnOrSignature: [LaterGiven] extends [unknown] ? LiftArguments<[FirstGiven, ...LaterGiven]>[0] : FirstGiven,
  ...rest: LiftArguments<LaterGiven, [FirstGiven]>
): Uninferred<LiftResult<[FirstGiven, ...LaterGiven]>, LaterGiven>;
export function lift(...definition: unknown[]): unknown {
  const [first, ...others] = definition;
  const signature = typeof first === 'string' ? parseSignature(first) : undefined;
  const [fn, given] = (signature ? others : definition) as [Callback, LiftOptions?];
  checkFunction('fn', fn);
  // A copy, so that the options stay as they were checked.
  const options = { ...checkBroadcastOptions(given) };
  const whole = checkWhole(given?.whole);
  const runner = runnerFor(given?.jit);

  function lifted(this: unknown, ...args: unknown[]): unknown {
    const bound = this === undefined ? fn : fn.bind(this);
    if (signature) return applySignature(signature, bound, args, whole, options, runner);
    return whole.length === 0
      ? broadcastArguments(args, bound, options, runner)
      : broadcastExcept(whole, args, bound, options, runner);
  }
  return namedAfter(fn, withArity(signature ? lifted : withScalarShortcut(fn, lifted), given?.arity));
}
