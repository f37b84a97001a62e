import type { OrBound } from '../compiler/bound.js';
import type { After, InBox } from '../compiler/now.js';
import type { Veiled } from '../compiler/tuning/veiled.js';
import type { IsUnknown } from '../compiler/unknown.js';
import type { Unmatched } from '../compiler/unmatched.js';
import { checkFunction, type ShapeMismatch } from '../errors.js';
import type { GatedParameter, NoSurplus } from '../inference/call-parameters.js';
import type { Uninferred, Context } from '../inference/hint.js';
import type { RequireShape } from '../inference/require-shape.js';
import { type AsOptions, checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { Entry } from '../traits/rows.js';
import { namedAfter } from './named-after.js';
import type { ToArray } from './to-array.js';
import type { OneOrMany } from './up-to-rank.js';
import { callOnBatch, type ResultsFault, type WithBatch } from './with-batch.js';
import type { OrEmptyRecords, PlainForRecords } from './written-records.js';
import type { CheckedUnder, TakenApart, WrongItems } from './wrong-items.js';

// `any` is the only parameter type that every function accepts and that `Parameters` can read.
type BatchFunction = (items: any, ...rest: any) => unknown;

type ItemOf<F extends BatchFunction> = Entry<Parameters<F>[0]>;

/**
 * What {@link oneOrMany} makes of a batch function `F`: one item gives one result, and a container gives a batch.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Lengths = OneOrManyFunction<(words: string[]) => number[]>;
 * const length: Lengths = oneOrMany((words: string[]) => words.map((word) => word.length));
 * length('cat'); // type: number => 3
 * ```
 */
export type OneOrManyFunction<F extends BatchFunction, Options extends ItemOptions | undefined = {}> = <
  Given extends Context<InputForms<F, Options>>,
>(
  this: ThisParameterType<F>,
  ...args: OneOrManyArguments<F, Given, Options>
) => OneOrManyCallResult<F, Given, Options>;

/**
 * The parameters of a {@link OneOrManyFunction}, for a call with the arguments `Given`. The compiler shows it where a
 * higher-order function has kept the signature generic.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Accepted = OneOrManyArguments<(words: string[]) => number[], [string]>; // type: [words: OneOrMany<string>]
 * ```
 */
export type OneOrManyArguments<
  F extends BatchFunction,
  Given extends unknown[],
  Options extends ItemOptions | undefined = {},
> = Unmatched<
  Veiled<ParametersForInput<F, Given, Options>> extends infer List extends Context<InputForms<F, Options>>
    ? List
    : Given
>;

type ParametersForInput<F extends BatchFunction, Given, Options> = [Given] extends [unknown]
  ? [
      ...WithFirst<Parameters<F>, First<Given, InputOf<Given, ItemOf<F>>, ItemOf<F>, AsOptions<CheckedUnder<Options>>>>,
      ...NoSurplus<Parameters<F>, 2, Given>,
    ]
  : never;

/**
 * What a {@link OneOrManyFunction} returns for the arguments `Given`: a {@link OneOrManyResult}, or a promise of one.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Length = OneOrManyCallResult<(words: string[]) => Promise<number[]>, [string]>; // type: Promise<number>
 * ```
 */
export type OneOrManyCallResult<
  F extends BatchFunction,
  Given extends unknown[],
  Options extends ItemOptions | undefined = {},
> = Uninferred<ResultForInput<F, Given, Options>, Given>;

// `Known` is `unknown` only where the compiler seeks a bound, as it does for a result that is annotated.
type ResultForInput<F extends BatchFunction, Given, Options extends ItemOptions | undefined> = Given extends infer Known
  ? IsUnknown<Known> extends true
    ? WithBatch<unknown, ReturnType<F>, Options>
    : WithBatch<InputOf<Known, ItemOf<F>>, ReturnType<F>, Options>
  : never;

type InputForms<F extends BatchFunction, Options> = WithFirst<Parameters<F>, AcceptedInput<ItemOf<F>, Options>>;

type WithFirst<List extends unknown[], Replacement> = {
  [Index in keyof List]: Index extends '0' ? Replacement : List[Index];
};

/** The first argument; before there is one, or where it is spread, either form. */
type InputOf<Given, Item> = Given extends [infer Input, ...unknown[]]
  ? OrEmptyRecords<Given, Input, Item>
  : Item | Item[];

type First<
  Call,
  Input,
  Item,
  Options extends ItemOptions | undefined,
  Accepted = PlainForRecords<Call, Input, Item, PlainInput<Item, Options>, AcceptedInput<Item, Options>>,
> = GatedParameter<Call, Input, Accepted, InputFault<Input, Item, Accepted, Options>>;

type PlainInput<Item, Options> = Extract<AcceptedInput<Item, Options>, Item | readonly Item[]>;

/** An item may come alone unless it would be taken for a batch. A table lets a generic item's bound decide. */
type AcceptedInput<Item, Options> = {
  whole: OneOrMany<Item>;
  apart: Exclude<Item, TakenApart<Item, Options>> | readonly Item[];
}[Kind<Item, Options> extends infer Kinds
  ? OrBound<Kinds, 'apart' extends Kinds ? 'apart' : 'whole', Kind<Item, Options>>
  : never];

type Kind<Item, Options> = Item extends unknown
  ? [TakenApart<Item, Options>] extends [never]
    ? 'whole'
    : 'apart'
  : never;

// The bound of the `infer` sees the constraint of a generic input.
type InputFault<Input, Item, Accepted, Options extends ItemOptions | undefined> =
  After<Options, InBox<ToArray<Input, Options>>> extends [infer _ extends readonly Item[]]
    ? never
    : WrongItems<Input, Entry<ToArray<Input, Options>>, Item, Accepted, Options>;

type BatchFault<F extends BatchFunction> = ItemOf<F>[] extends Parameters<F>[0]
  ? ResultsFault<ReturnType<F>>
  : ShapeMismatch<'the first parameter of fn must take a plain array of any length'>;

/**
 * Lets a batch function, sync or async, take one item too, and then give one result. `fn(items, ...rest)` is called
 * exactly once for each call, even with no items. A result of the wrong length throws.
 *
 * @signature `oneOrMany<F>(fn: F, options?: ItemOptions): OneOrManyFunction<F>`
 * @param fn - Takes an array of items, and gives one result for each, at once or in a promise.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns A function that gives one result for one item, and an array for a container.
 * @throws `INVALID_ARGUMENT` for a malformed option.
 * @throws The new function throws `INVALID_RESULT` if `fn` gives the wrong number of results.
 * @category Forms
 *
 * @example
 * ```ts
 * const upper = oneOrMany((words: string[]) => words.map((word) => word.toUpperCase()));
 * upper('hi'); // type: string => 'HI'
 * upper(['hi']); // type: [string] => ['HI']
 * upper(new Set(['a', 'b'])); // type: string[] => ['A', 'B']
 * ```
 */
export function oneOrMany<F extends BatchFunction, Options extends ItemOptions | undefined = {}>(
  this: RequireShape<BatchFault<F>>,
  ...args: [fn: F] | [fn: F, options: Options]
): OneOrManyFunction<F, Options>;
export function oneOrMany(fn: BatchFunction, given?: ItemOptions): BatchFunction {
  checkFunction('fn', fn);
  const options = checkItemOptions(given);

  return namedAfter(fn, function (this: unknown, input: unknown, ...rest: unknown[]) {
    return callOnBatch(input, (items) => fn.call(this, items, ...rest), options);
  });
}
