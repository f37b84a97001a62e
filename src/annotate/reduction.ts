import type { ReduceAlong } from '../forms/reduce-along.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { ReadonlyNestedArray } from '../traits/shaped.js';
import type { KeepingItems } from './kept-items.js';

/**
 * Describes a function that reduces plain arrays of `Element`: all of them to one `Result`, or along one axis to an array
 * without that axis. An axis that the argument lacks is a compile error.
 *
 * @category Annotations
 *
 * @example
 * ```ts
 * const totals = (sum: Reduction<number>) => [sum([[1, 2, 3], [4, 5, 6]]), sum([[1, 2, 3], [4, 5, 6]], 1)] as const;
 * type Totals = ReturnType<typeof totals>; // type: readonly [number, [number, number]]
 * ```
 */
export interface Reduction<in out Element, in out Result = Element> {
  <const T extends ReadonlyNestedArray<Element>, Axis extends number | undefined = undefined>(
    this: RequireShape<Axis extends undefined ? [] : ReduceAlong<T, Axis & number, Result, KeepingItems<Element>>>,
    ...args: [values: T] | [values: T, axis: Axis]
  ): Axis extends undefined ? Result : ReduceAlong<T, Axis & number, Result, KeepingItems<Element>>;
}
