import type { TupleOf } from 'type-fest';
import type { Shape } from '../core.js';
import type { TupleLength } from '../limits.js';
import type { Affordable } from './affordable.js';

/**
 * An element, or plain arrays of them nested to any depth: the type of a result whose rank is unknown.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * const tree: NestedArray<number> = [1, [2, [3]]];
 * ```
 */
export type NestedArray<Element> = Element | NestedArray<Element>[];

/**
 * The read-only form of {@link NestedArray}.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * const tree: ReadonlyNestedArray<number> = [1, [2, [3]]] as const;
 * ```
 */
export type ReadonlyNestedArray<Element> = Element | readonly ReadonlyNestedArray<Element>[];

/**
 * An array of one length: a tuple up to 16, and above that an array with a literal `length`.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Point = VectorOf<number, 3>; // type: [number, number, number]
 * type Embedding = VectorOf<number, 768>; // type: number[] & { length: 768 }
 * ```
 */
export type VectorOf<Element, Length extends number = number> = number extends Length
  ? Element[]
  : Length extends TupleLength
    ? Refilled<TupleOf<Length, 0>, Element>
    : Element[] & { length: Length };

// The compiler then builds a tuple of each length once, not once for each type of element.
type Refilled<Tuple, Element> = { [Index in keyof Tuple]: Element };

type ReadonlyVectorOf<Element, Length extends number> = number extends Length
  ? readonly Element[]
  : Length extends TupleLength
    ? Readonly<Refilled<TupleOf<Length, 0>, Element>>
    : readonly Element[] & { readonly length: Length };

/**
 * An array of `Rows` arrays of `Columns` elements.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Points = MatrixOf<number, number, 2>; // type: [number, number][]
 * ```
 */
export type MatrixOf<Element, Rows extends number = number, Columns extends number = number> = Shaped<
  Element,
  [Rows, Columns]
>;

/**
 * The nested array type of a shape. `ShapeOf` inverts it, except below a length of 0.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Pairs = Shaped<string, [number, 2]>; // type: [string, string][]
 * type Scalar = Shaped<string, []>; // type: string
 * ```
 */
export type Shaped<Element, S extends Shape> = S extends readonly [
  ...infer Outer extends Shape,
  infer Last extends number,
]
  ? Shaped<VectorOf<Element, Last>, Affordable<Outer, Last>>
  : S extends readonly []
    ? Element
    : S extends readonly [infer First extends number, ...infer Inner extends Shape]
      ? VectorOf<Shaped<Element, Inner>, First>
      : NestedArray<Element>;

/**
 * {@link Shaped}, read-only at every level: the form to use for a parameter.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Pairs = ReadonlyShaped<string, [number, 2]>; // type: readonly (readonly [string, string])[]
 * ```
 */
export type ReadonlyShaped<Element, S extends Shape> = S extends readonly [
  ...infer Outer extends Shape,
  infer Last extends number,
]
  ? ReadonlyShaped<ReadonlyVectorOf<Element, Last>, Affordable<Outer, Last>>
  : S extends readonly []
    ? Element
    : S extends readonly [infer First extends number, ...infer Inner extends Shape]
      ? ReadonlyVectorOf<ReadonlyShaped<Element, Inner>, First>
      : ReadonlyNestedArray<Element>;

/** The shape of `Rank` axes of unknown length. */
// The bound of the `infer` shows the compiler that this is a shape; else it would try every tuple that `VectorOf` makes.
export type AnyLengths<Rank extends number> = [VectorOf<number, Rank>] extends [infer S extends number[]] ? S : never;

/** {@link Shaped}, for what a shape type gives: a mismatch is passed on. */
export type ShapedOrMismatch<Element, Outcome> = Outcome extends Shape ? Shaped<Element, Outcome> : Outcome;
