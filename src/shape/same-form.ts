import type { MaxTypeDepth } from '../limits.js';
import type { ItemOptions } from '../traits/item.js';
import type { IsRecursive, Open } from '../traits/open.js';
import type { IsMappable } from '../traits/rows.js';
import type { NestedArray, Shaped, VectorOf } from '../traits/shaped.js';
import type { View } from '../traits/view.js';

/**
 * `Result` in the nesting of `T`, ragged or not. Every container becomes a mutable array or tuple.
 *
 * @example
 * ```ts
 * type Lengths = SameForm<string[][], number>; // type: number[][]
 * type Tree = SameForm<[string, [string, string]], number>; // type: [number, [number, number]]
 * ```
 */
export type SameForm<T, Result, Options extends ItemOptions | undefined = {}> = Reform<
  Open<T, Options>,
  Result,
  Options,
  []
>;

type Reform<Opened, Result, Options, Depth extends unknown[]> = Opened extends unknown[]
  ? [Opened[number]] extends [never]
    ? []
    : true extends IsRecursive<Opened> | (Depth['length'] extends MaxTypeDepth ? true : false)
      ? VectorOf<NestedArray<Result>, Opened['length']>
      : ReformRows<Opened, Result, Options, [...Depth, 0]>
  : Opened extends View<unknown, infer S>
    ? Shaped<Result, S>
    : Result;

type ReformRows<Row extends unknown[], Result, Options, Depth extends unknown[]> =
  IsMappable<Row> extends true
    ? { [Index in keyof Row]: Reform<Open<Row[Index], Options>, Result, Options, Depth> }
    : VectorOf<Reform<Open<Row[number], Options>, Result, Options, Depth>, Row['length']>;
