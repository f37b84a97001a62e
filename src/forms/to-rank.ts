import type { IsAny } from 'type-fest';
import type { RequireShape } from '../algebra/index.js';
import { type FormatShape, formatShape, checkRank, type Shape } from '../core.js';
import { checkChoice, fail, type ShapeMismatch } from '../errors.js';
import type { ElementOf } from '../shape/element-of.js';
import { type Layout, mapRow, rectangular, type Row, seenShape, toPlain } from '../shape/layout.js';
import { checkResultSize, createReader } from '../shape/read.js';
import type { Observed, ShapeOf } from '../shape/shape-of.js';
import type { ItemOptions, Option } from '../traits/item.js';
import type { Open } from '../traits/open.js';
import type { Decrement, IsMappable, MayBe } from '../traits/rows.js';
import type { AnyLengths, NestedArray, Shaped, VectorOf } from '../traits/shaped.js';
import type { View } from '../traits/view.js';
import type { Unwrapped } from '../traits/wrappers.js';
import type { ReadonlyAxis, WithoutAxes } from './axes.js';
import type { Bounded, ElementBound, Inline, OrBound, Widest } from './inference.js';

/**
 * The options of {@link toRank}, {@link toMatrix} and {@link degenerate}.
 *
 * @example
 * ```ts
 * const asRow = { vector: 'row' } satisfies RankOptions;
 * toMatrix([1, 2], asRow); // => [[1, 2]]
 * ```
 */
export interface RankOptions extends ItemOptions {
  /** `'column'`, the default, appends the missing axes; `'row'` prepends them. */
  readonly vector?: 'column' | 'row' | undefined;
}

/**
 * A `T` as plain nested arrays with exactly `Rank` axes; a `ShapeMismatch` if it must have more, or be ragged.
 *
 * @example
 * ```ts
 * type Column = ToRank<number[], 2>; // type: [number][]
 * type Cube = ToRank<string, 3>; // type: [[[string]]]
 * ```
 */
export type ToRank<T, Rank extends number, Options extends RankOptions | undefined = {}> =
  Raised<T, Rank, Options> extends infer Result
    ? OrBound<Result, OrTooHigh<Result, T, Rank, Options>, EachRaised<T, Rank, Options>>
    : never;

/**
 * {@link ToRank} with a rank of 2.
 *
 * @example
 * ```ts
 * type Row = ToMatrix<[number, number], { vector: 'row' }>; // type: [[number, number]]
 * type Any = ToMatrix<number | number[] | number[][]>; // type: number[][]
 * ```
 */
export type ToMatrix<T, Options extends RankOptions | undefined = {}> =
  Raised<T, 2, Options> extends infer Result
    ? OrBound<Result, OrTooHigh<Result, T, 2, Options>, EachRaised<T, 2, Options>>
    : never;

type OrTooHigh<Result, T, Rank extends number, Options extends ItemOptions | undefined> = [Result] extends [never]
  ? TooHigh<ShapeOf<T, Options>, Rank>
  : Widest<Result>;

type TooHigh<Outcome, Rank extends number> = Outcome extends Shape
  ? ShapeMismatch<`shape ${FormatShape<Outcome>} does not fit rank ${Rank}`>
  : Outcome;

type EachRaised<T, Rank extends number, Options extends RankOptions | undefined> = T extends unknown
  ? Bounded<Raised<T, Rank, Options>, Bounded<Shaped<ElementBound<T, Options>, AnyLengths<Rank>>, unknown>>
  : never;

type Raised<T, Rank extends number, Options extends RankOptions | undefined> =
  IsAny<Rank> extends true
    ? NestedArray<ElementOf<T, Options>>
    : Rank extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8
      ? FromEachRank<MayFit<T, Rank, Options>, Rank, [], Options, Option<Options, 'vector'>>
      : `${Rank}` extends `-${string}` | `${string}.${string}`
        ? never
        : NestedArray<ElementOf<T, Options>>;

/** The members of `T` that may be rectangular, with `Rank` axes or fewer. */
type MayFit<T, Rank extends number, Options extends ItemOptions | undefined> = T extends unknown
  ? [ShapeOf<T, Options>] extends [ShapeMismatch | [...AnyLengths<Rank>, number, ...number[]]]
    ? never
    : T
  : never;

/** Tries each rank from `Rank` down to 0. `Missing` holds a 1 for each axis that a value of that rank lacks. */
type FromEachRank<T, Rank extends number, Missing extends 1[], Options, Vector, Found = never> = Rank extends
  1 | 2 | 3 | 4 | 5 | 6 | 7 | 8
  ? FromEachRank<
      T,
      Decrement<Rank>,
      [...Missing, 1],
      Options,
      Vector,
      Found | FromRank<T, Rank, Missing, Options, Vector>
    >
  : Found | OfRank<T, 0, Missing, Options>;

type FromRank<T, Rank extends number, Missing extends 1[], Options, Vector> = Vector extends 'row'
  ? Prepended<OfRank<Showing<T, Rank, Options>, Rank, [], Options>, Missing>
  : OfRank<T, Rank, Missing, Options>;

// An empty array fits any rank, but axes are prepended by the rank that it shows.
type Showing<T, Rank, Options> = T extends unknown
  ? Observed<T, Options> extends [...unknown[], 0] & { length: infer Shown }
    ? Rank extends Shown
      ? T
      : never
    : T
  : never;

type Padded<Inner, Missing extends 1[]> = [Inner] extends [never] ? never : Shaped<Inner, Missing>;

