import type { IsAny, UnionMember, UnionToTuple } from 'type-fest';
import type { Agreed } from '../algebra/common/length-agreement.js';
import type { WithoutMismatches } from '../algebra/common/result.js';
import type { OrBound } from '../compiler/bound.js';
import type { IsAssignableNow } from '../compiler/now.js';
import type { UncheckedIndex } from '../compiler/unchecked-index.js';
import type { FormatLength } from '../core.js';
import { fail, rejectArgument, type ShapeMismatch } from '../errors.js';
import type { Hint, Uninferred } from '../inference/hint.js';
import type { Option } from '../inference/optional.js';
import type { RequireShape } from '../inference/require-shape.js';
import { gridLayout, type Layout } from '../shape/read/layout.js';
import { createReader } from '../shape/read/reader.js';
import { checkResultSize } from '../shape/read/result-size.js';
import { entryOf, mapRow, type Row, tabulate, toPlain } from '../shape/read/row.js';
import { isContainer } from '../traits/is-scalar.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import { isObject } from '../traits/members.js';
import type { Open } from '../traits/open.js';
import type { IsMappable } from '../traits/rows.js';
import type { VectorOf } from '../traits/shaped.js';
import type { containerTrait, scalarTrait } from '../traits/symbols.js';
import type { Viewable } from '../traits/view.js';
import { isWrapper, type Wrapper } from '../traits/wrappers.js';
import type { WithoutAxes } from './single-axis.js';
import type { ToArray } from './to-array.js';

/**
 * The rows of a record or a tuple of columns; a `ShapeMismatch` if two of them must differ in length.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type People = ToRows<{ name: string[]; age: Uint8Array }>; // type: { name: string; age: number }[]
 * type Pairs = ToRows<[string[], boolean]>; // type: [string, boolean][]
 * ```
 */
// Rows in an annotation must not steer the inference of `Columns`, which would then lose its lengths.
export type ToRows<Columns, Options extends ItemOptions | undefined = {}> = [
  WithoutMismatches<ZippedColumns<Columns, Options>>,
] extends [infer Result]
  ? OrBound<Result, Result, Uninferred<RowOfFields<Columns, Options>, Result>[]>
  : never;

type ZippedColumns<Columns, Options extends ItemOptions | undefined> =
  IsAny<Columns> extends true
    ? Columns[]
    : Columns extends readonly unknown[]
      ? IsMappable<Columns> extends true
        ? CountedRows<RowOfFields<Columns, Options>, SizedColumns<Columns, keyof Columns & `${number}`, Options>>
        : VectorOf<FieldOf<Columns[number], Options>, Columns['length']>[]
      : Columns extends NoRecord
        ? ShapeMismatch<`columns is the wrong kind of object; use ${typeof PLAIN_COLUMNS}`>
        : CountedRows<RowOfFields<Columns, Options>, SizedColumns<Columns, keyof Columns, Options>>;

/** What the compiler can see that {@link isRecord} would refuse. */
type NoRecord = Iterable<unknown> | Viewable | Wrapper | Function | { readonly [Symbol.toStringTag]: string };

const PLAIN_COLUMNS = 'a plain object or an array, with one entry for each column';

// The intersection makes a hover spell the row out.
type RowOfFields<Columns, Options extends ItemOptions | undefined> = {
  -readonly [Key in keyof Columns]: FieldOf<Columns[Key], Options>;
} & {};

// A generic column that is known to be an array gives `Column[number]`, which is what its caller would write.
type FieldOf<Column, Options extends ItemOptions | undefined> =
  IsPlainColumn<Column, Options> extends true ? UncheckedIndex<Column, number> : ToArray<Column, Options>[number];

type IsPlainColumn<Column, Options> =
  Option<Options, 'isItem'> extends false
    ? IsAssignableNow<
        Options,
        Column,
        readonly unknown[] & { readonly [scalarTrait]?: false; readonly [containerTrait]?: undefined }
      >
    : false;

/** `[key, length]` for each column that is sure to be there, and to be a container. */
type SizedColumns<Columns, Key extends keyof Columns, Options extends ItemOptions | undefined> = Key extends unknown
  ? {} extends Pick<Columns, Key>
    ? never
    : [WithoutAxes<Open<Columns[Key], Options>>] extends [never]
      ? [Key, ToArray<Columns[Key], Options>['length']]
      : never
  : never;

// Each length is visited once however many columns have it, so a wide table costs no more steps.
type CountedRows<Fields, Sized> = [Sized] extends [infer Known extends [unknown, unknown]]
  ? AgreeOnCount<Fields, Known, UnionToTuple<LengthBox<Known>>>
  : never;

type LengthBox<Sized> = Sized extends [unknown, infer Length] ? [Length] : never;

