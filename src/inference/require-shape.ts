import type { ShapeMismatch } from '../errors.js';
import type { Gate, OnceKnown } from './gate.js';

/**
 * Turns a mismatch into a compile error that shows its message: intersect it with a parameter's type, or make it the
 * type of `this`. What only may fail compiles, and so does a generic caller.
 *
 * @category Basics
 *
 * @example
 * ```ts
 * const add = <const A extends Shape, const B extends Shape>(a: A, b: B & RequireShape<BroadcastShape<[A, B]>>) => 'ok';
 * add([2, 3], [3]); // => 'ok'
 * add([3], [2]); // compile error: cannot broadcast [3] with [2]
 * ```
 */
export type RequireShape<Result> = Gate<Result>[[Result] extends [never]
  ? 'passes'
  : [Result] extends [ShapeMismatch]
    ? 'fails'
    : OnceKnown<Result, 'passes'>];
