import type { Shape } from '../core.js';
import type { MaxTypeDepth } from '../limits.js';
import type { IsRecursive, Open } from '../traits/open.js';
import type { IsMappable } from '../traits/rows.js';
import type { NestedArray, Shaped, VectorOf } from '../traits/shaped.js';
import type { loopRank } from '../traits/symbols.js';
import type { View } from '../traits/view.js';
import type { Wrapper } from '../traits/wrappers.js';

/** `Shaped` under the `into` option: the innermost axis is a `Typed`. */
export type PackedShape<S extends Shape, Result, Typed> = S extends readonly [...infer Outer extends Shape, number]
  ? Shaped<Typed, Outer>
  : S extends readonly []
    ? Result
    : NestedArray<Result | Typed>;

/** `SameForm` under the `into` option: each row that holds nothing but results is a `Typed`. */
export type PackedForm<T, Result, Options, Typed, Depth extends unknown[] = []> = T extends unknown
  ? PackOpened<Open<T, Options>, T, Result, Options, Typed, Depth>
  : never;

type PackOpened<Opened, T, Result, Options, Typed, Depth extends unknown[]> = Opened extends unknown[]
  ? [Opened[number]] extends [never]
    ? EmptyRow<T extends Wrapper ? T[typeof loopRank] : 1, Typed>
    : true extends IsRecursive<Opened> | (Depth['length'] extends MaxTypeDepth ? true : false)
      ? Typed | VectorOf<NestedArray<Result | Typed>, Opened['length']>
      : Line<PackRows<Opened, Result, Options, Typed, [...Depth, 0]>, Result, Typed>
  : Opened extends View<unknown, infer S>
    ? PackedShape<S, Result, Typed>
    : Result;

// An empty row is the innermost unless its wrapper says that more axes lie below.
type EmptyRow<Rank, Typed> = (1 extends Rank ? Typed : never) | (Rank extends 0 | 1 ? never : []);

type PackRows<Row extends unknown[], Result, Options, Typed, Depth extends unknown[]> =
  IsMappable<Row> extends true
    ? { [Index in keyof Row]: PackedForm<Row[Index], Result, Options, Typed, Depth> }
    : VectorOf<PackedForm<Row[number], Result, Options, Typed, Depth>, Row['length']>;

type Line<Row, Result, Typed> = Row extends (number | bigint)[]
  ? Typed
  : Row | (MayBeFlat<Row, Result> extends true ? Typed : never);

// A row with a rest is flat if its fixed entries are, the rest being empty; an array's emptiness is not allowed for.
type MayBeFlat<Row, Result> = Row extends [infer First, ...infer Rest]
  ? [Result] extends [First]
    ? Rest extends [unknown, ...unknown[]]
      ? MayBeFlat<Rest, Result>
      : true
    : false
  : Row extends (infer Entry)[]
    ? [Result] extends [Entry]
      ? true
      : false
    : false;
