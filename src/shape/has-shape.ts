import type { IsUnion, Primitive, TypedArray } from 'type-fest';
import type { RequireShape } from '../algebra/result.js';
import { type FormatShape, formatShape, isLength, type Shape } from '../core.js';
import { fail, type ShapeMismatch } from '../errors.js';
import type { KnownOnly } from '../inference/gate.js';
import type { After } from '../inference/now.js';
import type { Option } from '../inference/optional.js';
import type { Answer } from '../inference/staged.js';
import type { AnyValue } from '../inference/unknown.js';
import type { HoldsAny } from '../traits/holds-any.js';
import { type IsScalar, isScalar } from '../traits/is-scalar.js';
import type { WithoutReadonly } from '../traits/item.js';
import type { WithAxesLeft } from '../traits/open.js';
import type { MayBe } from '../traits/rows.js';
import type { MayShareValues } from '../traits/shared-values.js';
import type { Wrapper } from '../traits/wrappers.js';
import type { FormStage, OnForm } from './generic/by-form.js';
import type { AndAlso } from './has-rank.js';
import type { ShapePredicate } from './narrowed-by-shape.js';
import { rectangular, seenShape, UNSEEN } from './read/layout.js';
import { createReader } from './read/reader.js';
import type { Row } from './read/row.js';
import { type IsRegular, unlessRefused } from './regular.js';
import type { Observed } from './shape-of.js';

/**
 * One entry for each axis: a number is exact, a repeated name must agree, and `'_'` is any length.
 *
 * @example
 * ```ts
 * const square = ['n', 'n'] as const satisfies ShapePattern;
 * hasShape([[1, 2], [3, 4]], square); // => true
 * ```
 */
export type ShapePattern = readonly (number | string)[];

/** The test of each element, if there is one. */
export type ElementGuard = ((value: unknown) => boolean) | undefined;

/**
 * Whether a `T` is nested arrays or typed arrays whose shape fits `Pattern`, and whose elements pass `IsElement`.
 *
 * @example
 * ```ts
 * type Square = HasShape<[[1, 2], [3, 4]], ['n', 'n']>; // type: true
 * type Unsettled = HasShape<number[], [3]>; // type: boolean
 * ```
 */
export type HasShape<T, Pattern extends ShapePattern, IsElement extends ElementGuard = undefined> =
  FormStage<T, ShapeOptions<IsElement>, Pattern> extends infer Stage
    ? Answer<TestShape, Stage, T, ShapeOptions<IsElement>, Pattern>
    : never;

/** The guard of the elements in the place of `isItem`, since what it makes of a type parameter matters in the same way. */
type ShapeOptions<IsElement> = After<IsElement, { isItem: IsElement }>;

interface TestShape extends OnForm {
  name: 'TestShape';
  exact: KnownHasShape<this['subject'], Extract<this['detail'], ShapePattern>, Option<this['options'], 'isItem'>>;
  widest: boolean;
}

/** {@link HasShape}, for a `T` that is known. */
export type KnownHasShape<T, Pattern extends ShapePattern, IsElement> = T extends unknown
  ? number extends Pattern['length']
    ? boolean
    : AndAlso<
        IsMadeOfArrays<T, Pattern, IsElement>,
        AndAlso<
          LengthsFit<Observed<WithAxesLeft<T, Pattern['length']>, {}>, Pattern, never>,
          IsRegular<WithAxesLeft<T, Pattern['length']>, {}>
        >
      >
  : never;

type IsMadeOfArrays<T, Pattern, IsElement> = Pattern extends readonly [unknown, ...infer Inner]
  ? T extends readonly unknown[] | TypedArray
    ? (true extends MayBe<T['length'], 0> ? true : never) | EntriesVerdict<T, Inner, IsElement>
    : never[] extends T
      ? boolean
      : false
  : ElementVerdict<T, IsElement>;

// One entry of a tuple that must fail settles it.
type EntriesVerdict<Row extends readonly unknown[] | TypedArray, Inner, IsElement> = false extends {
  [Index in keyof Row & `${number}`]: true extends IsMadeOfArrays<Row[Index], Inner, IsElement> ? true : false;
}[keyof Row & `${number}`]
  ? Row extends Record<keyof Row & `${number}`, unknown>
    ? false
    : boolean
  : IsMadeOfArrays<Row[number], Inner, IsElement>;

type ElementVerdict<T, IsElement> = AnyValue extends T
  ? boolean
  : T extends Wrapper
    ? false
    : IsElement extends undefined | false
      ? IsScalar<T>
      : IsElement extends (value: unknown) => value is infer Element
        ? true extends ([T] extends [Element] ? true : false) | ([WithoutReadonly<T>] extends [Element] ? true : false)
          ? true | (true extends HoldsAny<T> ? false : never)
          : true extends MayPass<T, Element>
            ? boolean
            : false
        : boolean;

// Any two kinds of plain object may meet in one value, and an empty array is of every array type.
type MayPass<T, Element> = [Extract<T | Element, Primitive | Iterable<unknown>>] extends [never]
  ? true
  : MayShareValues<T, Element, [0]>;

