import type { Primitive } from 'type-fest';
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

// The bound of an `infer` sees the bound of a type parameter, so `T[]` has a form where `T` is a primitive.
type Reform<Opened, Result, Options, Depth extends unknown[]> = Opened extends unknown[]
  ? Opened extends infer _ extends Primitive[]
    ? ReformFlat<Opened, Result>
    : Depth['length'] extends MaxTypeDepth
      ? AnyDepth<Result, Opened['length']>
      : Opened extends infer _ extends Shallow[]
        ? ReformRows<Opened, Result, Options, [...Depth, 0]>
        : IsRecursive<Opened> extends true
          ? AnyDepth<Result, Opened['length']>
          : ReformRows<Opened, Result, Options, [...Depth, 0]>
  : Opened extends View<unknown, infer S>
    ? Shaped<Result, S>
    : Result;

type Shallow = readonly (Primitive | readonly Primitive[])[];

type ReformFlat<Row extends unknown[], Result> =
  IsMappable<Row> extends true
    ? { [Index in keyof Row]: ForPrimitive<Row[Index], Result> }
    : VectorOf<ForPrimitive<Row[number], Result>, Row['length']>;

// Only `any` takes the second branch.
type ForPrimitive<Entry, Result> = Entry extends Primitive ? Result : NestedArray<Result>;

// The compiler shows a union as `NestedArray` only if it holds that type's very own array member.
type AnyDepth<Result, Length extends number> = [number, unknown extends Result ? false : true] extends [Length, true]
  ? Extract<NestedArray<Result>, NestedArray<Result>[]>
  : VectorOf<NestedArray<Result>, Length>;

type ReformRows<Row extends unknown[], Result, Options, Depth extends unknown[]> =
  IsMappable<Row> extends true
    ? { [Index in keyof Row]: Reform<Open<Row[Index], Options>, Result, Options, Depth> }
    : VectorOf<Reform<Open<Row[number], Options>, Result, Options, Depth>, Row['length']>;
