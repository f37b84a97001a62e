import type { LiftedArguments, LiftedResult } from '../broadcast/lifted.js';
import type { Ruled } from '../broadcast/rules/rule.js';
import type { Context } from '../inference/hint.js';
import type { ReadonlyNestedArray } from '../traits/shaped.js';
import type { OnlyRules, ReductionRules } from './rules.js';

/**
 * Describes a function that reduces plain arrays of `Element`: all of them to one `Result`, or along one axis to an array
 * without that axis. An axis that the argument lacks is a compile error.
 *
 * - `ranks: 1 | 2`: the ranks that the argument may have.
 * - `axis: false`: it takes no axis. `negativeAxes: false`: it takes no negative one.
 * - `keepDims: true`: a third parameter, an optional boolean, keeps the axis. With a string, the third parameter is an
 *   optional object that has the flag under that key.
 * - `arity: 1`: arguments past so many are ignored, so `rows.map(f)` compiles.
 * - `lengths: false`: results are plain arrays, never tuples.
 *
 * @category Annotations
 *
 * @example
 * ```ts
 * const totals = (sum: Reduction<number>) => [sum([[1, 2, 3], [4, 5, 6]]), sum([[1, 2, 3], [4, 5, 6]], 1)] as const;
 * type Totals = ReturnType<typeof totals>; // type: readonly [number, [number, number]]
 *
 * const means = (mean: Reduction<number, number, { keepDims: true }>) => mean([[1, 2, 3], [4, 5, 6]], 1, true);
 * type Means = ReturnType<typeof means>; // type: [[number], [number]]
 * ```
 */
export interface Reduction<
  in out Element,
  in out Result = Element,
  in out Rules extends OnlyRules<Rules, ReductionRules> = {},
> {
  // `T` and `Axis` are for a caller who writes type arguments; otherwise `Args` is inferred.
  <
    T extends ReadonlyNestedArray<Element> = never,
    Axis extends number | undefined = undefined,
    Args extends Context<Parameters<Reducing<Element, Result>>> = Axis extends undefined ? [T] : [T, Axis],
  >(
    ...args: LiftedArguments<Reducing<Element, Result>, Args, Ruled<Rules>, 'reduction'>
  ): LiftedResult<Reducing<Element, Result>, Args, Ruled<Rules>, 'reduction'>;
}

/** Gives the arguments their context, so that the compiler keeps a literal axis and flag. */
// As the branch of a conditional type, it is not shown under this name.
type Reducing<Element, Result> = [] extends unknown
  ? (values: Element, axis: 0, keepDims: boolean | { [key: string]: boolean }) => Result
  : never;
