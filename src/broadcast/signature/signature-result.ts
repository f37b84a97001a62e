import type { IsAny } from 'type-fest';
import type { ParseSignature } from '../../algebra/signature/parse.js';
import type { SeveralOutputs, SplitOutputs } from '../../algebra/signature/several-outputs.js';
import type { Answer } from '../../compiler/staged.js';
import type { Widest } from '../../forms/widest.js';
import type { Option } from '../../inference/optional.js';
import type { FormStage, OnForm } from '../../shape/generic/by-form.js';
import type { PackedOf, SignatureOptions } from '../options.js';
import type { AnyResult, Filled } from '../result/filled.js';
import type { CellAt } from './function-fit.js';
import type { SignatureForm } from './signature-form.js';

/**
 * What a function with the signature `Text` gives for the arguments `Args`, if the elements it returns are `Result`.
 * Several outputs give a tuple, and `Result` may then be one too.
 *
 * @category Broadcasting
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
> = (Text extends SeveralOutputs ? 'exact' : FormStage<Args, Options, Text>) extends infer Stage
  ? [Text, IsAny<Text>] extends [SeveralOutputs, false]
    ? EachOutput<SplitOutputs<Text>, Args, Result, Options>
    : Answer<FillSignatureResult, Stage, Args, Options, Text, Result>
  : never;

// A real tuple, so that a generic caller can take it apart and still have each output resolve at its own call site.
type EachOutput<Texts, Args extends unknown[], Result, Options extends SignatureOptions> = {
  [Index in keyof Texts]: SignatureResult<Extract<Texts[Index], string>, Args, CellAt<Result, Index>, Options>;
};

interface FillSignatureResult extends OnForm {
  name: 'FillSignatureResult';
  exact: OneOutput<FormByText<this['detail'], this['subject'], this['options']>, this['payload'], this['options']>;
  widest: AnyResult<this['payload'], this['options']>;
}

// The forms that the `empty` option adds may cover one another. With typed arrays there are too many to compare.
type OneOutput<Form, Result, Options> = [Option<Options, 'empty'>, PackedOf<Options>] extends ['cell' | 'batch', false]
  ? Widest<Filled<Form, Result, Options>>
  : Filled<Form, Result, Options>;

/** The form of the first output of a call, or its mismatch. */
export type SignatureCallForm<Text, Args, Options> =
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
