import type { Veiled } from '../compiler/tuning/veiled.js';
import type { Hint } from '../inference/hint.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { AnyFunction, Lifted } from './lifted.js';
import type { LiftOptions, Storable } from './options.js';
import type { ParametersOfCall } from './result/call-typing.js';
import type { FunctionFit } from './signature/function-fit.js';
import type { SignatureLifted } from './signature/signature-lifted.js';
import type { WholeFault, WholePositions } from './whole.js';

type AnyDefinition =
  [fn: AnyFunction, options?: LiftOptions] | [signature: string, fn: AnyFunction, options?: LiftOptions];

/** Accepts any arguments, so that an error falls on the wrong one, and gives a literal of options its context. */
export type DefinitionHints = [Hint<string>?, Hint<OptionsHint>?, Hint<OptionsHint>?];

// `[]` keeps the length of a literal, and one literal number keeps every other.
type OptionsHint = LiftOptions | { whole: [] | 0[] };

/**
 * The parameters of `lift`, for a call with the arguments `Given`. The compiler shows it where a higher-order function
 * has kept the signature generic.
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
// `CallParameters`, the condition always holds and its other branch is where `Given` is inferred.
export type LiftArguments<Given extends DefinitionHints> =
  Veiled<CheckedDefinition<Given>> extends infer Checked extends DefinitionHints ? Checked : Given;

type CheckedDefinition<Given> = Given extends [infer F extends AnyFunction, ...infer Rest]
  ? [fn: (...args: never[]) => Storable<OptionsIn<Rest>>, options?: CheckedOptions<F, OptionsIn<Rest>>]
  : Given extends [infer Text extends string, infer F extends AnyFunction, ...infer Rest]
    ? [
        signature: Text & RequireShape<FunctionFit<Text, F, OptionsIn<Rest>>>,
        fn: F,
        options?: CheckedOptions<F, OptionsIn<Rest>>,
      ]
    : Given extends [string, ...unknown[]]
      ? Extract<AnyDefinition, [string, ...unknown[]]>
      : AnyDefinition;

type CheckedOptions<F extends AnyFunction, Options> = [WholePositions<Options>] extends [never]
  ? LiftOptions
  : LiftOptions & RequireShape<WholeFault<ParametersOfCall<F>, Options>>;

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
export type LiftResult<Given> = Given extends [infer F extends AnyFunction, ...infer Rest]
  ? Lifted<F, OptionsIn<Rest>>
  : Given extends [infer Text extends string, infer F extends AnyFunction, ...infer Rest]
    ? SignatureLifted<Text, F, OptionsIn<Rest>>
    : Lifted<(...items: unknown[]) => unknown>;

// Options that may be `undefined` may each be missing.
type OptionsIn<Rest> = Rest extends [infer Options extends LiftOptions]
  ? Options
  : Rest extends [] | [undefined]
    ? {}
    : Rest extends [(infer Options extends LiftOptions | undefined)?]
      ? Partial<NonNullable<Options>>
      : {};
