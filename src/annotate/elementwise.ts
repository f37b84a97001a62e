import type { AnyFunction, LiftedArguments, LiftedResult } from '../broadcast/lifted.js';
import type { ParametersOfCall } from '../broadcast/result/call-typing.js';
import type { Looped } from '../broadcast/whole.js';
import type { Context } from '../inference/hint.js';
import type { EachOverload } from './each-overload.js';
import type { KeepingItems } from './kept-items.js';

/**
 * Describes a function that broadcasts the scalar function `F` over plain arrays, but for the arguments at the positions
 * in `Whole`. Lengths are exact, and shapes that do not fit are a compile error. An overloaded `F` keeps each overload.
 *
 * @category Annotations
 *
 * @example
 * ```ts
 * interface Library {
 *   round: Elementwise<(x: number, digits?: number) => number, [1]>;
 * }
 * const tidy = (library: Library) => library.round([[1.25], [2.5]], 1);
 * type Tidy = ReturnType<typeof tidy>; // type: [[number], [number]]
 * ```
 */
export type Elementwise<F extends AnyFunction, Whole extends readonly number[] = []> =
  EachOverload<F> extends infer Signatures ? EachElementwise<Signatures, Whole> : never;

type EachElementwise<Signatures, Whole extends readonly number[]> = Signatures extends [
  infer First extends AnyFunction,
  ...infer Rest,
]
  ? ElementwiseFunction<First, Whole> & EachElementwise<Rest, Whole>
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
export interface ElementwiseFunction<in out F extends AnyFunction, in out Whole extends readonly number[] = []> {
  <Args extends Context<ParametersOfCall<F>>>(
    this: ThisParameterType<F>,
    ...args: LiftedArguments<F, Args, ElementwiseOptions<F, Whole>, 'arrays'>
  ): LiftedResult<F, Args, ElementwiseOptions<F, Whole>>;
}

type ElementwiseOptions<F extends AnyFunction, Whole extends readonly number[]> = Whole extends readonly []
  ? KeepingItems<Parameters<F>[number]>
  : KeepingItems<Looped<Parameters<F>, { whole: Whole }>[number]> & { whole: Whole };
