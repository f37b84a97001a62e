import type { RequireShape } from '../algebra/result.js';
import { parseSignature } from '../algebra/signature/parse.js';
import { checkFunction } from '../errors.js';
import type { Context, Hint, Uninferred } from '../inference/hint.js';
import type { Callback } from './engine/line.js';
import { broadcastArguments } from './engine/shortcut.js';
import { type BroadcastOptions, checkBroadcastOptions, type SignatureOptions, type Storable } from './options.js';
import type { IsComplete, LiftedParameters } from './parameters.js';
import type { BroadcastResult, CallForm } from './result/broadcast-result.js';
import type { FaultOf, ReturnedBy } from './result/call-typing.js';
import type { AnyResult } from './result/filled.js';
import { applySignature } from './signature/apply-signature.js';
import type { FunctionFit } from './signature/function-fit.js';
import type { SignatureLifted } from './signature/signature-lifted.js';

/**
 * A scalar function `F`, lifted over any mix of scalars and containers.
 *
 * @example
 * ```ts
 * const double: Lifted<(x: number) => number> = lift((x: number) => x * 2);
 * double([[1], [2]]); // type: [[number], [number]] => [[2], [4]]
 * ```
 */
// `in out` spares the compiler from working out the variance through every type below.
export interface Lifted<in out F extends AnyFunction, in out Options extends BroadcastOptions = {}> {
  /** Each argument may be a scalar, a vector, a matrix or of any higher rank. They are broadcast together. */
  <Args extends Context<Parameters<F>>>(
    this: ThisParameterType<F>,
    ...args: LiftedArguments<F, Args, Options>
  ): LiftedResult<F, Args, Options>;
}

/**
 * The parameters of a {@link Lifted} function, for a call with the arguments `Args`. The compiler shows it where a
 * higher-order function has kept the signature generic.
 *
 * @example
 * ```ts
 * type Accepted = LiftedArguments<(x: number) => string, [number[]]>; // type: [x: Nested<number>]
 * ```
 */
export type LiftedArguments<F extends AnyFunction, Args extends unknown[], Options extends BroadcastOptions = {}> =
  LiftedParameters<
    Parameters<F>,
    Args,
    Options,
    FaultOf<F, Args, Options, CallForm<Args, Options, 'aligned'>>
  > extends infer List extends Context<Parameters<F>>
    ? List
    : Args;

/**
 * What a {@link Lifted} function returns for the arguments `Args`.
 *
 * @example
 * ```ts
 * type Texts = LiftedResult<(x: number) => string, [number[]]>; // type: string[]
 * ```
 */
export type LiftedResult<F extends AnyFunction, Args extends unknown[], Options extends BroadcastOptions = {}> =
  IsComplete<Parameters<F>, Args> extends true
    ? BroadcastResult<Args, ReturnedBy<F, Args, Options>, Options>
    : number extends Args['length']
      ? AnyResult<ReturnType<F>, Options>
      : ReturnType<F> | ReturnType<F>[] | ReturnType<F>[][];

type AnyFunction = (...args: never[]) => unknown;

type Definition =
  [fn: AnyFunction, options?: BroadcastOptions] | [signature: string, fn: AnyFunction, options?: SignatureOptions];

/** Accepts any arguments, so that an error falls on the wrong one, and gives a literal of options its context. */
type DefinitionHints = [Hint<string>?, Hint<SignatureOptions>?, Hint<SignatureOptions>?];

// One signature serves both forms, because with overloads TypeScript 7 reports only the last one's error. As in
// `CallParameters`, the condition always holds and its other branch is where `Given` is inferred.
type DefinitionParameters<Given extends DefinitionHints> =
  CheckedDefinition<Given> extends infer Checked extends DefinitionHints ? Checked : Given;

type CheckedDefinition<Given> = Given extends [infer _ extends AnyFunction, ...infer Rest]
  ? [fn: (...args: never[]) => Storable<OptionsIn<Rest>>, options?: BroadcastOptions]
  : Given extends [infer Text extends string, infer F extends AnyFunction, ...infer Rest]
    ? [signature: Text & RequireShape<FunctionFit<Text, F, OptionsIn<Rest>>>, fn: F, options?: SignatureOptions]
    : Given extends [string, ...unknown[]]
      ? Extract<Definition, [string, ...unknown[]]>
      : Definition;

type Defined<Given> = Given extends [infer F extends AnyFunction, ...infer Rest]
  ? Lifted<F, OptionsIn<Rest>>
  : Given extends [infer Text extends string, infer F extends AnyFunction, ...infer Rest]
    ? SignatureLifted<Text, F, OptionsIn<Rest>>
    : never;

// Options that may be `undefined` may each be missing.
type OptionsIn<Rest> = Rest extends [infer Options extends SignatureOptions]
  ? Options
  : Rest extends [] | [undefined]
    ? {}
    : Rest extends [(infer Options extends SignatureOptions | undefined)?]
      ? Partial<NonNullable<Options>>
      : {};

/**
 * Lifts a function over any mix of scalars and containers. Results are new nested arrays. When only one argument has
 * axes to loop over it may be ragged, and the result has its form; when several have, they are broadcast together.
 *
 * `lift(fn)` takes a function of scalars. `lift(signature, fn)` takes a function of cells and loops over the outer axes.
 * The signature is one of NumPy's generalized-ufunc signatures with one output: an absent `?` axis reaches `fn` with
 * length 1, and `_` may differ from cell to cell.
 *
 * @example
 * ```ts
 * const hypot = lift((x: number, y: number) => Math.hypot(x, y));
 * hypot(3, 4); // type: number => 5
 * hypot([5, 9], 12); // type: [number, number] => [13, 15]
 * hypot([1, 2, 3], [1, 2]); // compile error: cannot broadcast [3] with [2]
 *
 * const sum = lift('(n)->()', (row: number[]) => row.reduce((total, x) => total + x, 0));
 * sum([[1, 2], [3, 4]]); // type: [number, number] => [3, 7]
 * ```
 */
export function lift<Given extends DefinitionHints>(
  ...definition: DefinitionParameters<Given>
): Uninferred<Defined<Given>, Given>;
export function lift(...definition: unknown[]): unknown {
  const [first, ...others] = definition;
  const signature = typeof first === 'string' ? parseSignature(first) : undefined;
  const [fn, given] = (signature ? others : definition) as [Callback, SignatureOptions?];
  checkFunction('fn', fn);
  // A copy, so that the options stay as they were checked.
  const options = { ...checkBroadcastOptions(given) };
  return function lifted(this: unknown, ...args: unknown[]): unknown {
    const bound = this === undefined ? fn : fn.bind(this);
    return signature ? applySignature(signature, bound, args, options) : broadcastArguments(args, bound, options);
  };
}
