import type { Answer } from '../compiler/staged.js';
import type { Shape } from '../core.js';
import type { Inline } from '../inference/hint.js';
import type { NotACallback } from '../inference/not-a-callback.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { ItemsIn } from '../shape/element-of.js';
import type { ItemsStage, OnItems } from '../shape/generic/by-form.js';
import type { Layout } from '../shape/read/layout.js';
import { mapRow, type Row } from '../shape/read/row.js';
import type { DeclaredShape } from '../shape/shape-of.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { MayBe } from '../traits/rows.js';
import type { NestedArray, Shaped } from '../traits/shaped.js';
import { readGrid } from './flat.js';

/**
 * A `T` without its axes of length 1. An unknown length may be 1, so it gives a union; ragged input, a `ShapeMismatch`.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Pair = Squeeze<[[number], [number]]>; // type: [number, number]
 * type Unsettled = Squeeze<number[]>; // type: number | number[]
 * ```
 */
export type Squeeze<T, Options extends ItemOptions | undefined = {}> =
  ItemsStage<T, Options> extends infer Stage ? Answer<FindSqueezed, Stage, T, Options> : never;

interface FindSqueezed extends OnItems {
  name: 'FindSqueezed';
  exact: OrRagged<Squeezed<this['subject'], this['options']>, this['subject'], this['options']>;
  widest: NestedArray<this['elements']>;
}

type OrRagged<Result, T, Options> = [Result] extends [never] ? DeclaredShape<T, Options> : Result;

type Squeezed<T, Options> = T extends unknown ? Shaped<ItemsIn<T, Options>, KeptAxes<T, Options>> : never;

// The bound of the `infer` spares the compiler from exploring the recursion to see that it gives a shape.
type KeptAxes<T, Options> = WithoutOnes<DeclaredShape<T, Options>> extends infer Kept extends Shape ? Kept : never;

type WithoutOnes<S, Kept extends Shape = []> = S extends [infer Length extends number, ...infer Inner]
  ? | (true extends MayBe<Length, 1> ? WithoutOnes<Inner, Kept> : never)
    | (Length extends 1 ? never : WithoutOnes<Inner, [...Kept, Length]>)
  : S extends Shape
    ? [...Kept, ...S]
    : never;

/**
 * A value without its axes of length 1, in new arrays. Ragged input is an error.
 *
 * @signature `squeeze<T>(value: T, options?: ItemOptions): Squeeze<T>`
 * @param value - Any value.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns New arrays; or the element, if every axis has length 1.
 * @throws `RAGGED` if rows differ.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * squeeze([[1], [2]]); // type: [number, number] => [1, 2]
 * squeeze([['cat']]); // type: string => 'cat'
 * ```
 */
export function squeeze<T, Options extends ItemOptions | undefined = {}>(
  this: NotACallback<Options> & RequireShape<Squeeze<T, Options>>,
  ...args: [value: Inline<T>] | [value: Inline<T>, options: Options]
): Squeeze<T, Options>;
export function squeeze(value: unknown, given?: ItemOptions): unknown {
  return withoutOnes(readGrid(value, checkItemOptions(given)));
}

/** Rectangular data without its axes of length 1. */
export function withoutOnes({ data, shape }: Layout): unknown {
  const visit = (part: unknown, axis: number): unknown => {
    if (axis === shape.length) return part;
    const entries = mapRow(part as Row, (entry) => visit(entry, axis + 1));
    return shape[axis] === 1 ? entries[0] : entries;
  };
  return visit(data, 0);
}
