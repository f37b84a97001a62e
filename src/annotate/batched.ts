import type { LiftedArguments, LiftedResult } from '../broadcast/lifted.js';
import type { AnyFunction } from '../broadcast/loop-call.js';
import type { Ruled } from '../broadcast/rules/rule.js';
import type { Context } from '../inference/hint.js';
import type { BatchedRules, OnlyRules } from './rules.js';

/**
 * Describes a function that takes one item or a plain array of them. `F` is its form for one item, which comes first; for
 * an array it gives one result for each, inside the promise if `F` returns one.
 *
 * - `arity: 1`: arguments past so many are ignored, so `keys.map(f)` compiles.
 * - `lengths: false`: results are plain arrays, never tuples.
 *
 * @category Annotations
 *
 * @example
 * ```ts
 * interface Cache<Value> {
 *   get: Batched<(key: string) => Promise<Value>>;
 * }
 * const load = (cache: Cache<Date>, keys: string[]) => [cache.get('start'), cache.get(keys)] as const;
 * type Loaded = ReturnType<typeof load>; // type: readonly [Promise<Date>, Promise<Date[]>]
 * ```
 */
export interface Batched<in out F extends AnyFunction, in out Rules extends OnlyRules<Rules, BatchedRules> = {}> {
  <Args extends Context<Parameters<F>>>(
    this: ThisParameterType<F>,
    ...args: LiftedArguments<F, Args, Ruled<Rules>, 'batch'>
  ): LiftedResult<F, Args, Ruled<Rules>, 'batch'>;
}
