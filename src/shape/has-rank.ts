import type { Answer } from '../compiler/staged.js';
import { checkRank, type Shape } from '../core.js';
import type { KnownOnly } from '../inference/gate.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { FormStage, OnForm } from './generic/by-form.js';
import type { RankPredicate } from './narrowed-by-rank.js';
import type { AndAlso, RankVerdict } from './rank-verdict.js';
import { type IsRegular, regularShape } from './regular.js';
import type { DeclaredShape, Observed } from './shape-of.js';

/**
 * Whether a `T` is rectangular and has exactly `Rank` axes, by its declared rank.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Cube = HasRank<[[[1]], [[2]]], 3>; // type: true
 * type MaybeRagged = HasRank<number[][], 2>; // type: boolean
 * ```
 */
export type HasRank<T, Rank extends number, Options extends ItemOptions | undefined = {}> =
  FormStage<T, Options, Rank> extends infer Stage ? Answer<TestRank, Stage, T, Options, Rank> : never;

interface TestRank extends OnForm {
  name: 'TestRank';
  exact: KnownHasRank<this['subject'], this['detail'], this['options']>;
  widest: boolean;
}

type KnownHasRank<T, Rank, Options> = T extends unknown
  ? [Observed<T, Options>] extends [Shape]
    ? AndAlso<RankVerdict<DeclaredShape<T, Options>, Rank>, IsRegular<T, Options>>
    : false
  : never;

// With a rank that may or may not be 0, `null` must stay in both branches, which no predicate can say.
type IfZeroOrMore<Rank> = KnownOnly<Rank> & ([Rank] extends [0] ? never : 0 extends Rank ? unknown : never);

/**
 * Whether a value is rectangular and has exactly `rank` axes. Ragged input, a one-shot iterator and input past a limit
 * give `false`.
 *
 * @signature `hasRank(value: unknown, rank: number, options?: ItemOptions): boolean`
 * @param value - Any value.
 * @param rank - The number of axes to ask for.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns Whether it has that rank. The type of `value` narrows.
 * @throws `INVALID_ARGUMENT` for a malformed rank or option.
 * @category Shapes
 *
 * @example
 * ```ts
 * hasRank([[[1, 2]]], 3); // => true
 * hasRank('cat', 0); // => true
 * ```
 */
export function hasRank<Rank extends number>(
  this: IfZeroOrMore<Rank>,
  value: unknown,
  rank: Rank,
  options?: ItemOptions,
): boolean;
/** Whether a value is rectangular and has exactly `rank` axes. */
export function hasRank<T, Rank extends number, Options extends ItemOptions | undefined = {}, Now = {}>(
  value: T,
  rank: Rank,
  ...options: [] | [options: Options]
): value is RankPredicate<Now, T, Rank, Options>;
export function hasRank(value: unknown, rank: number, options?: ItemOptions): boolean {
  checkRank(rank);
  return regularShape(value, checkItemOptions(options), rank)?.length === rank;
}

/**
 * Whether a `T` has exactly one axis.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Samples = IsVector<Float64Array>; // type: true
 * type Text = IsVector<string>; // type: false
 * ```
 */
export type IsVector<T, Options extends ItemOptions | undefined = {}> = HasRank<T, 1, Options>;

/**
 * Whether a value has exactly one axis.
 *
 * @signature `isVector(value: unknown, options?: ItemOptions): boolean`
 * @param value - Any value.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns Whether it is a vector. The type of `value` narrows.
 * @throws `INVALID_ARGUMENT` for a malformed option.
 * @category Shapes
 *
 * @example
 * ```ts
 * isVector([1, 2, 3]); // => true
 * isVector([[1], [2]]); // => false
 * ```
 */
export function isVector<T, Options extends ItemOptions | undefined, Now = {}>(
  value: T,
  options: Options,
): value is RankPredicate<Now, T, 'isVector', Options>;
/** Whether a value has exactly one axis. */
export function isVector<T, Now = {}>(value: T): value is RankPredicate<Now, T, 'isVector'>;
// The overload without options lets `rows.filter(isVector)` compile, which passes an index.
export function isVector(value: unknown, options?: ItemOptions): boolean {
  return hasRank(value, 1, options);
}

/**
 * Whether a `T` has exactly two axes and is rectangular, which `number[][]` does not settle.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Points = IsMatrix<[number, number][]>; // type: true
 * type Rows = IsMatrix<number[][]>; // type: boolean
 * ```
 */
export type IsMatrix<T, Options extends ItemOptions | undefined = {}> = HasRank<T, 2, Options>;

/**
 * Whether a value has exactly two axes and is rectangular.
 *
 * @signature `isMatrix(value: unknown, options?: ItemOptions): boolean`
 * @param value - Any value.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns Whether it is a matrix. The type of `value` narrows.
 * @throws `INVALID_ARGUMENT` for a malformed option.
 * @category Shapes
 *
 * @example
 * ```ts
 * isMatrix([[1, 2], [3, 4]]); // => true
 * isMatrix([[1, 2], [3]]); // => false
 * ```
 */
export function isMatrix<T, Options extends ItemOptions | undefined, Now = {}>(
  value: T,
  options: Options,
): value is RankPredicate<Now, T, 'isMatrix', Options>;
/** Whether a value has exactly two axes and is rectangular. */
export function isMatrix<T, Now = {}>(value: T): value is RankPredicate<Now, T, 'isMatrix'>;
export function isMatrix(value: unknown, options?: ItemOptions): boolean {
  return hasRank(value, 2, options);
}
