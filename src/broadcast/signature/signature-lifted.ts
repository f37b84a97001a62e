import type { IsAny } from 'type-fest';
import type { ParseSignature } from '../../algebra/signature/parse.js';
import type { Signature, CoreAxis } from '../../algebra/signature/parsed-signature.js';
import type { SeveralOutputs } from '../../algebra/signature/several-outputs.js';
import type { Exactly } from '../../compiler/identity.js';
import type { IsAssignableNow } from '../../compiler/now.js';
import type { Nameless } from '../../compiler/tuning/nameless.js';
import type { IsUnknown } from '../../compiler/unknown.js';
import type { Unmatched } from '../../compiler/unmatched.js';
import type { Uninferred, Context } from '../../inference/hint.js';
import type { ElementOf } from '../../shape/element-of.js';
import type { NestedArray } from '../../traits/shaped.js';
import type { Takes } from '../accepted.js';
import type { KeptParameters } from '../arity.js';
import type { AnyFunction } from '../loop-call.js';
import type { LiftOptions } from '../options.js';
import type { ArgumentsSeen, IsComplete, LiftedParameters, MismatchIn, ShownParameters } from '../parameters.js';
import type { Plainness } from '../plain-call.js';
import type { AnyResult } from '../result/filled.js';
import type { CellRanks, DeclaredParameters } from '../rules/declared-parameters.js';
import type { ShapedResult } from '../rules/shaped-result.js';
import type { ErasedParameters, TypedOptions } from '../typed-options.js';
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
  Options extends LiftOptions = {},
> {
  <Args extends Context<ElementsByPosition<Text, F, TypedOptions<Options>>>>(
    this: ThisParameterType<F>,
    ...args: SignatureArguments<Text, F, Args, TypedOptions<Options>>
  ): SignatureLiftedResult<Text, F, Args, TypedOptions<Options>>;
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
 * type Accepted = SignatureArguments<'(n)->()', (row: number[]) => 0, [number[]]>; // type: [row: number[] | number[][]]
 * ```
 */
export type SignatureArguments<
  Text extends string,
  F extends (...args: never[]) => unknown,
  Args extends unknown[],
  Options extends LiftOptions = {},
  Kinds extends Takes | 'declared' = 'containers',
> = Unmatched<
  ParametersForCells<Text, F, Args, Options, Kinds> extends infer List extends Context<
    ElementsByPosition<Text, F, Options>
  >
    ? List
    : Args
>;

// `Known` is `unknown` only where the compiler seeks a bound. `Exactly` lets it tell two of these apart by their conditions.
type ParametersForCells<Text extends string, F extends AnyFunction, Args extends unknown[], Options, Kinds> = [
  Args,
  Exactly<[Text, F, Args, Options, Kinds]>,
] extends [infer Known, unknown]
  ? IsUnknown<Known> extends true
    ? never
    : [IsAny<Args>, Kinds] extends [true, 'containers']
      ? ErasedParameters<ElementsByPosition<Text, F, Options>, Options>
      : Kinds extends 'declared'
        ? DeclaredParameters<Text, Parameters<F>, Args, Options>
        : CellParameters<Text, F, ElementsByPosition<Text, F, Options>, Args, Options, Kinds>
  : never;

type CellParameters<
  Text extends string,
  F extends AnyFunction,
  CellElements extends unknown[],
  Args extends unknown[],
  Options,
  Kinds,
> =
  FitsPlainly<Text, CellElements, Args, Options> extends true
    ? ShownParameters<CellElements, Args, Kinds, RanksToShow<ParseSignature<Text>>>
    : CheckedCellParameters<Text, F, ArgumentsSeen<CellElements, Args, Options>, Options, Kinds>;

type FitsPlainly<Text, CellElements extends unknown[], Args extends unknown[], Options> =
  Plainness<CellElements, Args, Options> extends 'nothing'
    ? false
    : [MismatchIn<Options, SignatureCallForm<Text, Args, Options>>] extends [never]
      ? true
      : false;

type CheckedCellParameters<
  Text extends string,
  F extends AnyFunction,
  Args extends unknown[],
  Options,
  Kinds,
> = LiftedParameters<{
  elements: KeptParameters<ElementsByPosition<Text, F, Options>, Options>;
  args: Args;
  read: AsRead<ByPosition<Text, Options>, Args>;
  options: Options;
  kinds: Kinds;
  // While an argument is missing, the compiler says so itself, and the editor is to show the forms of the others.
  mismatch: IsComplete<Parameters<F>, Args> extends true
    ? MismatchIn<Options, SignatureCallForm<Text, Looped<Args, Options>, LoopOptions<Options>>>
    : never;
  shown: RanksToShow<ByPosition<Text, Options>>;
}>;

type ElementsByPosition<Text extends string, F extends AnyFunction, Options> = Elements<
  ByPosition<Text, Options>,
  Parameters<F>
>;

/** For each input, the ranks of one cell and of a list of cells; `number` for an input without axes. */
type RanksToShow<Parsed> =
  Parsed extends Signature<string, infer Inputs extends [CoreAxis[], ...CoreAxis[][]]>
    ? {
        [Index in keyof Inputs]: Inputs[Index] extends []
          ? number
          : CellRanks<Inputs[Index]> | [...Inputs[Index], 0]['length'];
      }
    : number;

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
  Kinds extends Takes | 'declared' = 'containers',
> = Uninferred<ResultForCells<Text, F, Args, Options, Kinds>, Args>;

// `Known` is `unknown` only where the compiler seeks a bound, as it does for a result that is annotated.
type ResultForCells<
  Text extends string,
  F extends AnyFunction,
  Args extends unknown[],
  Options extends LiftOptions,
  Kinds,
> = [Args, Exactly<[Text, F, Args, Options, Kinds]>] extends [infer Known, unknown]
  ? Kinds extends 'declared'
    ? ShapedResult<Text, IsUnknown<Known> extends true ? [] : Args, ReturnType<F>, Options>
    : IsComplete<Parameters<F>, Known> extends true
      ? SignatureResult<
          Text,
          Looped<ArgumentsSeen<ElementsByPosition<Text, F, Options>, Args, Options>, Options>,
          Kinds extends 'arrays' ? ReturnType<F> : ReturnedElements<Args, Text, ReturnType<F>, Options>,
          LoopOptions<Options>
        >
      : Kinds extends 'arrays'
        ? NestedArray<ReturnType<F>>
        : number extends (Known & unknown[])['length']
          ? AnyResult<ElementOf<ReturnType<F>, Options>, Options>
          : ReturnType<F> | ReturnType<F>[]
  : never;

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
