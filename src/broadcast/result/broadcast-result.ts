import type { Answer } from '../../compiler/staged.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { FormStage, OnForm } from '../../shape/generic/by-form.js';
import type { AlignOf, BroadcastOptions } from '../options.js';
import type { RuledForm } from '../rules/ruled-form.js';
import type { AnyResult, Filled } from './filled.js';
import type { FormOf } from './form.js';

/**
 * What broadcasting gives for the arguments `Args` and a function that returns `Result`.
 *
 * @category Broadcasting
 *
 * @example
 * ```ts
 * type Table = BroadcastResult<[[[1], [2]], number[]], string>; // type: [string[], string[]]
 * ```
 */
export type BroadcastResult<
  Args extends readonly unknown[],
  Result,
  Options extends BroadcastOptions | undefined = {},
> =
  FormStage<Args, Options, 'aligned'> extends infer Stage
    ? Answer<FillResult, Stage, Args, Options, 'aligned', Result>
    : never;

/**
 * What `outer` gives for the arguments `Args` and a function that returns `Result`.
 *
 * @category Broadcasting
 *
 * @example
 * ```ts
 * type Grid = OuterResult<[[1, 2], number[]], string>; // type: [string[], string[]]
 * ```
 */
export type OuterResult<Args extends readonly unknown[], Result, Options extends BroadcastOptions | undefined = {}> =
  FormStage<Args, Options, 'outer'> extends infer Stage
    ? Answer<FillResult, Stage, Args, Options, 'outer', Result>
    : never;

interface FillResult extends OnForm {
  name: 'FillResult';
  exact: Filled<FormUnder<this['subject'], this['options'], this['detail']>, this['payload'], this['options']>;
  widest: AnyResult<this['payload'], this['options']>;
}

/** The form of a call's result, or its mismatch. `Combination` is `'aligned'` or `'outer'`. */
export type CallForm<Args, Options, Combination> =
  FormStage<Args, Options, Combination> extends infer Stage
    ? Answer<FindForm, Stage, Args, Options, Combination>
    : never;

interface FindForm extends OnForm {
  name: 'FindForm';
  exact: FormUnder<this['subject'], this['options'], this['detail']>;
  widest: number[];
}

type FormUnder<Args, Options, Combination> = '~rules' extends keyof Options
  ? RuledForm<Args, Options, Options['~rules']>
  : FormOf<Args, Options, Combination extends 'outer' ? 'outer' : AlignOf<Options>>;

/** As the type of `this`, makes a call that must fail a compile error. */
export type RequireForm<Args, Options, Combination = 'aligned'> = RequireShape<CallForm<Args, Options, Combination>>;
