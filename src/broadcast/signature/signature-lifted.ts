import type { ParseSignature, Signature } from '../../algebra/signature/parse.js';
import type { Context } from '../../inference/hint.js';
import type { Answer } from '../../inference/staged.js';
import type { ElementOf } from '../../shape/element-of.js';
import type { FormStage, OnForm } from '../../shape/generic/by-form.js';
import type { LiftOptions, SignatureOptions } from '../options.js';
import type { IsComplete, LiftedParameters, Takes } from '../parameters.js';
import type { AnyResult, Filled } from '../result/filled.js';
import type { Looped, LoopOptions, WholePositions } from '../whole.js';
import type { Elements } from './function-fit.js';
import type { AsRead, SignatureForm } from './signature-form.js';

/**
 * A function `F` of cells, lifted over the outer axes of its arguments by the signature `Text`.
 *
 * @example
 * ```ts
 * const count: SignatureLifted<'(n)->()', (row: number[]) => number> = lift('(n)->()', (row: number[]) => row.length);
 * count([[1, 2, 3]]); // type: [number] => [3]
 * ```
 */
export interface SignatureLifted<
  in out Text extends string,
  in out F extends (...args: never[]) => unknown,
  in out Options extends LiftOptions = {},
> {
  <Args extends Context<Elements<ByPosition<Text, Options>, Parameters<F>>>>(
    this: ThisParameterType<F>,
    ...args: SignatureArguments<Text, F, Args, Options>
  ): SignatureLiftedResult<Text, F, Args, Options>;
}

/**
 * The parameters of a {@link SignatureLifted} function, for a call with the arguments `Args`. The compiler shows it where
 * a higher-order function has kept the signature generic.
 *
 * @example
 * ```ts
 * type Accepted = SignatureArguments<'(n)->()', (row: number[]) => 0, [number[]]>; // type: [row: Nested<number>]
 * ```
 */
export type SignatureArguments<
  Text extends string,
  F extends (...args: never[]) => unknown,
  Args extends unknown[],
  Options extends LiftOptions = {},
  Kinds extends Takes = 'containers',
> =
  LiftedParameters<
    Elements<ByPosition<Text, Options>, Parameters<F>>,
    Args,
    Options,
    Kinds,
    SignatureCallForm<Text, Looped<Args, Options>, LoopOptions<Options>>,
    AsRead<ByPosition<Text, Options>, Args>
  > extends infer List extends Context<Elements<ByPosition<Text, Options>, Parameters<F>>>
    ? List
    : Args;

/** A parsed signature with one core for each position of a call: an argument that is kept whole has no axes in its own. */
type ByPosition<Text extends string, Options> = [WholePositions<Options>] extends [never]
  ? ParseSignature<Text>
  : ParseSignature<Text> extends Signature<string, infer Inputs>
    ? Signature<Text, WithWholeCores<Inputs, WholePositions<Options>>>
    : ParseSignature<Text>;

type WithWholeCores<Inputs, Whole, Done extends unknown[] = []> = `${Done['length']}` extends Whole
  ? WithWholeCores<Inputs, Exclude<Whole, `${Done['length']}`>, [...Done, []]>
  : Inputs extends [infer First, ...infer Rest]
    ? WithWholeCores<Rest, Whole, [...Done, First]>
    : Inputs extends []
      ? Done
      : Inputs;

/**
 * What a {@link SignatureLifted} function returns for the arguments `Args`.
 *
 * @example
 * ```ts
 * type Sums = SignatureLiftedResult<'(n)->()', (row: number[]) => number, [number[][]]>; // type: number[]
 * ```
 */
export type SignatureLiftedResult<
  Text extends string,
  F extends (...args: never[]) => unknown,
  Args extends unknown[],
  Options extends LiftOptions = {},
> =
  IsComplete<Parameters<F>, Args> extends true
    ? SignatureResult<Text, Looped<Args, Options>, ElementOf<ReturnType<F>, Options>, LoopOptions<Options>>
    : number extends Args['length']
      ? AnyResult<ElementOf<ReturnType<F>, Options>, Options>
      : ReturnType<F> | ReturnType<F>[];

/**
 * What a function with the signature `Text` gives for the arguments `Args`, if the elements it returns are `Result`.
 *
 * @example
 * ```ts
 * type Sums = SignatureResult<'(n)->()', [[[1, 2], [3, 4]]], number>; // type: [number, number]
 * ```
 */
export type SignatureResult<
  Text extends string,
  Args extends unknown[],
  Result,
  Options extends SignatureOptions = {},
> =
  FormStage<Args, Options, Text> extends infer Stage
    ? Answer<FillSignatureResult, Stage, Args, Options, Text, Result>
    : never;

interface FillSignatureResult extends OnForm {
  name: 'FillSignatureResult';
  exact: Filled<FormByText<this['detail'], this['subject'], this['options']>, this['payload'], this['options']>;
  widest: AnyResult<this['payload'], this['options']>;
}

type SignatureCallForm<Text, Args, Options> =
  FormStage<Args, Options, Text> extends infer Stage ? Answer<FindSignatureForm, Stage, Args, Options, Text> : never;

interface FindSignatureForm extends OnForm {
  name: 'FindSignatureForm';
  exact: FormByText<this['detail'], this['subject'], this['options']>;
  widest: number[];
}

type FormByText<Text, Args, Options> = Text extends string
  ? Args extends unknown[]
    ? SignatureForm<ParseSignature<Text>, Args, Options>
    : number[]
  : never;
