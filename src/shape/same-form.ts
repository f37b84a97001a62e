import type { Primitive } from 'type-fest';
import type { After, IsDeferredNow, IsSameNow } from '../compiler/now.js';
import type { Answer } from '../compiler/staged.js';
import type { AnyValue } from '../inference/any-value.js';
import type { MaxTypeDepth } from '../limits.js';
import type { AreScalars } from '../traits/generic/stage-of.js';
import type { PlaceUnder } from '../traits/generic/type-parameters.js';
import type { ItemOptions } from '../traits/item-options.js';
import type { IsRecursive } from '../traits/open.js';
import type { IsMappable } from '../traits/rows.js';
import type { NestedArray, VectorOf } from '../traits/shaped.js';
import type { View } from '../traits/view.js';
import type { FormStage, OnForm } from './generic/by-form.js';
import type { OpenForm } from './outline.js';
import type { PackedRow, PackedShape } from './packed.js';

/**
 * `Result` in the nesting of `T`, ragged or not. Every container becomes a mutable array or tuple.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Lengths = SameForm<string[][], number>; // type: number[][]
 * type Tree = SameForm<[string, [string, string]], number>; // type: [number, [number, number]]
 * ```
 */
export type SameForm<T, Result, Options extends ItemOptions | undefined = {}> =
  FormStage<T, Options> extends infer Stage ? Answer<FindSameForm, Stage, T, Options, [], Result> : never;

interface FindSameForm extends OnForm {
  name: 'FindSameForm';
  exact: PackedForm<this['subject'], this['payload'], this['options'], false>;
  widest: WidestForm<this['options'], this['subject'], this['payload']>;
}

// The form of scalars in the form of a `T` is that of `T`. Claimed as the constraint, that lets such results be chained.
type WidestForm<Options, Subject, Result> =
  After<Options, [Subject]> extends [SameForm<infer Source, infer Items>] | NoInfer<infer _>
    ? PlaceUnder<Options> | IsSameNow<Options, Subject, SameForm<Source, Items>> extends 'entry' | true
      ? AreScalars<Options, Items> extends true
        ? SameForm<Source, Result>
        : NestedArray<Result>
      : NestedArray<Result>
    : never;

/** {@link SameForm}, with the typed array `Typed` for each row of nothing but results, unless that is `false`. */
export type PackedForm<T, Result, Options, Typed, Depth extends unknown[] = []> = Reform<
  OpenForm<T, Options>,
  T,
  Result,
  Options,
  Typed,
  Depth
>;

type Reform<Opened, Source, Result, Options, Typed, Depth extends unknown[]> = Opened extends unknown[]
  ? PackedRow<ReformRow<Opened, Result, Options, Typed, Depth>, Source, Result, Typed>
  : Opened extends View<unknown, infer S>
    ? PackedShape<S, Result, Typed>
    : Result;

// The bound of an `infer` sees the bound of a type parameter, so `T[]` has a form where `T` is a primitive.
type ReformRow<Row extends unknown[], Result, Options, Typed, Depth extends unknown[]> = Row extends infer _ extends
  Primitive[]
  ? ReformFlat<Row, Result, Typed>
  : Depth['length'] extends MaxTypeDepth
    ? AnyDepth<Result | Exclude<Typed, false>, Row['length']>
    : Row extends infer _ extends Shallow[]
      ? ReformEntries<Row, Result, Options, Typed, [...Depth, 0]>
      : IsRecursive<Row> extends true
        ? AnyDepth<Result | Exclude<Typed, false>, Row['length']>
        : ReformEntries<Row, Result, Options, Typed, [...Depth, 0]>;

type Shallow = readonly (Primitive | readonly Primitive[])[];

type ReformFlat<Row extends unknown[], Result, Typed> =
  IsMappable<Row> extends true
    ? { [Index in keyof Row]: ForPrimitive<Row[Index], Result, Typed> }
    : VectorOf<ForPrimitive<Row[number], Result, Typed>, Row['length']>;

// Only `any` takes the second branch.
type ForPrimitive<Entry, Result, Typed> = Entry extends Primitive
  ? Result
  : NestedArray<Result | Exclude<Typed, false>>;

// The compiler shows a union as `NestedArray` only if it holds that type's very own array member.
type AnyDepth<Result, Length extends number> =
  IsDeferredNow<Length, Result> extends true
    ? VectorOf<NestedArray<Result>, Length>
    : [number, AnyValue extends Result ? false : true] extends [Length, true]
      ? Extract<NestedArray<Result>, NestedArray<Result>[]>
      : VectorOf<NestedArray<Result>, Length>;

type ReformEntries<Row extends unknown[], Result, Options, Typed, Depth extends unknown[]> =
  IsMappable<Row> extends true
    ? { [Index in keyof Row]: PackedForm<Row[Index], Result, Options, Typed, Depth> }
    : VectorOf<PackedForm<Row[number], Result, Options, Typed, Depth>, Row['length']>;
