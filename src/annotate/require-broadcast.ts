import type { RequireForm } from '../broadcast/result/broadcast-result.js';

/**
 * Makes a call a compile error if arguments of the types `Args` cannot be broadcast together: make it the type of `this`,
 * or intersect it with a parameter's. It lets a generic wrapper refuse what the function inside it would.
 *
 * @category Annotations
 *
 * @example
 * ```ts
 * const add = lift((x: number, y: number) => x + y);
 * function sum<X extends Nested<number>, Y extends Nested<number>>(this: RequireBroadcast<[X, Y]>, x: X, y: Y) {
 *   return add(x, y);
 * }
 * sum([1, 2], 10); // type: [number, number] => [11, 12]
 * sum([1, 2, 3], [1, 2]); // compile error: cannot broadcast [3] with [2]
 * ```
 */
export type RequireBroadcast<Args extends readonly unknown[]> = RequireForm<Args, {}>;