/** Goes through the boxed `Lengths`. `Count` fits all so far, and `Source` is the box that last narrowed it. */
type AgreeOnCount<Fields, Sized, Lengths, Count = number, Source = never> = Lengths extends [
  [infer Length],
  ...infer Rest,
]
  ? [Agreed<Count, Length>] extends [never]
    ? ShapeMismatch<UnequalColumns<DescribedColumn<Sized, Source>, DescribedColumn<Sized, Length>>>
    : AgreeOnCount<Fields, Sized, Rest, Agreed<Count, Length>[0], [Count] extends [Length] ? Source : Length>
  : VectorOf<Fields, Extract<Count, number>>;

type DescribedColumn<Sized, Length> =
  UnionMember<Extract<Sized, [unknown, Length]>> extends [infer Key, infer Own]
    ? `column ${Key extends string | number ? Key : 'Symbol()'} has length ${FormatLength<UnionMember<Own>>}`
    : never;

type UnequalColumns<
  One extends string,
  Other extends string,
> = `${One}, but ${Other}; give them one length, or repeat one with asScalar`;

/**
 * Turns a record of columns into a list of records, or a tuple of columns into a list of tuples. A column is any container,
 * and is opened one level deep. A scalar is repeated in every row; scalars alone make one row.
 *
 * @signature `toRows<Columns>(columns: Columns, options?: ItemOptions): ToRows<Columns>`
 * @param columns - A plain object or an array, of containers and scalars.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns A new array of new objects, or of new arrays.
 * @throws `SHAPE_MISMATCH` if two columns differ in length.
 * @throws `INVALID_ARGUMENT` if `columns` is neither an array nor an object that has only its own properties.
 * @throws `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * const names = ['Ada', 'Bo'];
 * toRows({ name: names, team: 1 }); // type: { name: string; team: number }[] => [{ name: 'Ada', team: 1 }, { name: 'Bo', team: 1 }]
 * toRows([['a', 'b'], [1, 2]]); // type: [[string, number], [string, number]] => [['a', 1], ['b', 2]]
 * toRows({ x: [1, 2], y: [1, 2, 3] }); // compile error: column y has length 3
 * ```
 */
export function toRows<
  Columns extends [] | readonly Hint[] | { readonly [key: string]: Hint } | object,
  Options extends ItemOptions | undefined = {},
>(
  this: RequireShape<ToRows<Columns, Options>>,
  ...args: [columns: Columns] | [columns: Columns, options: Options]
): ToRows<Columns, Options>;
export function toRows(columns: object, given?: ItemOptions): unknown {
  const options = checkItemOptions(given);
  if (!Array.isArray(columns) && !isRecord(columns)) rejectArgument('columns', columns, PLAIN_COLUMNS);
  // Each row starts as a copy of this. It has every key as its own, so assigning one called `__proto__` is safe.
  const template: Fields = Array.isArray(columns) ? mapRow(columns, (column) => column) : { ...columns };
  const keys = Array.isArray(template) ? [...template.keys()] : Reflect.ownKeys(template);

  const read = createReader(options, { mode: 'firstAxis' });
  const fields = keys.map((key) => {
    const name = `column ${String(key)}`;
    return { key, name, layout: read(template[key], name) };
  });
  const count = countRows(fields);
  checkResultSize(gridLayout(undefined, [count, keys.length]), options);
  for (const { layout } of fields) checkResultSize(layout, options);

  return tabulate(count, (index) => {
    const row: Fields = Array.isArray(template) ? [...template] : { ...template };
    for (const { key, layout } of fields) row[key] = fieldAt(layout, index);
    return row;
  });
}

// oxlint-disable-next-line no-explicit-any -- Only `any` lets an array stand for a record.
type Fields = Record<PropertyKey, any>;

/** Whether a value's own properties are all there is to it. Those of a `Map`, or of a class with getters, are not. */
function isRecord(value: unknown): boolean {
  if (!isObject(value) || isContainer(value) || isWrapper(value)) return false;
  const inherits = (prototype: object | null): boolean => {
    const next = prototype && (Object.getPrototypeOf(prototype) as object | null);
    return next !== null && (Reflect.ownKeys(prototype!).some((key) => key !== 'constructor') || inherits(next));
  };
  return !inherits(Object.getPrototypeOf(value));
}

/** The length that the columns share, or throws. */
function countRows(fields: readonly { name: string; layout: Layout }[]): number {
  const [first, ...others] = fields.filter(({ layout }) => layout.shape.length > 0);
  if (!first) return Math.min(fields.length, 1);
  const count = first.layout.shape[0]!;
  for (const { name, layout } of others) {
    if (layout.shape[0] === count) continue;
    fail(
      'SHAPE_MISMATCH',
      `${first.name} has length ${count}, but ${name} has length ${layout.shape[0]}; give them one length, or repeat one with asScalar`,
    );
  }
  return count;
}

function fieldAt({ data, shape }: Layout, index: number): unknown {
  return shape.length === 0 ? data : toPlain(entryOf(data as Row, index), shape.length - 1);
}
