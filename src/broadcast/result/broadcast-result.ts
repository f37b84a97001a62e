import type { After, InBox, IsSameNow } from '../../compiler/now.js';
import type { Answer } from '../../compiler/staged.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { FormStage, OnForm } from '../../shape/generic/by-form.js';
import type { SameForm } from '../../shape/same-form.js';
import type { AreScalars } from '../../traits/generic/stage-of.js';
import type { PlaceUnder } from '../../traits/generic/type-parameters.js';
import type { AlignOf, BroadcastOptions, PackedOf } from '../options.js';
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
  widest: WidestResult<this['subject'], this['payload'], this['options']>;
}

// With one argument that may have axes, the results have that argument's form. Two deferred types fit only if they are one
// computation, so the call says this through its constraint, which lets a generic function return it as a `SameForm`.
type WidestResult<Args, Result, Options> = [PlaceUnder<Options>, PackedOf<Options>, '~rules' & keyof Options] extends [
  'entry',
  false,
  never,
]
  ? LoneForm<Options, Args> extends [infer Lone]
    ? SameForm<Lone, Result>
    : AnyResult<Result, Options>
  : AnyResult<Result, Options>;

/** A box of the one argument that is not surely a scalar; `false` if there are more, or none. */
type LoneForm<Key, Args, Found = false> = Args extends readonly [infer First, ...infer Rest]
  ? AreScalars<Key, First> extends true
    ? LoneForm<Key, Rest, Found>
    : Found extends false
      ? LoneForm<Key, Rest, InBox<First>>
      : false
  : Args extends readonly []
    ? Found extends [infer Lone]
      ? FormSource<Key, Lone>
      : false
    : false;

/** A box of the type whose form an argument has. For an earlier result of scalars that is its own lone argument's. */
// The compiler does not cache a tail call; without `After`, each step of a chain would walk all those before it.
type FormSource<Key, Argument> =
  After<Key, [Argument]> extends
    [BroadcastResult<infer Args extends readonly unknown[], infer Result>] | NoInfer<infer _>
    ? IsSameNow<Key, Argument, BroadcastResult<Args, Result>> extends true
      ? AreScalars<Key, Result> extends true
        ? After<Key, LoneForm<Key, Args>>
        : false
      : InBox<Argument>
    : never;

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
