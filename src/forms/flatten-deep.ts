import type { IsUnion } from 'type-fest';
import type { ShapeSize } from '../algebra/operations/shape-size.js';
import type { Add, Multiply } from '../arithmetic/operations.js';
import type { Inhabited } from '../compiler/inhabited.js';
import type { IsUnionNow } from '../compiler/now.js';
import type { Answer } from '../compiler/staged.js';
import type { Inline } from '../inference/hint.js';
import type { NotACallback } from '../inference/not-a-callback.js';
import type { MaxFlattenSteps, MaxTupleLength, MaxVisitedRows } from '../limits.js';
import type { ItemsIn } from '../shape/element-of.js';
import type { ItemsStage, OnItems } from '../shape/generic/by-form.js';
import { createReader } from '../shape/read/reader.js';
import { checkResultSize } from '../shape/read/result-size.js';
import type { IsRegular } from '../shape/regular.js';
import type { PackedForm } from '../shape/same-form.js';
import type { DeclaredShape } from '../shape/shape-of.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import type { Leaf, Open } from '../traits/open.js';
import type { VectorOf } from '../traits/shaped.js';
import { itemsOf } from './flat.js';
import type { WithoutAxes } from './single-axis.js';
import type { Widest } from './widest.js';

/**
 * The elements of a `T` in one array: a tuple where `T` is a few nested tuples, and of known length where its shape is.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Mixed = FlattenDeep<[number, [string, [boolean]]]>; // type: [number, string, boolean]
 * type Cells = FlattenDeep<Set<number[]>>; // type: number[]
 * ```
 */
export type FlattenDeep<T, Options extends ItemOptions | undefined = {}> =
  ItemsStage<T, Options> extends infer Stage ? Answer<Flatten, Stage, T, Options> : never;

interface Flatten extends OnItems {
  name: 'Flatten';
  exact: Widest<Flattened<Inhabited<this['subject']>, this['options']>>;
  widest: this['elements'][];
}

type Flattened<T, Options> =
  Listed<[T], Options> extends infer Elements extends unknown[]
    ? Elements
    : Count<T, Options> extends infer Length extends number
      ? VectorOf<ItemsIn<T, Options>, Length>
      : never;

type Count<T, Options> = [IsRegular<T, Options>, ShapeSize<DeclaredShape<T, Options>>] extends [
  true,
  infer Size extends number,
]
  ? Size
  : Leaves<PackedForm<T, 0, Options, false>>;

/** The number of leaves in nested arrays of 0, which may be ragged. */
type Leaves<Nest> = true extends IsUnion<Nest> ? number : Nest extends unknown[] ? RowLeaves<Nest, 0> : 1;

type RowLeaves<Row extends unknown[], Sum> = [Sum, number extends Row['length'] | Sum ? true : false] extends [
  infer SoFar extends number,
  false,
]
  ? `${MaxVisitedRows}` extends keyof Row
    ? number
    : Row extends [infer First, ...infer Rest]
      ? Leaves<First> extends infer Some extends number
        ? RowLeaves<Rest, Add<SoFar, Some>>
        : never
      : Row extends []
        ? SoFar
        : Leaves<Row[number]> extends infer Each extends number
          ? Multiply<Row['length'], Each>
          : never
  : number;

/** Takes the `Pending` entries apart one at a time. Gives `false` at an open length, or at either cap. */
type Listed<Pending, Options, Found extends unknown[] = [], Steps extends unknown[] = []> = Pending extends []
  ? Found
  : [Found['length'] & MaxTupleLength, Steps['length'] & MaxFlattenSteps] extends [never, never]
    ? Pending extends [infer Next, ...infer Rest]
      ? [Open<Next, Options>] extends [Leaf]
        ? Listed<Rest, Options, [...Found, WithoutAxes<Open<Next, Options>>], [...Steps, 0]>
        : LoneRow<Open<Next, Options>> extends infer Entries extends [] | [unknown, ...unknown[]]
          ? Listed<[...Entries, ...Rest], Options, Found, [...Steps, 0]>
          : false
      : false
    : false;

type LoneRow<Opened> = IsUnionNow<Opened> extends true ? false : Opened;

/**
 * Every element of a value, in row-major order, in a new array. The value may be ragged or of mixed depth.
 *
 * @signature `flattenDeep<T>(value: T, options?: ItemOptions): FlattenDeep<T>`
 * @param value - Any value.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns A new array of the elements.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * flattenDeep([1, [2, [3]]]); // type: [number, number, number] => [1, 2, 3]
 * flattenDeep(new Set([['cat'], ['dog', 'eel']])); // type: string[] => ['cat', 'dog', 'eel']
 * ```
 */
export function flattenDeep<T, Options extends ItemOptions | undefined = {}>(
  this: NotACallback<Options>,
  ...args: [value: Inline<T>] | [value: Inline<T>, options: Options]
): FlattenDeep<T, Options>;
export function flattenDeep(value: unknown, given?: ItemOptions): unknown[] {
  const options = checkItemOptions(given);
  const layout = createReader(options)(value, 'the value');
  checkResultSize(layout, options);
  return itemsOf(layout);
}
