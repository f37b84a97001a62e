import type { Primitive } from 'type-fest';
import type { Bounded } from '../compiler/bound.js';
import type { After, IsAssignableNow, IsDeferredNow, UnboxNow, WithoutNow } from '../compiler/now.js';
import type { Answer } from '../compiler/staged.js';
import type { IsUnknown } from '../compiler/unknown.js';
import type { ShapeMismatch } from '../errors.js';
import type { AnyValue } from '../inference/any-value.js';
import type { Inline } from '../inference/hint.js';
import type { CallbackAdvice, NotACallback } from '../inference/not-a-callback.js';
import type { ElementOf } from '../shape/element-of.js';
import { createReader } from '../shape/read/reader.js';
import { checkResultSize } from '../shape/read/result-size.js';
import { toPlain } from '../shape/read/row.js';
import type { RankOf } from '../shape/shape-of.js';
import type { EachMemberNow, MemberStage, MemberWise } from '../traits/generic/member-wise.js';
import type { KeepingOuterScalar } from '../traits/generic/outer-scalar.js';
import type { AreScalars } from '../traits/generic/stage-of.js';
import type { PlaceUnder } from '../traits/generic/type-parameters.js';
import { type AsOptions, checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { Leaf, Open } from '../traits/open.js';
import type { Rows } from '../traits/rows.js';
import type { Shaped, VectorOf } from '../traits/shaped.js';
import type { scalarTrait } from '../traits/symbols.js';
import type { View, Viewable } from '../traits/view.js';
import type { Unwrapped } from '../traits/wrappers.js';
import type { WithoutAxes } from './single-axis.js';
import type { Widest } from './widest.js';

/**
 * A `T` as an array: a scalar in a tuple of one, an array as it is, and the entries of any other container. With no
 * options, a type parameter whose constraint is a primitive gives `T[]`.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Words = ToArray<string | string[]>; // type: string[]
 * type Kept = ToArray<readonly number[]>; // type: readonly number[]
 * type Maybe = ToArray<number | undefined>; // type: [number | undefined]
 * ```
 */
export type ToArray<T, Options extends ItemOptions | undefined = {}> =
  MemberStage<FindArray, T, Options> extends infer Stage ? Answer<FindArray, Stage, T, Options> : never;

interface FindArray extends MemberWise {
  name: 'FindArray';
  exact: Widest<
    SharingItems<Arrays<this['subject'], this['options']>, WithoutAxes<Open<this['subject'], this['options']>>>
  >;
  member: Arrays<this['subject'], this['options']>;
  scalars: [this['subject']];
  early: EachMemberNow<this['self'], OrListOfPrimitives<this['subject'], this['options']>, this['options'], []>;
  bound: ArrayBound<KeepingOuterScalar<this['options'], this['subject'], PlaceUnder<this['options']>>, this['options']>;
}

// With no options, a primitive type parameter gives a plain list, as though the argument might be one. On
// `T[] | [undefined]`, a method such as `includes` would take nothing.
type OrListOfPrimitives<T, Options> =
  IsDeferredNow<Options, T> extends true
    ? OrListOf<T, Options, WithoutNow<Options, T, UnboxNow<Options, BoxedArrays<T>>>>
    : T;

type OrListOf<T, Options, Item> =
  IsAssignableNow<Options, [Item, T, keyof Options], [Primitive, Item | Item[], never]> extends true ? T | Item[] : T;

type BoxedArrays<T> = T extends unknown[] ? [T] : never;

type ArrayOfParameter<T, Options> =
  AreScalars<Options, T> extends true
    ? [T]
    :
          | PlaceUnder<Options>
          | IsAssignableNow<Options, T, readonly unknown[] & { readonly [scalarTrait]?: false }> extends 'entry' | true
      ? T
      : ArrayOfEntries<
          T,
          Options,
          IsAssignableNow<Options, RankOf<T, AsOptions<Options>>, 0 | 1> extends true
            ? ElementOf<T, AsOptions<Options>>
            : unknown
        >;

// An array is returned as it is, so the result is mutable unless `T` may be a read-only one.
type ArrayOfEntries<T, Key, Entry> =
  IsAssignableNow<Key, IsReadonlyArray<T>, false> extends true ? Entry[] : readonly Entry[];

type IsReadonlyArray<T> = T extends infer Member
  ? Member extends unknown[]
    ? false
    : Member extends readonly unknown[]
      ? true
      : never[] extends Member
        ? boolean
        : false
  : never;

// The scalars share one tuple: on `['a'] | ['b']`, a method such as `includes` would take nothing.
type Arrays<T, Options> = Options extends unknown
  ? Singleton<WithoutAxes<Open<T, Options>>> | Batch<T, Options>
  : never;

// An array of some of the scalars takes in the others, and so covers their tuple. On `string[] | [string | undefined]`, the
// compiler would pass over the overload of `filter` that takes a guard. The entries stay, as they may be or hold `any`.
type SharingItems<Row, Scalars> = [Scalars] extends [never]
  ? Row
  : Row extends readonly unknown[]
    ? IsArrayAmong<Row, Scalars> extends true
      ? Row extends unknown[]
        ? (Scalars | Row[number])[]
        : readonly (Scalars | Row[number])[]
      : Row
    : Row;

// Asked now, since a plain `extends` would wait wherever the entries are a type parameter.
type IsArrayAmong<Row extends readonly unknown[], Scalars> = IsAssignableNow<
  Row,
  [Row, Row[number][]],
  [readonly Scalars[], Row]
>;

type Singleton<Item> = [Item] extends [never] ? never : [Item];

/** The first axis of each member of `T` that has one, as an array. */
export type Batch<T, Options> = T extends unknown ? Collected<Open<T, Options>, Unwrapped<T>> : never;

type Collected<Opened, Source> = Opened extends Leaf
  ? never
  : Opened extends View<infer Element, infer S>
    ? S extends readonly []
      ? never
      : S extends readonly [infer Length extends number, ...infer Inner extends number[]]
        ? VectorOf<Shaped<Element, Inner>, Length>
        : Rows<Opened>
    : AsGiven<Source>;

type AsGiven<Source> = AnyValue extends Source
  ? Source[]
  : Source extends Viewable
    ? Rows<Source>
    : Source extends readonly unknown[]
      ? Source
      : Rows<Source>;

/**
 * A scalar becomes `[value]`, an array is returned as it is, and any other container is collected. It looks one level
 * deep: the entries are not opened.
 *
 * @signature `toArray<T>(value: T, options?: ItemOptions): ToArray<T>`
 * @param value - One item, or a container of them.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns An array. It is `value` itself if that is one.
 * @throws `TOO_LONG` or `TOO_LARGE` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * toArray('cat'); // type: [string] => ['cat']
 * toArray(new Set([1, 2])); // type: number[] => [1, 2]
 * toArray([3, 1, 2]).sort(); // type: [number, number, number] => [1, 2, 3]
 * ```
 */
// One signature, so that `promise.then(toArray)` keeps its type. `Index` is what `Array.from` passes, and `Mapped` the array that
// `map` adds. `xs.map(toArray)` gives `unknown[][]`; `flatMap` also passes a `this`, and is told what to write.
export function toArray<T, Options extends ItemOptions | undefined = {}, Mapped = {}, Index extends number = number>(
  this: NotACallback<Options> & IfMapped<Mapped, ShapeMismatch<CallbackAdvice>, unknown>,
  ...args:
    | [value: Inline<T>]
    | [value: Inline<T>, options: Options]
    | [value: Inline<T>, index: Index & (number extends Index ? unknown : never), array?: Mapped]
): ToArray<IfMapped<Mapped, unknown, T>, Options>;
export function toArray(value: unknown, ...[options]: unknown[]): readonly unknown[] {
  return readBatch(value, 'the value', checkItemOptions(options as ItemOptions | undefined)).items;
}

type IfMapped<Mapped, Then, Else> = [[Mapped] extends [readonly unknown[]] ? Then : Else][0];

/** The entries along the first axis of a value; or, if it is one item, that item alone. */
export function readBatch(value: unknown, name: string, options: ItemOptions): { items: unknown[]; isOne: boolean } {
  const layout = createReader(options, { mode: 'firstAxis' })(value, name);
  checkResultSize(layout, options);
  const rank = layout.shape.length;
  if (rank === 0) return { items: [layout.data], isOne: true };
  return { items: toPlain(layout.data, rank) as unknown[], isOne: false };
}

// For a type parameter the compiler tries two constraints: this with `unknown` for what is inferred, which can still name
// the parameter, and this for each member of the parameter's own constraint.
type ArrayBound<T, Options> = Options extends infer EachOptions
  ? IsUnknown<EachOptions> extends true
    ? readonly unknown[]
    : T extends infer Member
      ? IsUnknown<Member> extends true
        ? After<EachOptions, ArrayOfParameter<T, EachOptions>>
        : Bounded<Arrays<Member, EachOptions>, ArrayOfParameter<Member, EachOptions>>
      : never
  : never;
