import type { Simplify } from 'type-fest';
import type { LiftedArguments, LiftedResult } from '../broadcast/lifted.js';
import type { AnyFunction } from '../broadcast/loop-call.js';
import type { ParametersOfCall } from '../broadcast/result/call-typing.js';
import type { KeepingItems } from '../broadcast/rules/kept-items.js';
import type { Ruled } from '../broadcast/rules/rule.js';
import type { AsLiftOptions } from '../broadcast/typed-options.js';
import type { Looped } from '../broadcast/whole.js';
import type { Context } from '../inference/hint.js';
import type { EachOverload } from './each-overload.js';
import type { ElementwiseRules, OnlyRules } from './rules.js';

/**
 * Describes a function that applies the scalar function `F` to each element of plain arrays. With no `Rules` it broadcasts as
 * NumPy does, lengths are exact, and shapes that do not fit are a compile error. An overloaded `F` keeps each overload.
 *
 * - `whole: [1]`: the positions that are not looped over. `Rules` may be this list alone.
 * - `stretch: 'scalars'`: arrays must have one shape, and a scalar goes with any. `'none'`: all arguments have one shape.
 * - `align: 'leading'`: shapes line up from their first axes, as in Julia.
 * - `ranks: 1 | 2`: the ranks that an argument may have; or a tuple, with those of each parameter.
 * - `arity: 1`: arguments past so many are ignored, so `rows.map(f)` compiles.
 * - `lengths: false`: results are plain arrays, never tuples.
 *
 * @category Annotations
 *
 * @example
 * ```ts
 * interface Library {
 *   round: Elementwise<(x: number, digits?: number) => number, { whole: [1] }>;
 *   add: Elementwise<(x: number, y: number) => number, { stretch: 'scalars'; lengths: false }>;
 * }
 * const tidy = (library: Library) => library.round([[1.25], [2.5]], 1);
 * type Tidy = ReturnType<typeof tidy>; // type: [[number], [number]]
 * const next = (library: Library) => library.add([1, 2], 1);
 * type Next = ReturnType<typeof next>; // type: number[]
 * ```
 */
// The editor would offer the methods of an array among the rules, so the list is an `ArrayLike`.
export type Elementwise<
  F extends AnyFunction,
  Rules extends ArrayLike<number> | OnlyRules<Rules, ElementwiseRules> = [],
> = EachOverload<F> extends infer Signatures ? EachElementwise<Signatures, Rules> : never;

type EachElementwise<Signatures, Rules extends object> = Signatures extends [
  infer First extends AnyFunction,
  ...infer Rest,
]
  ? ElementwiseFunction<First, Rules> & EachElementwise<Rest, Rules>
  : unknown;

/**
 * What {@link Elementwise} makes of one overload. The compiler shows it in hovers.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * const lengths = (length: ElementwiseFunction<(word: string) => number>) => length(['a', 'bc']);
 * type Lengths = ReturnType<typeof lengths>; // type: [number, number]
 * ```
 */
export interface ElementwiseFunction<in out F extends AnyFunction, in out Rules extends object = []> {
  <Args extends Context<ParametersOfCall<F>>>(
    this: ThisParameterType<F>,
    ...args: LiftedArguments<F, Args, ElementwiseOptions<F, Rules>, 'arrays'>
  ): LiftedResult<F, Args, ElementwiseOptions<F, Rules>>;
}

/** The options of `lift` that do what the rules say. */
type ElementwiseOptions<F extends AnyFunction, Rules> = Rules extends readonly []
  ? KeepingItems<F, Parameters<F>[number]>
  : Rules extends readonly number[]
    ? KeepingItems<F, Looped<Parameters<F>, { whole: Rules }>[number]> & { whole: Rules }
    : AsLiftOptions<
        Simplify<KeepingItems<F, Looped<Parameters<F>, Rules>[number]> & OptionsAmong<Rules> & OtherRules<Rules>>
      >;

type OptionsAmong<Rules> = Pick<Rules, keyof Rules & ('whole' | 'arity' | 'align')>;

type OtherRules<Rules> = Rules extends { stretch: 'scalars' | 'none' } | { ranks: unknown } | { lengths: false }
  ? Ruled<Rules>
  : unknown;
