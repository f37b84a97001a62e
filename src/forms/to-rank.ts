import type { Answer } from '../compiler/staged.js';
import { checkRank, type FormatShape, type Shape } from '../core.js';
import type { ShapeMismatch } from '../errors.js';
import type { Inline } from '../inference/hint.js';
import type { NotACallback } from '../inference/not-a-callback.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { FollowedRank } from '../limits.js';
import type { ItemsStage, OnItems } from '../shape/generic/by-form.js';
import { createReader } from '../shape/read/reader.js';
import type { DeclaredShape } from '../shape/shape-of.js';
import type { AnyLengths, ReadonlyShaped } from '../traits/shaped.js';
import { raise, type Raised } from './raise.js';
import { checkRankOptions, type RankOptions } from './rank-options.js';
import type { Widest } from './widest.js';

/**
 * A `T` as plain nested arrays with exactly `Rank` axes; a `ShapeMismatch` if it must have more, or be ragged.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Column = ToRank<number[], 2>; // type: [number][]
 * type Cube = ToRank<string, 3>; // type: [[[string]]]
 * ```
 */
export type ToRank<T, Rank extends number, Options extends RankOptions | undefined = {}> =
  ItemsStage<T, Options, Rank> extends infer Stage ? Answer<Raise, Stage, T, Options, Rank> : never;

/**
 * {@link ToRank} with a rank of 2.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Row = ToMatrix<[number, number], { vector: 'row' }>; // type: [[number, number]]
 * type Any = ToMatrix<number | number[] | number[][]>; // type: number[][]
 * ```
 */
export type ToMatrix<T, Options extends RankOptions | undefined = {}> =
  ItemsStage<T, Options, 2> extends infer Stage ? Answer<Raise, Stage, T, Options, 2> : never;

interface Raise extends OnItems {
  name: 'Raise';
  exact: KnownToRank<this['subject'], this['detail'], this['options']>;
  widest: this['detail'] extends FollowedRank ? ReadonlyShaped<this['elements'], AnyLengths<this['detail']>> : unknown;
}

type KnownToRank<T, Given, Options> = [Given] extends [infer Rank extends number]
  ? OrTooHigh<Raised<T, Rank, Options>, T, Rank, Options>
  : never;

type OrTooHigh<Result, T, Rank extends number, Options> = [Result] extends [never]
  ? TooHigh<DeclaredShape<T, Options>, Rank>
  : Widest<Result>;

type TooHigh<Outcome, Rank extends number> = Outcome extends Shape
  ? ShapeMismatch<`shape ${FormatShape<Outcome>} does not fit rank ${Rank}`>
  : Outcome;

/**
 * A value as plain nested arrays with exactly `rank` axes. It appends axes of length 1, so a vector becomes a column;
 * `{ vector: 'row' }` prepends them. `[]` stays `[]`, and an array that needs no change is not copied. Too high a rank,
 * or ragged input, is an error.
 *
 * @signature `toRank<T, Rank>(value: T, rank: Rank, options?: RankOptions): ToRank<T, Rank>`
 * @param value - A value of that rank or a lower one.
 * @param rank - The number of axes of the result.
 * @param options - `vector`, `ragged`, `isItem`, `empty` and `limit`.
 * @returns Plain nested arrays with that many axes.
 * @throws `SHAPE_MISMATCH` if the value has more axes.
 * @throws `RAGGED` if rows differ.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * toRank(7, 3); // type: [[[number]]] => [[[7]]]
 * toRank(new Set([1, 2]), 2); // type: [number][] => [[1], [2]]
 * toRank([[1]], 1); // compile error: shape [1, 1] does not fit rank 1
 * ```
 */
export function toRank<T, Rank extends number, Options extends RankOptions | undefined = {}>(
  this: NotACallback<Options> & RequireShape<ToRank<T, Rank, Options>>,
  ...args: [value: Inline<T>, rank: Rank] | [value: Inline<T>, rank: Rank, options: Options]
): ToRank<T, Rank, Options>;
export function toRank(value: unknown, rank: number, given?: RankOptions): unknown {
  checkRank(rank);
  const options = checkRankOptions(given);
  return raise(createReader(options)(value, 'the value'), 'the value', rank, options);
}

/**
 * {@link toRank} with a rank of 2: a scalar becomes 1×1, and a vector a column, or with `{ vector: 'row' }` a row.
 *
 * @signature `toMatrix<T>(value: T, options?: RankOptions): ToMatrix<T>`
 * @param value - A scalar, a vector or a matrix.
 * @param options - `vector`, `ragged`, `isItem`, `empty` and `limit`.
 * @returns An array of arrays.
 * @throws `SHAPE_MISMATCH` if the value has more than two axes.
 * @throws `RAGGED` if rows differ.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * toMatrix([1, 2]); // type: [[number], [number]] => [[1], [2]]
 * toMatrix([1, 2], { vector: 'row' }); // type: [[number, number]] => [[1, 2]]
 * ```
 */
export function toMatrix<T, Options extends RankOptions | undefined = {}>(
  this: NotACallback<Options> & RequireShape<ToMatrix<T, Options>>,
  ...args: [value: Inline<T>] | [value: Inline<T>, options: Options]
): ToMatrix<T, Options>;
export function toMatrix(value: unknown, options?: RankOptions): unknown {
  return toRank(value, 2, options);
}
