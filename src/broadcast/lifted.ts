import type { IsAny } from 'type-fest';
import type { Exactly } from '../compiler/identity.js';
import type { IsUnknown } from '../compiler/unknown.js';
import type { Unmatched } from '../compiler/unmatched.js';
import type { Uninferred, Context } from '../inference/hint.js';
import type { Takes } from './accepted.js';
import type { AnyFunction, LoopParameters, LoopResult } from './loop-call.js';
import type { LiftOptions } from './options.js';
import type { ParametersOfCall } from './result/call-typing.js';
import type { AnyResult } from './result/filled.js';
import type { BatchedParameters, BatchedResult } from './rules/batched-call.js';
import type { ReductionParameters } from './rules/reduction-parameters.js';
import type { ReductionResult } from './rules/reduction-result.js';
import type { RulesIn } from './rules/rule.js';
import type { ErasedParameters, TypedOptions } from './typed-options.js';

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
// `in out` spares the compiler from working out the variance through every type below. It is left off `Options`, so
// that two which differ are compared by their signatures.
export interface Lifted<in out F extends AnyFunction, Options extends LiftOptions = {}> {
  // With no doc comment here, a hover on a call shows the author's.
  <Args extends Context<ParametersOfCall<F>>>(
    this: ThisParameterType<F>,
    ...args: LiftedArguments<F, Args, TypedOptions<Options>>
  ): LiftedResult<F, Args, TypedOptions<Options>>;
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
  Kinds extends CallKind = 'containers',
> = Unmatched<
  ParametersForCall<F, Args, Options, Kinds> extends infer List extends Context<ParametersOfCall<F>> ? List : Args
>;

/** The annotations type their calls under these names too, since a caller's declaration file must be able to name them. */
type CallKind = Takes | 'reduction' | 'batch';

// `Known` is `unknown` only where the compiler seeks a bound. `Exactly` lets it tell two of these apart by their conditions.
type ParametersForCall<F extends AnyFunction, Args extends unknown[], Options, Kinds> = [
  Args,
  Exactly<[F, Args, Options, Kinds]>,
] extends [infer Known, unknown]
  ? IsUnknown<Known> extends true
    ? never
    : [IsAny<Args>, Kinds] extends [true, 'containers']
      ? ErasedParameters<ParametersOfCall<F>, Options>
      : Kinds extends 'reduction'
        ? ReductionParameters<Args, Parameters<F>[0], RulesIn<Options>>
        : Kinds extends 'batch'
          ? BatchedParameters<Parameters<F>, Args, RulesIn<Options>>
          : LoopParameters<F, Args, Options, Kinds>
  : never;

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
export type LiftedResult<
  F extends AnyFunction,
  Args extends unknown[],
  Options extends LiftOptions = {},
  Kinds extends CallKind = 'containers',
> = Uninferred<ResultForCall<F, Args, Options, Kinds>, Args>;

// `Known` is `unknown` only where the compiler seeks a bound, as it does for a result that is annotated.
type ResultForCall<F extends AnyFunction, Args extends unknown[], Options extends LiftOptions, Kinds> = [
  Args,
  Exactly<[F, Args, Options, Kinds]>,
] extends [infer Known, unknown]
  ? Kinds extends 'batch'
    ? BatchedResult<Known, Parameters<F>[0], ReturnType<F>, RulesIn<Options>>
    : IsUnknown<Known> extends true
      ? AnyResult<ReturnType<F>, Options>
      : Kinds extends 'reduction'
        ? ReductionResult<Args, Parameters<F>[0], ReturnType<F>, RulesIn<Options>>
        : LoopResult<F, Args, Options>
  : never;
