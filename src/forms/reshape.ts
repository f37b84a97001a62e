import type { IsAny } from 'type-fest';
import type { WithoutMismatches } from '../algebra/common/result.js';
import { type ReshapeShape, reshapeShape } from '../algebra/operations/reshape-shape.js';
import type { NumbersNow } from '../compiler/now.js';
import type { Answer } from '../compiler/staged.js';
import type { IsUnknown } from '../compiler/unknown.js';
import type { Shape } from '../core.js';
import { fail } from '../errors.js';
import type { Inline } from '../inference/hint.js';
import type { RequireShape } from '../inference/require-shape.js';
import { MAX_DEPTH } from '../limits.js';
import type { ItemsIn } from '../shape/element-of.js';
import type { ItemsStage, OnItems } from '../shape/generic/by-form.js';
import { gridLayout, seenShape } from '../shape/read/layout.js';
import { checkResultSize } from '../shape/read/result-size.js';
import type { DeclaredShape } from '../shape/shape-of.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { ShapedOrMismatch } from '../traits/shaped.js';
import { itemsOf, nest, readGrid, stepsOf } from './flat.js';
import type { Noting, RequireList } from './unlisted-numbers.js';

/**
 * The elements of a `T` in the shape `To`, with its -1 worked out; a `ShapeMismatch` if they cannot fill it.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Pairs = Reshape<string[], [-1, 2]>; // type: [string, string][]
 * ```
 */
export type Reshape<T, To extends Shape, Options extends ItemOptions | undefined = {}> =
  ItemsStage<T, Options, To> extends infer Stage ? Answer<Refill, Stage, T, Options, To> : never;

interface Refill extends OnItems {
  name: 'Refill';
  exact: WithoutMismatches<Reshaped<this['subject'], Target<this['detail'], this['options']>, this['options']>>;
  widest: ShapedOrMismatch<
    this['elements'],
    IsUnknown<this['detail']> extends true ? number[] : ReshapeShape<number[], Target<this['detail'], this['options']>>
  >;
}

type Target<To, Key> = IsAny<To> extends true ? number[] : Extract<NumbersNow<Key, To>, Shape>;

type Reshaped<T, To extends Shape, Options> = T extends unknown
  ? ShapedOrMismatch<ItemsIn<T, Options>, ReshapeShape<DeclaredShape<T, Options>, To>>
  : never;

const LIST_THE_LENGTHS = 'list the lengths in one array, as in reshape(value, [2, -1])';

/**
 * The elements of a value, in row-major order, in new arrays of the shape `to`. One of its lengths may be -1, for what is
 * left. Ragged input is an error.
 *
 * @signature `reshape<T, To>(value: T, to: To, options?: ItemOptions): Reshape<T, To>`
 * @param value - A rectangular container.
 * @param to - The new shape. One length may be -1.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns New nested arrays.
 * @throws `SHAPE_MISMATCH` if the sizes differ.
 * @throws `RAGGED` if rows differ.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * reshape([1, 2, 3, 4], [2, -1]); // type: [[number, number], [number, number]] => [[1, 2], [3, 4]]
 * reshape([1, 2, 3], [2, 2]); // compile error: cannot reshape [3] to [2, 2]
 * ```
 */
export function reshape<T, const To extends Shape, Options extends ItemOptions | undefined = {}, Second = unknown>(
  this: RequireShape<Reshape<T, To, Options>> & RequireList<Second, typeof LIST_THE_LENGTHS>,
  ...args:
    | [value: Inline<T>, to: To | Noting<Second>]
    | [value: Inline<T>, to: To | Noting<Second>, options: Options, ...never[]]
): Reshape<T, To, Options>;
export function reshape(...args: unknown[]): unknown {
  const [value, to, given] = args as [unknown, Shape | number, ItemOptions?];
  if (typeof to === 'number') fail('INVALID_SHAPE', `to is ${to}; ${LIST_THE_LENGTHS}`);
  const options = checkItemOptions(given);
  const layout = readGrid(value, options);
  const shape = reshapeShape(seenShape(layout) as Shape, to);
  if (shape.length > MAX_DEPTH) fail('TOO_DEEP', `the result would nest over ${MAX_DEPTH} deep; use fewer axes`);
  checkResultSize(gridLayout(undefined, shape), options);
  const items = itemsOf(layout);
  return nest(shape, stepsOf(shape), (offset) => items[offset]);
}
