import type { After } from '../compiler/now.js';
import type { Answer } from '../compiler/staged.js';
import { type FormatShape, formatShape, isLength } from '../core.js';
import { checkFlag, fail, type ShapeMismatch } from '../errors.js';
import type { KnownOnly } from '../inference/gate.js';
import type { Option } from '../inference/optional.js';
import type { RequireShape } from '../inference/require-shape.js';
import { isScalar } from '../traits/is-scalar.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { FormStage, OnForm } from './generic/by-form.js';
import type { ShapePredicate } from './narrowed-by-shape.js';
import { checkAxes, findMisfit, type KnownHasShape } from './pattern-fit.js';
import { unlessRefused } from './regular.js';
import type { ElementGuard, HasShapeOptions, ShapeChecks, ShapePattern } from './shape-pattern.js';

/**
 * Whether a `T` is nested arrays or typed arrays whose shape fits `Pattern`, and whose elements pass `IsElement`.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Square = HasShape<[[1, 2], [3, 4]], ['n', 'n']>; // type: true
 * type Unsettled = HasShape<number[], [3]>; // type: boolean
 * ```
 */
export type HasShape<
  T,
  Pattern extends ShapePattern,
  IsElement extends ElementGuard = undefined,
  Options extends HasShapeOptions | undefined = {},
> =
  FormStage<T, AsItemOptions<IsElement, Options>, Pattern> extends infer Stage
    ? Answer<TestShape, Stage, T, AsItemOptions<IsElement, Options>, Pattern>
    : never;

/** The guard of the elements in the place of `isItem`, since what it makes of a type parameter matters in the same way. */
type AsItemOptions<IsElement, Options> = After<IsElement, ShapeChecks<IsElement, Options>>;

interface TestShape extends OnForm {
  name: 'TestShape';
  exact: KnownHasShape<
    this['subject'],
    Extract<this['detail'], ShapePattern>,
    Option<this['options'], 'isItem'>,
    Option<this['options'], 'plain'>
  >;
  widest: boolean;
}

// A pattern of unknown length proves nothing, and no predicate can keep `null` in both branches.
type IfOpen<Pattern extends ShapePattern> = KnownOnly<Pattern> & (number extends Pattern['length'] ? unknown : never);

/**
 * Whether a value is rectangular nested arrays or typed arrays that fit `pattern`. The elements must pass `isElement`,
 * or without it be scalars. It narrows `unknown`, such as parsed JSON; the innermost axis may then be a typed array, unless
 * the option `plain` refuses those.
 *
 * @signature `hasShape(value: unknown, pattern: ShapePattern, isElement?: (value: unknown) => boolean, options?:
 *   HasShapeOptions): boolean`
 * @param value - Any value.
 * @param pattern - For each axis a length, a name that must agree wherever it stands, or `'_'` for any length.
 * @param isElement - A guard that each element must pass; by default {@link isScalar}.
 * @param options - `plain`, which refuses typed arrays.
 * @returns Whether it fits. The type of `value` narrows.
 * @throws `INVALID_PATTERN` for a malformed pattern.
 * @category Shapes
 *
 * @example
 * ```ts
 * const isNumber = (value: unknown) => typeof value === 'number';
 * const parsed: unknown = JSON.parse('[[1, 2], [3, 4]]');
 * const corner = hasShape(parsed, [2, 2], isNumber) ? parsed[1][1] : null; // type: number | null => 4
 * ```
 */
export function hasShape<const Pattern extends ShapePattern>(
  this: IfOpen<Pattern>,
  value: unknown,
  pattern: Pattern,
  isElement?: ElementGuard,
  options?: HasShapeOptions,
): boolean;
/** Whether a value is rectangular nested arrays or typed arrays that fit `pattern`. */
export function hasShape<
  T,
  const Pattern extends ShapePattern,
  IsElement extends ElementGuard = undefined,
  Options extends HasShapeOptions | undefined = {},
  Now = {},
>(
  value: T,
  pattern: Pattern,
  isElement?: IsElement | ElementGuard,
  ...options: [] | [options: Options]
): value is ShapePredicate<Now, T, Pattern, IsElement, Options>;
export function hasShape(
  value: unknown,
  pattern: ShapePattern,
  isElement: ElementGuard = isScalar,
  options?: HasShapeOptions,
): boolean {
  checkPattern(pattern);
  const plain = isPlain(options);
  const hasAxes = unlessRefused(() => checkAxes(value, pattern)) !== undefined;
  return hasAxes && findMisfit(value, pattern.length, isElement, plain) === undefined;
}

type Misfit<
  T,
  Pattern extends ShapePattern,
  IsElement extends ElementGuard,
  Options extends HasShapeOptions | undefined,
> = [HasShape<T, Pattern, IsElement, Options>] extends [false]
  ? ShapeMismatch<`the value cannot have the shape ${FormatShape<Pattern>}`>
  : [];

/**
 * Throws a `ShapeError` that names the place unless {@link hasShape} holds, and narrows the value as it does.
 *
 * @signature `assertShape(value: unknown, pattern: ShapePattern, isElement?: (value: unknown) => boolean, options?:
 *   HasShapeOptions): void`
 * @param value - Any value.
 * @param pattern - For each axis a length, a name that must agree wherever it stands, or `'_'` for any length.
 * @param isElement - A guard that each element must pass; by default {@link isScalar}.
 * @param options - `plain`, which refuses typed arrays.
 * @returns Nothing. After the call, the type of `value` is narrowed.
 * @throws `SHAPE_MISMATCH` if a length or an element does not fit.
 * @throws `RAGGED` if rows differ.
 * @throws `INVALID_PATTERN` for a malformed pattern.
 * @category Shapes
 *
 * @example
 * ```ts
 * const parsed: unknown = JSON.parse('[[1, 2, 3], [4, 5, 6]]');
 * assertShape(parsed, ['n', 'n']); // throws: has shape [2, 3], which does not fit [n, n]
 * ```
 */
export function assertShape<
  T,
  const Pattern extends ShapePattern,
  IsElement extends ElementGuard = undefined,
  Options extends HasShapeOptions | undefined = {},
  Now = {},
>(
  this: RequireShape<Misfit<T, Pattern, IsElement, Options>>,
  value: T,
  pattern: Pattern,
  isElement?: IsElement | ElementGuard,
  ...options: [] | [options: Options]
): asserts value is ShapePredicate<Now, T, Pattern, IsElement, Options>;
export function assertShape(
  value: unknown,
  pattern: ShapePattern,
  isElement: ElementGuard = isScalar,
  options?: HasShapeOptions,
): void {
  checkPattern(pattern);
  const plain = isPlain(options);
  checkAxes(value, pattern);
  const misfit = findMisfit(value, pattern.length, isElement, plain);
  if (misfit) fail('SHAPE_MISMATCH', `the value${misfit.place === '' ? '' : ` at ${misfit.place}`} ${misfit.problem}`);
}

function isPlain(options: HasShapeOptions | undefined): boolean {
  const { plain } = checkItemOptions<HasShapeOptions & ItemOptions>(options);
  checkFlag('plain', plain);
  return plain === true;
}

function checkPattern(pattern: ShapePattern): void {
  if (!Array.isArray(pattern) || pattern.findIndex((axis) => typeof axis !== 'string' && !isLength(axis)) >= 0) {
    fail('INVALID_PATTERN', `${formatShape(pattern)} is not a pattern; use an array of lengths and names`);
  }
}
