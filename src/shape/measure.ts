import type { IsUnion } from 'type-fest';
import type { Agreed } from '../algebra/common/length-agreement.js';
import type { ShapesAmong } from '../algebra/common/result.js';
import type { IsUnionNow } from '../compiler/now.js';
import type { FormatShape, Shape } from '../core.js';
import type { ShapeMismatch } from '../errors.js';
import type { AnyValue } from '../inference/any-value.js';
import type { MaxTypeDepth, MaxVisitedRows } from '../limits.js';
import type { Unoffered } from '../traits/item.js';
import type { IsRecursive, Leaf } from '../traits/open.js';
import type { Decrement, MayBe } from '../traits/rows.js';
import type { VectorOf } from '../traits/shaped.js';
import type { loopRank } from '../traits/symbols.js';
import type { View } from '../traits/view.js';
import type { Unwrapped, Wrapper } from '../traits/wrappers.js';
import type { OpenForm } from './outline.js';

/**
 * `'declared'` follows the type's own rank. `'observed'` is what measuring a value can give: an empty container shows no
 * depth, and a one-shot iterator is refused.
 */
type Mode = 'declared' | 'observed';

/**
 * The shapes that a rectangular `T` can have, or a mismatch if there is none.
 *
 * 1. Open each member of `T` one level.
 * 2. Measure the rows. Those of a tuple must agree with each other; those of an array give one shape for each member.
 * 3. Put the length in front, and drop the members that failed.
 */
export type Measure<T, Options, M extends Mode, Depth extends unknown[] = []> = Settled<
  T extends unknown
    ? MeasureOpened<OpenForm<T, Options> | (M extends 'observed' ? Unoffered<T, Options> : never), T, Options, M, Depth>
    : never
>;

type Settled<Outcomes> = [ShapesAmong<Outcomes>] extends [never]
  ? Outcomes
  : [] | [number, ...number[]] extends Outcomes
    ? number[]
    : ShapesAmong<Outcomes>;

type MeasureOpened<Opened, T, Options, M extends Mode, Depth extends unknown[]> = Opened extends unknown[]
  ? [M, IsOneShot<T>] extends ['observed', true]
    ? ShapeMismatch<'measuring would spend a one-shot iterator; call toArray first'>
    : MeasureRows<Opened, EmptyShape<T, M>, Options, M, Depth>
  : Opened extends Leaf
    ? []
    : Opened extends View<unknown, infer S>
      ? [...S]
      : never;

/** Whether a `T` is an iterator, which can be read only once. */
type IsOneShot<T> = Unwrapped<T> extends { next: Function } ? true : false;

/** The shape of an empty `T`: only a wrapper gives it more than one axis. */
type EmptyShape<T, M extends Mode> = AnyValue extends T
  ? [0]
  : T extends Wrapper
    ? Prefixed<0, VectorOf<M extends 'observed' ? 0 : number, Decrement<T[typeof loopRank]>>>
    : [0];

type MeasureRows<Row extends unknown[], Empty, Options, M extends Mode, Depth extends unknown[]> = [
  Row[number],
] extends [never]
  ? Empty
  : true extends IsRecursive<Row> | (Depth['length'] extends MaxTypeDepth ? true : false)
    ? Prefixed<Row['length'], number[]>
    : OfRows<Row['length'], RowShapes<Row, Options, M, [...Depth, 0]>, Empty, M>;

/** Each of the shapes `Inner` with each `Length` in front. */
export type Prefixed<Length, Inner> = Length extends unknown
  ? Inner extends Shape
    ? [Length, ...Inner]
    : never
  : never;

type OfRows<Length, Inner, Empty, M extends Mode> = [Inner] extends [ShapeMismatch]
  ? true extends MayBe<Length, 0>
    ? Empty
    : Inner
  : M extends 'observed'
    ? OrEmpty<Prefixed<Length, Inner>, true extends MayBe<Length, 0> ? Empty : never>
    : Prefixed<Length, Inner>;

// A bare union would show in hovers under this name; the result of a conditional type has none.
type OrEmpty<Shapes, Empty> = [Shapes] extends [unknown] ? Shapes | Exclude<Empty, Shapes> : never;

// Rows are compared one by one only in a tuple whose rows may differ, and is short enough to recurse over.
type RowShapes<Row extends unknown[], Options, M extends Mode, Depth extends unknown[]> =
  Measure<Row[number], Options, M, Depth> extends infer Shapes
    ? (Shapes extends Shape ? IsUnionNow<Row[number]> : true) extends false
      ? Shapes
      : [IsUnion<Shapes>, IsUnion<Row['length']>, Row] extends [boolean, false, [unknown, ...unknown[]]]
        ? `${MaxVisitedRows}` extends keyof Row
          ? Shapes
          : Common<{ [Index in keyof Row]: Measure<Row[Index], Options, M, Depth> }>
        : Shapes
    : never;

/** The shapes that every one of the rows can have. */
type Common<RowShapes, SoFar = number[], Index extends unknown[] = []> = RowShapes extends [infer Next, ...infer Rest]
  ? [Next] extends [ShapeMismatch<infer Message>]
    ? ShapeMismatch<Message extends `row ${infer Fault}` ? `row [${Index['length']}]${Fault}` : Message>
    : [Meet<SoFar, Next>] extends [never]
      ? ShapeMismatch<Ragged<Index['length'], Next, SoFar>>
      : Common<Rest, Meet<SoFar, Next>, [...Index, 0]>
  : SoFar;

type Ragged<
  Index extends number,
  Found,
  Before,
> = `row [${Index}] has shape ${FormatShape<Extract<Found, Shape>>}, but the rows before it have ${FormatShape<Extract<Before, Shape>>}`;

/** The shapes that fit both `A` and `B`. Two rows that may both be empty agree, whatever their declared ranks. */
type Meet<A, B> = A extends [infer LengthA, ...infer InnerA]
  ? B extends [infer LengthB, ...infer InnerB]
    ? MeetAxis<Agreed<LengthA, LengthB>[0], Meet<InnerA, InnerB>, LengthA | LengthB>
    : B extends []
      ? never
      : A
  : A extends []
    ? Extract<[], B>
    : B;

// Rows whose length is a literal 0 hide nothing: a view or a wrapper has stated their inner axes.
type MeetAxis<Length, Inner, Both> = [Inner] extends [never]
  ? [Both] extends [0]
    ? never
    : true extends MayBe<Length, 0>
      ? [0]
      : never
  : Prefixed<Length, Inner>;
