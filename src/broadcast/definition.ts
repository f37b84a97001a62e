import type { SeveralOutputs } from '../algebra/signature/several-outputs.js';
import type { Veiled } from '../compiler/tuning/veiled.js';
import type { IsUnknown } from '../compiler/unknown.js';
import type { Hint } from '../inference/hint.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { ArityFault } from './arity.js';
import type { Lifted } from './lifted.js';
import type { AnyFunction } from './loop-call.js';
import type { LiftOptions, Storable } from './options.js';
import type { ParametersOfCall } from './result/call-typing.js';
import type { FunctionFit } from './signature/function-fit.js';
import type { SignatureLifted } from './signature/signature-lifted.js';
import type { TypedOptions } from './typed-options.js';
import type { LoopsOverAll, WholeFault } from './whole.js';

/** Accepts any arguments, so that an error falls on the wrong one, and gives a literal of options its context. */
type DefinitionHints = [Hint<string>?, ...LaterHints];

/** The same for the arguments after the first. */
export type LaterHints = [Hint<OptionsHint>?, Hint<OptionsHint>?];

// `[]` keeps the length of a literal, and one literal number keeps every other.
type OptionsHint = Omit<LiftOptions, 'arity'> | { whole: [] | 0[]; arity: 0 };

/**
 * The parameters of `lift`, for a call with the arguments `Given`, which may follow one `Before`. The compiler shows
 * it where a higher-order function has kept the signature generic.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Text = LiftArguments<['(n)->()', (row: number[]) => number]>[0]; // type: '(n)->()'
 * ```
 */
// One signature serves both forms, because with overloads TypeScript 7 reports only the last one's error. As in
// call-parameters.ts, the condition always holds and its other branch is where `Given` is inferred.
export type LiftArguments<Given extends DefinitionHints, Before extends [] | [unknown] = []> =
  Veiled<PastFirst<CheckedDefinition<[...Before, ...Given]>, Before>> extends infer Checked extends DefinitionHints
    ? Checked
    : Given;

type PastFirst<List, Before> = Before extends [] ? List : List extends [unknown, ...infer Later] ? Later : never;

/** What is given in `lift<[F, Options]>(…)`, where the first type argument lists all the arguments. */
type Written<Listed extends [unknown, ...unknown[]]> = [Listed, ...unknown[]];

type CheckedDefinition<Given> = Given extends [infer F extends AnyFunction, ...infer Rest]
  ? [fn: (...args: never[]) => Storable<OptionsIn<Rest>>, options?: CheckedOptions<F, OptionsIn<Rest>>]
  : Given extends [infer Text extends string, infer F extends AnyFunction, ...infer Rest]
    ? [
        signature: Text & RequireShape<FunctionFit<Text, F, TypedOptions<OptionsIn<Rest>>>>,
        fn: F,
        options?: CheckedOptions<F, OptionsIn<Rest>>,
      ]
    : Given extends [SeveralOutputs, ...unknown[]]
      ? // This is the context of `fn` while it is inferred, and the `[]` makes a literal that it returns a tuple.
        [signature: string, fn: (...cells: never[]) => [] | readonly unknown[], options?: LiftOptions]
      : Given extends [string, ...unknown[]]
        ? [signature: string, fn: (...cells: never[]) => unknown, options?: LiftOptions]
        : Given extends Written<infer Listed>
          ? CheckedDefinition<Listed>
          : Given extends [unknown, ...unknown[]]
            ? [fn: (...elements: never[]) => unknown, options?: LiftOptions]
            : | [fn: (...elements: never[]) => unknown, options?: LiftOptions]
              | [signature: string, fn: (...cells: never[]) => unknown, options?: LiftOptions];

type CheckedOptions<F extends AnyFunction, Options extends LiftOptions> =
  LoopsOverAll<Options> extends true
    ? LiftOptions
    : LiftOptions & RequireShape<OptionFaults<ParametersOfCall<F>, TypedOptions<Options>>>;

type OptionFaults<List extends unknown[], Options> = WholeFault<List, Options> | ArityFault<List, Options>;

/**
 * What `lift` returns for the arguments `Given`.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Double = LiftResult<[(x: number) => number]>; // type: Lifted<(x: number) => number>
 * ```
 */
// `Known` is `unknown` only where the compiler seeks a bound, as it does for a result that is annotated.
export type LiftResult<Given> = [Given] extends [infer Known]
  ? IsUnknown<Known> extends true
    ? Function
    : LiftedFrom<Given>
  : never;

type LiftedFrom<Given> = Given extends [infer F extends AnyFunction, ...infer Rest]
  ? Lifted<F, OptionsIn<Rest>>
  : Given extends [infer Text extends string, infer F extends AnyFunction, ...infer Rest]
    ? SignatureLifted<Text, F, OptionsIn<Rest>>
    : Given extends Written<infer Listed>
      ? LiftedFrom<Listed>
      : Lifted<(...items: unknown[]) => unknown>;

// Options that may be `undefined` may each be missing.
type OptionsIn<Rest> = Rest extends [infer Options extends LiftOptions]
  ? Options
  : Rest extends [] | [undefined]
    ? {}
    : Rest extends [(infer Options extends LiftOptions | undefined)?]
      ? Partial<NonNullable<Options>>
      : {};
