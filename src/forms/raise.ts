import type { IsAny } from 'type-fest';
import { formatShape, type Shape } from '../core.js';
import { fail, type ShapeMismatch } from '../errors.js';
import type { Option } from '../inference/optional.js';
import type { AsList } from '../inference/restated.js';
import type { FollowedRank } from '../limits.js';
import type { ItemsIn } from '../shape/element-of.js';
import type { MergedRows } from '../shape/outline.js';
import { entryLayout } from '../shape/read/join.js';
import { depthOf, type Layout, rectangular, seenShape } from '../shape/read/layout.js';
import { checkResultSize } from '../shape/read/result-size.js';
import { mapRow, type Row, toPlain } from '../shape/read/row.js';
import type { DeclaredShape, Observed } from '../shape/shape-of.js';
import type { Open } from '../traits/open.js';
import type { Decrement, IsMappable, MayBe } from '../traits/rows.js';
import type { AnyLengths, NestedArray, Shaped, VectorOf } from '../traits/shaped.js';
import type { View } from '../traits/view.js';
import type { Unwrapped } from '../traits/wrappers.js';
import type { RankOptions } from './rank-options.js';
import type { ReadonlyAxis, WithoutAxes } from './single-axis.js';
import type { Widest } from './widest.js';

/** Twin of {@link raise}; `never` if no `T` can have that rank. */
export type Raised<T, Rank extends number, Options> =
  IsAny<Rank> extends true
    ? NestedArray<ItemsIn<T, Options>>
    : Rank extends 0 | FollowedRank
      ? FromEachRank<MayFit<T, Rank, Options>, Rank, [], Options, Option<Options, 'vector'>>
      : `${Rank}` extends `-${string}` | `${string}.${string}`
        ? never
        : NestedArray<ItemsIn<T, Options>>;

/** The members of `T` that may be rectangular, or are let be ragged, with `Rank` axes or fewer. */
type MayFit<T, Rank extends number, Options> = T extends unknown
  ? [DeclaredShape<T, Options>] extends [RefusedAsRagged<Options> | [...AnyLengths<Rank>, number, ...number[]]]
    ? never
    : T
  : never;

type RefusedAsRagged<Options> = true extends Option<Options, 'ragged'> ? never : ShapeMismatch;

/** Tries each rank from `Rank` down to 0. `Missing` holds a 1 for each axis that a value of that rank lacks. */
type FromEachRank<
  T,
  Rank extends number,
  Missing extends 1[],
  Options,
  Vector,
  Found = never,
> = Rank extends FollowedRank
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
    : Shared<
        WholeRow<RowsOfRank<AsList<MergedRows<Opened, Options>>, Decrement<Rank>, Missing, Options>>,
        Source,
        Missing
      >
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

/** What was read, which errors call `name`, as plain nested arrays with `rank` axes. */
export function raise(layout: Layout, name: string, rank: number, options: RankOptions): unknown {
  const { data, shape } = layout;
  if (options.ragged) checkEvenDepth(layout, shape.length, name, '');
  else rectangular(layout, name);
  const missing = rank - shape.length;
  if (missing < 0) {
    fail(
      'SHAPE_MISMATCH',
      `${name} has shape ${formatShape(seenShape(layout))}, which does not fit rank ${rank}; check its nesting, or use isItem`,
    );
  }
  checkResultSize(layout, options);
  const prepends = options.vector === 'row' && shape[0] !== 0;
  if (missing === 0 || prepends) return wrapInArrays(toPlain(data, shape.length), missing);
  return wrapEachItem(data, shape.length, missing);
}

/** Throws unless every item lies below `wanted` axes. An empty row may hide any number of them. */
function checkEvenDepth(layout: Layout, wanted: number, name: string, place: string): void {
  if (depthOf(layout) === wanted) return;
  const { data, shape, ragged } = layout;
  if (ragged) {
    for (let index = 0; index < shape[0]!; index++) {
      checkEvenDepth(entryLayout(data as Row, ragged, index), wanted - 1, name, `${place}[${index}]`);
    }
  } else if (!shape.includes(0)) {
    fail(
      'RAGGED',
      `${name} at ${place} has rank ${shape.length}, but rows beside it have rank ${wanted}; give them one depth`,
    );
  }
}

function wrapInArrays(inner: unknown, count: number): unknown {
  return count === 0 ? inner : [wrapInArrays(inner, count - 1)];
}

/** Data of that `rank` in new arrays, with each item inside `count` more. */
function wrapEachItem(data: unknown, rank: number, count: number): unknown {
  if (rank === 0) return wrapInArrays(data, count);
  return mapRow(data as Row, (entry) => wrapEachItem(entry, rank - 1, count));
}
