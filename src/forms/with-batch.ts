import type { IsAny } from 'type-fest';
import type { UnboxNow } from '../compiler/now.js';
import { argumentName, checkFunction, type ShapeMismatch } from '../errors.js';
import type { Inline, Uninferred } from '../inference/hint.js';
import type { RequireShape } from '../inference/require-shape.js';
import { entryOf } from '../shape/read/row.js';
import type { IsContainer } from '../traits/is-scalar.js';
import { checkItemOptions, type ItemOptions, type NoOptions } from '../traits/item-options.js';
import { hasMethod } from '../traits/members.js';
import type { Entry } from '../traits/rows.js';
import { type OneOrManyResult, readResults } from './batch-results.js';
import { readBatch, type ToArray } from './to-array.js';

/**
 * What {@link withBatch} gives for an `Input`, where the batch function gives `Results`: a {@link OneOrManyResult}, or a
 * promise of one.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type One = WithBatch<string, Promise<number[]>>; // type: Promise<number>
 * ```
 */
export type WithBatch<Input, Results, Options extends ItemOptions | undefined = {}> =
  IsAny<Results> extends true
    ? Results
    : Results extends { then: Function }
      ? Promise<Unpromised<OneOrManyResult<Input, Awaited<Results>, Options>, Results>>
      : OneOrManyResult<Input, Results, Options>;

// A promise cannot hold a promise. Only one that is in sight is unwrapped, so that a generic result keeps its name.
type Unpromised<Result, Results> =
  true extends UnboxNow<Results, Thenables<Entry<Awaited<Results>>>> ? Awaited<Result> : Result;

type Thenables<Each> = Each extends { then: Function } ? [true] : never;

/** What is wrong with what a batch function returns; `never` if nothing is. */
export type ResultsFault<Results> =
  true extends IsContainer<Awaited<Results>>
    ? never
    : ShapeMismatch<'fn must return a container with one result for each item'>;

/**
 * Calls a batch function, sync or async, on one item or on many, as {@link oneOrMany} would: one item gives one result. The
 * parameter of `fn` is inferred from `input`, so this serves generic functions and methods.
 *
 * @signature `withBatch<Input, Results>(input: Input, fn: (items: ToArray<Input>) => Results, options?: ItemOptions):
 *   WithBatch<Input, Results>`
 * @param input - One item, or a container of them.
 * @param fn - Takes an array of items, and gives one result for each, at once or in a promise.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns One result for one item, and an array for a container.
 * @throws `INVALID_RESULT` if `fn` gives the wrong number of results.
 * @throws `TOO_LONG` or `TOO_LARGE` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * type Named = { name: string };
 * const save = <T extends Named | Named[]>(input: T) => withBatch(input, (rows) => rows.map((row, id) => ({ ...row, id })));
 * save({ name: 'a', age: 3 }).age; // type: number => 3
 * save([{ name: 'a' }, { name: 'b' }])[1].id; // type: number => 1
 * ```
 */
export function withBatch<Input, Results, Options extends ItemOptions | undefined = NoOptions>(
  this: RequireShape<ResultsFault<Results>>,
  input: Inline<Input>,
  fn: (items: ToArray<Input, Options>[number][]) => Results,
  ...options: [] | [options: Options]
): Uninferred<WithBatch<Input, Results, Options>, Options>;
export function withBatch(input: unknown, fn: (items: never[]) => unknown, options?: ItemOptions): unknown {
  checkFunction('fn', fn);
  return callOnBatch(input, fn as (items: unknown[]) => unknown, checkItemOptions(options));
}

/** {@link withBatch}, for arguments that have been checked. */
export function callOnBatch(input: unknown, fn: (items: unknown[]) => unknown, options: ItemOptions): unknown {
  const { items, isOne } = readBatch(input, argumentName(0), options);
  // Counted first: `fn` may empty the array as it works.
  const count = items.length;
  const finish = (returned: unknown): unknown => {
    const results = readResults(returned, count, options);
    return isOne ? entryOf(results, 0) : results;
  };
  const returned = fn(items);
  return hasMethod(returned, 'then') ? Promise.resolve(returned).then(finish) : finish(returned);
}
