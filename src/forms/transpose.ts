import type { WithoutMismatches } from '../algebra/common/result.js';
import { type PermuteShape, permuteShape } from '../algebra/operations/permute-shape.js';
import type { NumbersNow } from '../compiler/now.js';
import type { Answer } from '../compiler/staged.js';
import { formatShape, type Shape } from '../core.js';
import { fail } from '../errors.js';
import type { Inline } from '../inference/hint.js';
import type { NotACallback } from '../inference/not-a-callback.js';
import type { OrUnset } from '../inference/optional.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { ItemsIn } from '../shape/element-of.js';
import { hidesAxes, STATE_THE_RANK } from '../shape/empty-shapes.js';
import type { ItemsStage, OnItems } from '../shape/generic/by-form.js';
import { gridLayout, seenShape } from '../shape/read/layout.js';
import { checkResultSize } from '../shape/read/result-size.js';
import type { DeclaredShape } from '../shape/shape-of.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { MayBe } from '../traits/rows.js';
import type { NestedArray, ShapedOrMismatch } from '../traits/shaped.js';
import type { Viewable } from '../traits/view.js';
import { itemsOf, nest, readGrid, stepsOf } from './flat.js';
import type { Noting, RequireList } from './unlisted-numbers.js';
import type { Widest } from './widest.js';

/**
 * A `T` with its axes in a new order; a `ShapeMismatch` unless `Axes` lists each once, or if it must be ragged.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Column = Transpose<[[string, string]]>; // type: [[string], [string]]
 * type Series = Transpose<[number, number][]>; // type: [] | [number[], number[]]
 * ```
 */
export type Transpose<
  T,
  Axes extends readonly number[] | undefined = undefined,
  Options extends ItemOptions | undefined = {},
> =
  ItemsStage<T, Options, OrUnset<Axes>> extends infer Stage ? Answer<Permute, Stage, T, Options, OrUnset<Axes>> : never;

interface Permute extends OnItems {
  name: 'Permute';
  exact: Widest<
    WithoutMismatches<Transposed<this['subject'], NumbersNow<this['options'], this['detail']>, this['options']>>
  >;
  widest: NestedArray<this['elements']>;
}

type Transposed<T, Axes, Options> = T extends unknown
  ? Axes extends readonly number[]
    ? ShapedOrMismatch<ItemsIn<T, Options>, PermuteShape<DeclaredShape<T, Options>, Axes>>
    : | ShapedOrMismatch<ItemsIn<T, Options>, PermuteShape<DeclaredShape<T, Options>>>
      | IfAxesHidden<T, DeclaredShape<T, Options>>
  : never;

// An empty axis hides the lengths below it, which would have come first. Only a view states them.
type IfAxesHidden<T, S> = T extends Viewable
  ? never
  : S extends [...infer Outer extends number[], number]
    ? true extends MayBe<Outer[number], 0>
      ? []
      : never
    : never;

const LIST_THE_AXES = 'list the axes in one array, as in transpose(value, [1, 0])';

/**
 * A value with its axes in a new order, in new arrays: axis `i` of the result is axis `axes[i]` of the value. Without `axes`
 * the order is reversed. Ragged input is an error.
 *
 * @signature `transpose<T, Axes>(value: T, axes?: Axes, options?: ItemOptions): Transpose<T, Axes>`
 * @param value - A rectangular container.
 * @param axes - The axes in their new order; by default, reversed.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns New nested arrays.
 * @throws `INVALID_AXIS` unless `axes` names each axis once.
 * @throws `RAGGED` if rows differ.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * transpose([[1, 2, 3], [4, 5, 6]]); // type: MatrixOf<number, 3, 2> => [[1, 4], [2, 5], [3, 6]]
 * transpose([[[1, 2]]], [2, 0, 1]); // type: [[[number]], [[number]]] => [[[1]], [[2]]]
 * transpose([[1, 2]], [0, 0]); // compile error: list each axis once
 * ```
 */
export function transpose<
  T,
  const Axes extends readonly number[] | undefined = undefined,
  Options extends ItemOptions | undefined = {},
  Second = unknown,
>(
  this: NotACallback<Options> & RequireShape<Transpose<T, Axes, Options>> & RequireList<Second, typeof LIST_THE_AXES>,
  ...args:
    | [value: Inline<T>]
    | [value: Inline<T>, axes: Axes | Noting<Second>]
    | [value: Inline<T>, axes: Axes | Noting<Second>, options: Options, ...never[]]
): Transpose<T, Axes, Options>;
export function transpose(...args: unknown[]): unknown {
  const [value, axes, options] = args as [unknown, (number[] | number)?, ItemOptions?];
  if (typeof axes === 'number') fail('INVALID_AXIS', `axes is ${axes}; ${LIST_THE_AXES}`);
  const layout = readGrid(value, checkItemOptions(options));
  const shape = seenShape(layout);
  if (hidesAxes(layout) && Array.isArray(axes) && axes.length > shape.length) {
    fail('INVALID_AXIS', `the value has shape ${formatShape(shape)}, with too few axes; ${STATE_THE_RANK}`);
  }
  const permuted = permuteShape(shape as Shape, axes);
  checkResultSize(gridLayout(undefined, permuted), options ?? {});
  const items = itemsOf(layout);
  return nest(permuted, permuteShape(stepsOf(shape) as Shape, axes), (offset) => items[offset]);
}
