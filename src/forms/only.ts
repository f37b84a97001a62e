import type { Answer } from '../compiler/staged.js';
import { type FormatShape, formatShape, type Shape } from '../core.js';
import { fail, type ShapeMismatch } from '../errors.js';
import type { Inline } from '../inference/hint.js';
import type { NotACallback } from '../inference/not-a-callback.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { ItemsIn } from '../shape/element-of.js';
import type { ItemsStage, OnItems } from '../shape/generic/by-form.js';
import { rectangular, seenShape } from '../shape/read/layout.js';
import { createReader } from '../shape/read/reader.js';
import type { DeclaredShape } from '../shape/shape-of.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { MayBe } from '../traits/rows.js';
import { withoutOnes } from './squeeze.js';

/**
 * The single element of a `T`; a `ShapeMismatch` if it cannot have exactly one.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Cell = Only<number[][]>; // type: number
 * type Two = Only<[1, 2]>; // type: ShapeMismatch<'shape [2] does not hold exactly one element'>
 * ```
 */
export type Only<T, Options extends ItemOptions | undefined = {}> =
  ItemsStage<T, Options> extends infer Stage ? Answer<FindOnly, Stage, T, Options> : never;

interface FindOnly extends OnItems {
  name: 'FindOnly';
  exact: OrNotOne<Single<this['subject'], this['options']>, this['subject'], this['options']>;
  widest: this['elements'];
}

type OrNotOne<Result, T, Options> = [Result] extends [never] ? NotOne<DeclaredShape<T, Options>> : Result;

type Single<T, Options> = T extends unknown
  ? true extends MayHoldOne<DeclaredShape<T, Options>>
    ? ItemsIn<T, Options>
    : never
  : never;

type MayHoldOne<S> = S extends [infer Length, ...infer Inner]
  ? true extends MayBe<Length, 1>
    ? MayHoldOne<Inner>
    : false
  : S extends Shape
    ? true
    : false;

type NotOne<Outcome> = Outcome extends Shape
  ? ShapeMismatch<`shape ${FormatShape<Outcome>} does not hold exactly one element`>
  : Outcome;

/**
 * The single element of a value, at any depth. It is an error unless every axis has length 1.
 *
 * @signature `only<T>(value: T, options?: ItemOptions): Only<T>`
 * @param value - Any value.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns The element.
 * @throws `SHAPE_MISMATCH` unless there is exactly one.
 * @throws `RAGGED` if rows differ.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * only([[7]]); // type: number => 7
 * only(new Set(['cat', 'dog'])); // throws: has shape [2]
 * only([1, 2]); // compile error: shape [2] does not hold exactly one element
 * ```
 */
export function only<T, Options extends ItemOptions | undefined = {}>(
  this: NotACallback<Options> & RequireShape<Only<T, Options>>,
  ...args: [value: Inline<T>] | [value: Inline<T>, options: Options]
): Only<T, Options>;
export function only(value: unknown, options?: ItemOptions): unknown {
  const layout = rectangular(createReader(checkItemOptions(options))(value, 'the value'), 'the value');
  if (layout.shape.some((length) => length !== 1)) {
    fail('SHAPE_MISMATCH', `the value has shape ${formatShape(seenShape(layout))}; pass exactly one element`);
  }
  return withoutOnes(layout);
}
