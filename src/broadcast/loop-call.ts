// The types of one call of a function that is looped over the elements of its arguments.
import type { Nesting, CommonForms } from './accepted.js';
import type { KeptParameters } from './arity.js';
import type { LiftOptions } from './options.js';
import type { ArgumentsSeen, IsComplete, LiftedParameters, MismatchIn } from './parameters.js';
import type { IsPlainlyRight, PlainCallResult, Plainness } from './plain-call.js';
import type { BroadcastResult, CallForm } from './result/broadcast-result.js';
import type { FaultOf, ParametersOfCall, ReturnedBy } from './result/call-typing.js';
import type { AnyResult } from './result/filled.js';
import type { RanksAt } from './rules/rule.js';
import type { Looped, LoopOptions } from './whole.js';

/** A function that can be lifted. */
export type AnyFunction = (...args: never[]) => unknown;

/** The parameters of a function that loops over the `Kinds` of container, for a call with the arguments `Args`. */
export type LoopParameters<F extends AnyFunction, Args extends unknown[], Options, Kinds> =
  IsPlainlyRight<Plainness<ParametersOfCall<F>, Args, Options>, Args> extends true
    ? EachNesting<ParametersOfCall<F>, Kinds>
    : CheckedParameters<F, ArgumentsSeen<ParametersOfCall<F>, Args, Options>, Options, Kinds>;

type EachNesting<Elements, Kinds> = { [Index in keyof Elements]: Nesting<Elements[Index], Kinds, number> };

type CheckedParameters<F extends AnyFunction, Args extends unknown[], Options, Kinds> = LiftedParameters<{
  elements: KeptParameters<ParametersOfCall<F>, Options>;
  args: Args;
  read: Args;
  options: Options;
  kinds: Kinds;
  mismatch: MismatchIn<
    Options,
    FaultOf<F, Args, Options, CallForm<Looped<Args, Options>, LoopOptions<Options>, 'aligned'>>
  >;
  shown: number;
}>;

/** What such a call returns. */
export type LoopResult<F extends AnyFunction, Args extends unknown[], Options extends LiftOptions> = ResultByPlainness<
  Plainness<ParametersOfCall<F>, Args, Options>,
  F,
  Args,
  Options
>;

type ResultByPlainness<
  Known,
  F extends AnyFunction,
  Args extends unknown[],
  Options extends LiftOptions,
> = Known extends 'nothing'
  ? BroadcastCall<F, ArgumentsSeen<ParametersOfCall<F>, Args, Options>, Options>
  : PlainCallResult<Known, Args, ReturnType<F>>;

type BroadcastCall<F extends AnyFunction, Args extends unknown[], Options extends LiftOptions> =
  IsComplete<ParametersOfCall<F>, Args> extends true
    ? BroadcastResult<Looped<Args, Options>, ReturnedBy<F, Args, Options>, LoopOptions<Options>>
    : number extends Args['length']
      ? AnyResult<ReturnType<F>, Options>
      : CommonForms<ReturnType<F>, RanksAt<Options, '0'>>;
