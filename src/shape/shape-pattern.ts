// What a check of a shape is asked: the pattern, and what goes with it.
import type { Option } from '../inference/optional.js';

/**
 * One entry for each axis: a number is exact, a repeated name must agree, and `'_'` is any length.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * const square = ['n', 'n'] as const satisfies ShapePattern;
 * hasShape([[1, 2], [3, 4]], square); // => true
 * ```
 */
export type ShapePattern = readonly (number | string)[];

/**
 * The options of {@link hasShape} and {@link assertShape}.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * const options = { plain: true } satisfies HasShapeOptions;
 * hasShape(new Float64Array(2), [2], undefined, options); // => false
 * ```
 */
export interface HasShapeOptions {
  /** Refuses typed arrays, so that the value narrows to plain arrays. It suits parsed JSON. */
  readonly plain?: boolean | undefined;
}

/** The test of each element, if there is one. */
export type ElementGuard = ((value: unknown) => boolean) | undefined;

/** What a check of a shape asks besides its pattern. */
export type ShapeChecks<IsElement, Options> = { isItem: IsElement; plain: Option<Options, 'plain'> };
