import type { IsUnion, Primitive, TypedArray } from 'type-fest';
import { formatShape, type Shape } from '../core.js';
import { fail, type ShapeMismatch } from '../errors.js';
import type { AnyValue } from '../inference/any-value.js';
import type { HoldsAny } from '../traits/holds-any.js';
import type { IsScalar } from '../traits/is-scalar.js';
import type { WithoutReadonly } from '../traits/item.js';
import type { WithAxesLeft } from '../traits/open.js';
import type { MayBeTypedArray } from '../traits/protocols.js';
import type { MayBe } from '../traits/rows.js';
import type { MayShareValues } from '../traits/shared-values.js';
import type { Wrapper } from '../traits/wrappers.js';
import type { AndAlso } from './rank-verdict.js';
import { rectangular, seenShape, UNSEEN } from './read/layout.js';
import { createReader } from './read/reader.js';
import { entryOf, type Row } from './read/row.js';
import type { IsRegular } from './regular.js';
import type { Observed } from './shape-of.js';
import type { ShapePattern } from './shape-pattern.js';

/** {@link HasShape}, for a `T` that is known. */
export type KnownHasShape<T, Pattern extends ShapePattern, IsElement, Plain> = T extends unknown
  ? number extends Pattern['length']
    ? boolean
    : AndAlso<
        IsMadeOfArrays<T, Pattern, IsElement, Plain>,
        AndAlso<
          LengthsFit<Observed<WithAxesLeft<T, Pattern['length']>, {}>, Pattern, never>,
          IsRegular<WithAxesLeft<T, Pattern['length']>, {}>
        >
      >
  : never;

type IsMadeOfArrays<T, Pattern, IsElement, Plain> = Pattern extends readonly [unknown, ...infer Inner]
  ? T extends readonly unknown[] | TypedArray
    ? AndAlso<
        IsAllowed<T, Plain>,
        (true extends MayBe<T['length'], 0> ? true : never) | EntriesVerdict<T, Inner, IsElement, Plain>
      >
    : never[] extends T
      ? boolean
      : MayBeTypedArray<T> extends true
        ? boolean
        : false
  : ElementVerdict<T, IsElement>;

type IsAllowed<Row, Plain> = Row extends readonly unknown[] ? true : Plain extends true ? false : true;

// One entry of a tuple that must fail settles it.
type EntriesVerdict<Row extends readonly unknown[] | TypedArray, Inner, IsElement, Plain> = false extends {
  [Index in keyof Row & `${number}`]: true extends IsMadeOfArrays<Row[Index], Inner, IsElement, Plain> ? true : false;
}[keyof Row & `${number}`]
  ? Row extends Record<keyof Row & `${number}`, unknown>
    ? false
    : boolean
  : IsMadeOfArrays<Row[number], Inner, IsElement, Plain>;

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

/** Returns the shape of a value, or throws unless it is nested arrays whose lengths fit the pattern. */
export function checkAxes(value: unknown, pattern: ShapePattern): Shape {
  const layout = rectangular(createReader({}, { mode: 'guarding' })(value, 'the value', pattern.length), 'the value');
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

/** The first element that `isElement` rejects, or the first typed array where only `plain` ones will do. */
export function findMisfit(
  data: unknown,
  rank: number,
  isElement: (value: unknown) => boolean,
  plain: boolean,
): { place: string; problem: string } | undefined {
  if (rank === 0)
    return isElement(data) ? undefined : { place: '', problem: 'is not an element; check its type and nesting' };
  if (plain && !Array.isArray(data)) return { place: '', problem: 'is a typed array; convert it with Array.from' };
  const row = data as Row;
  for (let index = 0; index < row.length; index++) {
    const misfit = findMisfit(entryOf(row, index), rank - 1, isElement, plain);
    if (misfit) return { ...misfit, place: `[${index}]${misfit.place}` };
  }
  return undefined;
}