type Prepended<Plain, Missing extends 1[]> = Missing extends []
  ? Plain
  : Padded<Exclude<Plain, readonly []>, Missing> | IfEmpty<Plain>;

type IfEmpty<Plain> = Plain extends readonly unknown[] ? (true extends MayBe<Plain['length'], 0> ? [] : never) : never;

/** The values of `T` that have exactly `Rank` axes, as plain arrays, with the `Missing` axes around each element. */
type OfRank<T, Rank extends number, Missing extends 1[], Options> = Rank extends 0
  ? Padded<WithoutAxes<Open<T, Options>>, Missing>
  : Widest<T extends unknown ? OpenedOfRank<Open<T, Options>, Unwrapped<T>, Rank, Missing, Options> : never>;

type OpenedOfRank<Opened, Source, Rank extends number, Missing extends 1[], Options> = Opened extends unknown[]
  ? [Opened[number]] extends [never]
    ? []
    : Shared<WholeRow<RowsOfRank<Opened, Decrement<Rank>, Missing, Options>>, Source, Missing>
  : Opened extends View<infer Element, infer S>
    ? Shaped<Shaped<Element, Missing>, ShapeOfRank<S, Rank>>
    : never;

type ShapeOfRank<S extends Shape, Rank extends number> = S extends unknown
  ? number extends S['length']
    ? AnyLengths<Rank>
    : Extract<S, { length: Rank }>
  : never;

type RowsOfRank<Row extends unknown[], Rank extends number, Missing extends 1[], Options> =
  IsMappable<Row> extends true
    ? { [Index in keyof Row]: OfRank<Row[Index], Rank, Missing, Options> }
    : VectorOf<OfRank<Row[number], Rank, Missing, Options>, Row['length']>;

/** `Row`, or `never` if one of its entries is. */
type WholeRow<Row> = Row extends unknown[]
  ? true extends IsVacant<Row, keyof Row & (number | `${number}`)>
    ? never
    : Row
  : never;

type IsVacant<Row, Index extends keyof Row> = Index extends unknown
  ? [Row[Index]] extends [never]
    ? true
    : false
  : never;

/** An array that needs no change is not copied, so one that was read-only stays so. */
type Shared<Row, Source, Missing> = Row extends unknown[]
  ? [Source, Missing] extends [readonly unknown[], []]
    ? [Source] extends [unknown[]]
      ? Row
      : ReadonlyAxis<Row>
    : Row
  : never;

/**
 * A value as plain nested arrays with exactly `rank` axes. It appends axes of length 1, so a vector becomes a column;
 * `{ vector: 'row' }` prepends them. `[]` stays `[]`, and an array that needs no change is not copied. Too high a rank,
 * or ragged input, is an error.
 *
 * @example
 * ```ts
 * toRank(7, 3); // type: [[[number]]] => [[[7]]]
 * toRank(new Set([1, 2]), 2); // type: [number][] => [[1], [2]]
 * toRank([[1]], 1); // compile error: shape [1, 1] does not fit rank 1
 * ```
 */
export function toRank<T, Rank extends number, Options extends RankOptions | undefined = {}>(
  this: RequireShape<ToRank<T, Rank, Options>>,
  value: Inline<T>,
  rank: Rank,
  ...options: [] | [options: Options]
): ToRank<T, Rank, Options>;
export function toRank(value: unknown, rank: number, options?: RankOptions): unknown {
  checkRanks([rank], options);
  return raise(createReader(options)(value, 'the value'), 'the value', rank, options);
}

/**
 * {@link toRank} with a rank of 2: a scalar becomes 1×1, and a vector a column, or with `{ vector: 'row' }` a row.
 *
 * @example
 * ```ts
 * toMatrix([1, 2]); // type: [[number], [number]] => [[1], [2]]
 * toMatrix([1, 2], { vector: 'row' }); // type: [[number, number]] => [[1, 2]]
 * ```
 */
export function toMatrix<T, Options extends RankOptions | undefined = {}>(
  this: RequireShape<ToMatrix<T, Options>>,
  value: Inline<T>,
  ...options: [] | [options: Options]
): ToMatrix<T, Options>;
export function toMatrix(value: unknown, options?: RankOptions): unknown {
  return toRank(value, 2, options);
}

/** Throws if a rank, or the `vector` option, is malformed. */
export function checkRanks(ranks: readonly number[], options: RankOptions | undefined): void {
  for (const rank of ranks) checkRank(rank);
  checkChoice('vector', options?.vector, 'column', 'row');
}

/** What was read, which errors call `name`, as plain nested arrays with `rank` axes. */
export function raise(layout: Layout, name: string, rank: number, options: RankOptions | undefined): unknown {
  const { data, shape } = rectangular(layout, name);
  const missing = rank - shape.length;
  if (missing < 0) {
    fail(
      'SHAPE_MISMATCH',
      `${name} has shape ${formatShape(seenShape(layout))}, which does not fit rank ${rank}; check its nesting, or use isItem`,
    );
  }
  checkResultSize(layout, options);
  const pad = (inner: unknown, axes: number): unknown => (axes ? [pad(inner, axes - 1)] : inner);
  const padItems = (part: unknown, axes: number): unknown =>
    axes ? mapRow(part as Row, (entry) => padItems(entry, axes - 1)) : pad(part, missing);
  const keepsRows = missing === 0 || (options?.vector === 'row' && shape[0] !== 0);
  return keepsRows ? pad(toPlain(data, shape.length), missing) : padItems(data, shape.length);
}
