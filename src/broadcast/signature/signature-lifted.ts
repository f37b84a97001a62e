import type { ParseSignature } from '../../algebra/signature/parse.js';
import type { Context } from '../../inference/hint.js';
import type { ElementOf } from '../../shape/element-of.js';
import type { SignatureOptions } from '../options.js';
import type { IsComplete, LiftedParameters } from '../parameters.js';
import type { Filled } from '../result/filled.js';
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
  in out Options extends SignatureOptions = {},
> {
  /** Each argument is one cell of the signature, or a vector, a matrix or any higher rank of them. */
  <Args extends Context<Elements<ParseSignature<Text>, Parameters<F>>>>(
    this: ThisParameterType<F>,
    ...args: LiftedParameters<
      Elements<ParseSignature<Text>, Parameters<F>>,
      Args,
      Options,
      SignatureForm<ParseSignature<Text>, Args, Options>,
      AsRead<ParseSignature<Text>, Args>
    >
  ): IsComplete<Parameters<F>, Args> extends true
    ? SignatureResult<Text, Args, ElementOf<ReturnType<F>, Options>, Options>
    : ReturnType<F> | ReturnType<F>[];
}

/**
 * What a function with the signature `Text` gives for the arguments `Args`, if the elements it returns are `Result`.
 *
 * @example
 * ```ts
 * type Sums = SignatureResult<'(n)->()', [[[1, 2], [3, 4]]], number>; // type: [number, number]
 * ```
 */
// As `BroadcastResult` does, it keeps its name until the arguments are known.
export type SignatureResult<
  Text extends string,
  Args extends unknown[],
  Result,
  Options extends SignatureOptions = {},
> = [ElementOf<Args[number], Options>] extends [unknown]
  ? Filled<SignatureForm<ParseSignature<Text>, Args, Options>, Result, Options>
  : never;