// `Bound` holds a `[name, length]` pair for each name so far. Below an empty axis every pattern fits.
type LengthsFit<S, Pattern, Bound> = S extends ShapeMismatch
  ? false
  : [S, Pattern] extends [[infer Length, ...infer InnerShape], readonly [infer Axis, ...infer InnerPattern]]
    ? AndAlso<
        AxisFits<Length, Axis, Bound>,
        | (true extends MayBe<Length, 0> ? true : never)
        | (Length extends 0 ? never : LengthsFit<InnerShape, InnerPattern, Bound | [Axis, Length]>)
      >
    : [S, Pattern] extends [[], readonly []]
      ? true
      : boolean;

type AxisFits<Length, Axis, Bound> = Axis extends number
  ? IsSameLength<Length, Axis>
  : Axis extends '_'
    ? true
    : string extends Axis
      ? boolean
      : [Extract<Bound, [Axis, unknown]>] extends [never]
        ? true
        : IsSameLength<Length, Extract<Bound, [Axis, unknown]>[1]>;

type IsSameLength<A, B> = [A & B] extends [never]
  ? false
  : true extends IsUnion<A | B> | (number extends A | B ? true : false) | (A extends object ? true : false)
    ? boolean
    : true;

// A pattern of unknown length proves nothing, and no predicate can keep `null` in both branches.
type IfOpen<Pattern extends ShapePattern> = KnownOnly<Pattern> & (number extends Pattern['length'] ? unknown : never);

/**
 * Whether a value is rectangular nested arrays or typed arrays that fit `pattern`. The elements must pass `isElement`,
 * or without it be scalars. It narrows `unknown`, such as parsed JSON; the innermost axis may then be a typed array.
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
): boolean;
/** Whether a value is rectangular nested arrays or typed arrays that fit `pattern`. */
export function hasShape<T, const Pattern extends ShapePattern, IsElement extends ElementGuard = undefined, Now = {}>(
  value: T,
  pattern: Pattern,
  isElement?: IsElement | ElementGuard,
): value is ShapePredicate<Now, T, Pattern, IsElement>;
export function hasShape(value: unknown, pattern: ShapePattern, isElement: ElementGuard = isScalar): boolean {
  checkPattern(pattern);
  const hasAxes = unlessRefused(() => checkAxes(value, pattern)) !== undefined;
  return hasAxes && findBadElement(value, pattern.length, isElement) === undefined;
}

type Misfit<T, Pattern extends ShapePattern, IsElement extends ElementGuard> = [
  HasShape<T, Pattern, IsElement>,
] extends [false]
  ? ShapeMismatch<`the value cannot have the shape ${FormatShape<Pattern>}`>
  : [];

/**
 * Throws a `ShapeError` that names the place unless {@link hasShape} holds, and narrows the value as it does.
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
  Now = {},
>(
  this: RequireShape<Misfit<T, Pattern, IsElement>>,
  value: T,
  pattern: Pattern,
  isElement?: IsElement | ElementGuard,
): asserts value is ShapePredicate<Now, T, Pattern, IsElement>;
export function assertShape(value: unknown, pattern: ShapePattern, isElement: ElementGuard = isScalar): void {
  checkPattern(pattern);
  checkAxes(value, pattern);
  const place = findBadElement(value, pattern.length, isElement);
  if (place !== undefined) {
    const subject = place === '' ? 'the value' : `the value at ${place}`;
    fail('SHAPE_MISMATCH', `${subject} is not an element; check its type and nesting`);
  }
}

function checkPattern(pattern: ShapePattern): void {
  if (!Array.isArray(pattern) || pattern.findIndex((axis) => typeof axis !== 'string' && !isLength(axis)) >= 0) {
    fail('INVALID_PATTERN', `${formatShape(pattern)} is not a pattern; use an array of lengths and names`);
  }
}

/** Returns the shape of a value, or throws unless it is nested arrays whose lengths fit the pattern. */
function checkAxes(value: unknown, pattern: ShapePattern): Shape {
  const layout = rectangular(createReader({}, 'measuring')(value, 'the value', pattern.length), 'the value');
  if (!Object.is(layout.data, value)) fail('SHAPE_MISMATCH', 'the value is not nested arrays; convert it first');
  const { shape } = layout;
  const fits = pattern.every((axis, index) => {
    if (axis === '_' || shape[index] === UNSEEN) return true;
    const expected = typeof axis === 'number' ? axis : shape[pattern.indexOf(axis)];
    return shape[index] === expected;
  });
  if (!fits) {
    fail(
      'SHAPE_MISMATCH',
      `the value has shape ${formatShape(seenShape(layout))}, which does not fit ${formatShape(pattern)}`,
    );
  }
  return shape;
}

/** The place, such as `[2][0]`, of the first element that `isElement` rejects. */
function findBadElement(data: unknown, rank: number, isElement: (value: unknown) => boolean): string | undefined {
  if (rank === 0) return isElement(data) ? undefined : '';
  const row = data as Row;
  for (let index = 0; index < row.length; index++) {
    const place = findBadElement(row.at(index), rank - 1, isElement);
    if (place !== undefined) return `[${index}]${place}`;
  }
  return undefined;
}
