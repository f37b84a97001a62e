import type { Answer } from '../compiler/staged.js';
import type { Dim, Shape } from '../core.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { FormStage, OnForm } from './generic/by-form.js';
import type { RankPredicate } from './narrowed-by-rank.js';
import type { AndAlso } from './rank-verdict.js';
import { type IsRegular, regularShape } from './regular.js';
import type { Observed } from './shape-of.js';

/**
 * Whether a `T` is rectangular with at most one axis longer than 1.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Column = Is1d<[number][]>; // type: true
 * type Square = Is1d<MatrixOf<number, 2, 2>>; // type: false
 * ```
 */
export type Is1d<T, Options extends ItemOptions | undefined = {}> =
  FormStage<T, Options> extends infer Stage ? Answer<Test1d, Stage, T, Options> : never;

interface Test1d extends OnForm {
  name: 'Test1d';
  exact: KnownIs1d<this['subject'], this['options']>;
  widest: boolean;
}

type KnownIs1d<T, Options> = T extends unknown
  ? AndAlso<AtMostOneLong<Observed<T, Options>, false>, IsRegular<T, Options>>
  : never;

type AtMostOneLong<S, SeenOne> = S extends readonly [infer Length, ...infer Rest]
  ? AfterAxis<IsLong<Length>, Rest, SeenOne>
  : S extends readonly []
    ? true
    : S extends Shape
      ? boolean
      : false;

type AfterAxis<Long, Rest, SeenOne> = Long extends false
  ? AtMostOneLong<Rest, SeenOne>
  : SeenOne extends true
    ? false
    : AtMostOneLong<Rest, true>;

type IsLong<Length> = Length extends 0 | 1
  ? false
  : number extends Length
    ? boolean
    : Length extends Dim<string>
      ? boolean
      : true;

/**
 * Whether a value is rectangular with at most one axis longer than 1: a scalar, a vector, a row or a column.
 *
 * @signature `is1d(value: unknown, options?: ItemOptions): boolean`
 * @param value - Any value.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns Whether it is a scalar, a vector, a row or a column. The type of `value` narrows.
 * @throws `INVALID_ARGUMENT` for a malformed option.
 * @category Shapes
 *
 * @example
 * ```ts
 * is1d([[1], [2], [3]]); // => true
 * is1d([[1, 2], [3, 4]]); // => false
 * ```
 */
export function is1d<T, Options extends ItemOptions | undefined, Now = {}>(
  value: T,
  options: Options,
): value is RankPredicate<Now, T, 'is1d', Options>;
/** Whether a value is a scalar, a vector, a row or a column. */
export function is1d<T, Now = {}>(value: T): value is RankPredicate<Now, T, 'is1d'>;
export function is1d(value: unknown, options?: ItemOptions): boolean {
  const shape = regularShape(value, checkItemOptions(options));
  return shape !== undefined && shape.filter((length) => length > 1).length <= 1;
}
