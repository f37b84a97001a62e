import type { ParseSignature } from '../../algebra/signature/parse.js';
import type { Signature } from '../../algebra/signature/parsed-signature.js';
import type { SeveralOutputs } from '../../algebra/signature/several-outputs.js';
import type { After, IsAssignableNow } from '../../compiler/now.js';
import type { Nameless } from '../../compiler/tuning/nameless.js';
import type { Context } from '../../inference/hint.js';
import type { ElementOf } from '../../shape/element-of.js';
import type { LiftOptions } from '../options.js';
import type { IsComplete, LiftedParameters, Takes } from '../parameters.js';
import type { AnyResult } from '../result/filled.js';
import type { Looped, LoopOptions, WholePositions } from '../whole.js';
import type { CellAt, Elements } from './function-fit.js';
import type { AsRead } from './signature-form.js';
import type { SignatureCallForm, SignatureResult } from './signature-result.js';

/**
 * A function `F` of cells, lifted over the outer axes of its arguments by the signature `Text`.
 *
 * @category Broadcasting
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
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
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
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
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
    ? SignatureResult<
        Text,
        Looped<Args, Options>,
        ReturnedElements<After<Args, 0>, Text, ReturnType<F>, Options>,
        LoopOptions<Options>
      >
    : number extends Args['length']
      ? AnyResult<ElementOf<ReturnType<F>, Options>, Options>
      : ReturnType<F> | ReturnType<F>[];

/** The elements of what `fn` returns; under several outputs, a list with those of each. */
type ReturnedElements<Key, Text extends string, Returned, Options extends LiftOptions> = Nameless<
  IsAssignableNow<Key, Text, SeveralOutputs> extends true
    ? ElementsOfEach<ParseSignature<Text>, Returned, Options>
    : ElementOf<Returned, Options>
>;

type ElementsOfEach<Parsed, Returned, Options extends LiftOptions> =
  Parsed extends Signature<string, unknown, infer Outputs>
    ? { [Index in keyof Outputs]: ElementOf<CellAt<Returned, Index>, Options> }
    : never;
