import type { ShapesAmong } from '../algebra/common/result.js';
import type { ShapeSize } from '../algebra/operations/shape-size.js';
import type { Answer } from '../compiler/staged.js';
import type { Shape } from '../core.js';
import type { NotACallback } from '../inference/not-a-callback.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { AsShapeOrMismatch } from '../inference/restated.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { FormStage, OnForm } from './generic/by-form.js';
import type { Measure } from './measure.js';
import { rectangular, seenShape } from './read/layout.js';
import { createReader } from './read/reader.js';

/**
 * The shape of a `T`, by its declared rank; a `ShapeMismatch` if it must be ragged. Eight levels are followed.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Fixed = ShapeOf<[[1, 2, 3], [4, 5, 6]]>; // type: [2, 3]
 * type Open = ShapeOf<number[][]>; // type: [number, number]
 * type Either = ShapeOf<string | string[]>; // type: [] | [number]
 * ```
 */
export type ShapeOf<T, Options extends ItemOptions | undefined = {}> =
  FormStage<T, Options> extends infer Stage ? Answer<FindShape, Stage, T, Options> : never;

interface FindShape extends OnForm {
  name: 'FindShape';
  exact: DeclaredShape<this['subject'], this['options']>;
  widest: number[];
}

/** {@link ShapeOf}, for a `T` that is known. */
export type DeclaredShape<T, Options> = AsShapeOrMismatch<Measure<T, Options, 'declared'>>;

/** What measuring a `T` can give: its shapes, with those of an empty `T`. */
export type Observed<T, Options> = AsShapeOrMismatch<Measure<T, Options, 'observed'>>;

/**
 * What {@link shapeOf} returns: `ShapeOf<T>`, and the shape that an empty `T` shows.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Rows = MeasuredShape<number[][]>; // type: [number, number] | [0]
 * ```
 */
export type MeasuredShape<T, Options extends ItemOptions | undefined = {}> =
  FormStage<T, Options> extends infer Stage ? Answer<FindMeasuredShape, Stage, T, Options> : never;

interface FindMeasuredShape extends OnForm {
  name: 'FindMeasuredShape';
  exact: ShapesAmong<Observed<this['subject'], this['options']>>;
  widest: number[];
}

/** The gate of a function that measures a `T`. */
// As in `NotACallback`, the tuple keeps this private name out of errors.
type RequireMeasurable<T, Options> = [NotACallback<Options> & RequireShape<MeasuredOrMismatch<T, Options>>][0];

/** {@link Observed}, for a `T` that may be generic. */
export type MeasuredOrMismatch<T, Options> =
  FormStage<T, Options> extends infer Stage ? Answer<FindObserved, Stage, T, Options> : never;

interface FindObserved extends OnForm {
  name: 'FindObserved';
  exact: Observed<this['subject'], this['options']>;
  widest: number[];
}

/**
 * The shape of a value. Every row is checked: ragged or mixed-depth input throws, and so does a one-shot iterator.
 * An empty container reads as `[0]` whatever its declared rank, which the result's type allows for.
 *
 * @signature `shapeOf<T>(value: T, options?: ItemOptions): MeasuredShape<T>`
 * @param value - Any value.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns The length of each axis, outermost first.
 * @throws `RAGGED` if rows differ.
 * @throws `ONE_SHOT` for an iterator that measuring would spend.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Shapes
 *
 * @example
 * ```ts
 * shapeOf([[1, 2, 3], [4, 5, 6]]); // type: [2, 3] => [2, 3]
 * shapeOf([] as number[][]); // type: [number, number] | [0] => [0]
 * shapeOf([[1, 2], [3]]); // compile error: row [1] has shape [1]
 * ```
 */
export function shapeOf<const T, Options extends ItemOptions | undefined = {}>(
  this: RequireMeasurable<T, Options>,
  ...args: [value: T] | [value: T, options: Options]
): MeasuredShape<T, Options>;
export function shapeOf(value: unknown, options?: ItemOptions): Shape {
  return measure(value, checkItemOptions(options));
}

/**
 * The number of axes of a `T`, by its declared rank.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Matrix = RankOf<number[][]>; // type: 2
 * type Either = RankOf<number | number[]>; // type: 0 | 1
 * ```
 */
export type RankOf<T, Options extends ItemOptions | undefined = {}> =
  FormStage<T, Options> extends infer Stage ? Answer<FindRank, Stage, T, Options> : never;

interface FindRank extends OnForm {
  name: 'FindRank';
  exact: Rank<DeclaredShape<this['subject'], this['options']>>;
  widest: number;
}

type Rank<Outcome> = Outcome extends Shape ? Outcome['length'] : Outcome;

/**
 * The number of axes of a value, checked as by {@link shapeOf}. An empty container has one.
 *
 * @signature `rankOf<T>(value: T, options?: ItemOptions): MeasuredShape<T>['length']`
 * @param value - Any value.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns The number of axes.
 * @throws `RAGGED` if rows differ.
 * @throws `ONE_SHOT` for an iterator that measuring would spend.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Shapes
 *
 * @example
 * ```ts
 * rankOf('cat'); // type: 0 => 0
 * rankOf([[1], [2]]); // type: 2 => 2
 * ```
 */
export function rankOf<const T, Options extends ItemOptions | undefined = {}>(
  this: RequireMeasurable<T, Options>,
  ...args: [value: T] | [value: T, options: Options]
): MeasuredShape<T, Options>['length'];
export function rankOf(value: unknown, options?: ItemOptions): number {
  return measure(value, checkItemOptions(options)).length;
}

/**
 * The number of elements of a `T`: exact where every length is a literal.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Image = SizeOf<Shaped<number, [224, 224, 3]>>; // type: 150528
 * ```
 */
export type SizeOf<T, Options extends ItemOptions | undefined = {}> =
  FormStage<T, Options> extends infer Stage ? Answer<FindSize, Stage, T, Options> : never;

interface FindSize extends OnForm {
  name: 'FindSize';
  exact: ShapeSize<DeclaredShape<this['subject'], this['options']>>;
  widest: number;
}

/**
 * The number of elements of a value, checked as by {@link shapeOf}. A scalar has one.
 *
 * @signature `sizeOf<T>(value: T, options?: ItemOptions): ShapeSize<MeasuredShape<T>>`
 * @param value - Any value.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns The number of elements.
 * @throws `RAGGED` if rows differ.
 * @throws `ONE_SHOT` for an iterator that measuring would spend.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Shapes
 *
 * @example
 * ```ts
 * sizeOf([[1, 2, 3], [4, 5, 6]]); // type: 6 => 6
 * ```
 */
export function sizeOf<const T, Options extends ItemOptions | undefined = {}>(
  this: RequireMeasurable<T, Options>,
  ...args: [value: T] | [value: T, options: Options]
): ShapeSize<MeasuredShape<T, Options>>;
export function sizeOf(value: unknown, options?: ItemOptions): number {
  return measure(value, checkItemOptions(options)).reduce((size, length) => size * length, 1);
}

/** The shape of a value, with no static type. */
function measure(value: unknown, options: ItemOptions): Shape {
  const layout = createReader(options, { mode: 'measuring' })(value, 'the value');
  return seenShape(rectangular(layout, 'the value'));
}
