import type { Context } from '../inference/hint.js';
import type { LiftOptions } from './options.js';
import type { IsComplete, LiftedParameters, Takes } from './parameters.js';
import type { BroadcastResult, CallForm } from './result/broadcast-result.js';
import type { FaultOf, ParametersOfCall, ReturnedBy } from './result/call-typing.js';
import type { AnyResult } from './result/filled.js';
import type { Looped, LoopOptions } from './whole.js';

/**
 * A scalar function `F`, lifted over any mix of scalars and containers.
 *
 * @category Broadcasting
 *
 * @example
 * ```ts
 * const double: Lifted<(x: number) => number> = lift((x: number) => x * 2);
 * double([[1], [2]]); // type: [[number], [number]] => [[2], [4]]
 * ```
 */
// `in out` spares the compiler from working out the variance through every type below.
export interface Lifted<in out F extends AnyFunction, in out Options extends LiftOptions = {}> {
  // With no doc comment here, a hover on a call shows the author's.
  <Args extends Context<ParametersOfCall<F>>>(
    this: ThisParameterType<F>,
    ...args: LiftedArguments<F, Args, Options>
  ): LiftedResult<F, Args, Options>;
}

/**
 * The parameters of a {@link Lifted} function, for a call with the arguments `Args`. The compiler shows it where a
 * higher-order function has kept the signature generic.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Accepted = LiftedArguments<(x: number) => string, [number[]]>; // type: [x: Nested<number>]
 * ```
 */
export type LiftedArguments<
  F extends AnyFunction,
  Args extends unknown[],
  Options extends LiftOptions = {},
  Kinds extends Takes = 'containers',
> =
  LiftedParameters<
    ParametersOfCall<F>,
    Args,
    Options,
    Kinds,
    FaultOf<F, Args, Options, CallForm<Looped<Args, Options>, LoopOptions<Options>, 'aligned'>>
  > extends infer List extends Context<ParametersOfCall<F>>
    ? List
    : Args;

/**
 * What a {@link Lifted} function returns for the arguments `Args`.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Texts = LiftedResult<(x: number) => string, [number[]]>; // type: string[]
 * ```
 */
export type LiftedResult<F extends AnyFunction, Args extends unknown[], Options extends LiftOptions = {}> =
  IsComplete<ParametersOfCall<F>, Args> extends true
    ? BroadcastResult<Looped<Args, Options>, ReturnedBy<F, Args, Options>, LoopOptions<Options>>
    : number extends Args['length']
      ? AnyResult<ReturnType<F>, Options>
      : ReturnType<F> | ReturnType<F>[] | ReturnType<F>[][];

/** A function that can be lifted. */
export type AnyFunction = (...args: never[]) => unknown;
