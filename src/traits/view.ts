import { checkShape, type Shape } from '../core.js';
import { checkFunction } from '../errors.js';
import { containerTrait } from './symbols.js';

/**
 * A container over any storage: a shape, and a way to read one element. Its elements are items, even if they are arrays.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * const zeros: View<number, [2, 3]> = view([2, 3], () => 0);
 * zeros.at([1, 2]); // => 0
 * ```
 */
export interface View<Element = unknown, S extends Shape = Shape> {
  /** The length of each axis. */
  readonly shape: S;
  /** Reads the element at one index for each axis. */
  readonly at: (index: number[]) => Element;
  [containerTrait](): View<Element, S>;
}

/**
 * Whatever has the container trait, a {@link View} included.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * const pair: Viewable<number, [2]> = { [containerTrait]: () => view([2], () => 0) };
 * shapeOf(pair); // type: [2] => [2]
 * ```
 */
export interface Viewable<Element = unknown, S extends Shape = Shape> {
  [containerTrait](): View<Element, S>;
}

/**
 * Makes a container over any storage, copying nothing. `at` gets a new array with one index for each axis.
 *
 * @signature `view<Element, S>(shape: S, at: (index: number[]) => Element): View<Element, S>`
 * @param shape - The length of each axis.
 * @param at - Gives the element at an index.
 * @returns A container that calls `at` whenever an element is read.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @throws `INVALID_ARGUMENT` if `at` is no function.
 * @category Traits
 *
 * @example
 * ```ts
 * const storage = new Float32Array([1, 2, 3, 4, 5, 6]);
 * const matrix = view([2, 3], ([row, column]) => storage[row! * 3 + column!]!);
 * shapeOf(matrix); // type: [2, 3] => [2, 3]
 * ```
 */
export function view<Element, const S extends Shape>(
  shape: readonly [...S],
  at: (index: number[]) => Element,
): View<Element, S> {
  checkShape(shape);
  checkFunction('at', at);
  const made: View<Element, S> = { shape: [...shape] as Shape as S, at, [containerTrait]: () => made };
  return made;
}
