import type { LengthProduct } from '../../arithmetic/known-lengths.js';
import { checkShape, type Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { Normalized, ShapeOperand } from '../common/operand.js';

/**
 * The number of elements in a shape. It is exact up to 2^53 − 1, and `number` if a length is unknown and none is 0.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Pixels = ShapeSize<[224, 224, 3]>; // type: 150528
 * type Batch = ShapeSize<[number, 3]>; // type: number
 * type Empty = ShapeSize<[number, 0]>; // type: 0
 * ```
 */
// While a length is generic, the outer conditional keeps the public name, and its bound keeps the result a `number`.
export type ShapeSize<S extends ShapeOperand> =
  SizeOfMembers<Normalized<S>> extends infer Size extends number ? Size : PassedOn<S>;

// Only a mismatch gets here. The other branch tells the compiler that a generic shape has a `number` for its size.
type PassedOn<S> = S extends readonly unknown[] ? number : S;

type SizeOfMembers<S, All = S> = S extends unknown[] ? Product<S> : [All] extends [ShapeMismatch] ? S : never;

/** Twin of {@link product}, for a normalized shape. */
export type Product<S, Size = 1> = S extends [infer First extends number, ...infer Rest]
  ? Product<Rest, LengthProduct<Size, First>>
  : S extends []
    ? Size
    : S extends [...infer Initial, infer Last extends number]
      ? Product<Initial, LengthProduct<Size, Last>>
      : LengthProduct<Size, number>;

/**
 * The number of elements in a shape: the product of its lengths, which is 1 for a scalar.
 *
 * @signature `shapeSize<S>(shape: S): ShapeSize<S>`
 * @param shape - A list of lengths.
 * @returns The product of the lengths.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * shapeSize([2, 3, 4]); // type: 24 => 24
 * shapeSize([]); // type: 1 => 1
 * ```
 */
export function shapeSize<const S extends Shape>(shape: S): ShapeSize<S> {
  checkShape(shape);
  return Number(product(shape)) as ShapeSize<S>;
}

/** The product of some lengths, as a `bigint` so that it is exact however large. */
export function product(lengths: Shape): bigint {
  return lengths.reduce((size, length) => size * BigInt(length), 1n);
}
