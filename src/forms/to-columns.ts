import type { IsUnion } from 'type-fest';
import type { WithoutMismatches } from '../algebra/common/result.js';
import type { OrBound } from '../compiler/bound.js';
import type { IsAssignableNow, IsDeferredNow } from '../compiler/now.js';
import type { Nameless } from '../compiler/tuning/nameless.js';
import type { UncheckedIndex } from '../compiler/unchecked-index.js';
import { type FormatLength, isLength } from '../core.js';
import { fail, rejectArgument, type ShapeMismatch } from '../errors.js';
import type { Inline } from '../inference/hint.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { TupleLength } from '../limits.js';
import { gridLayout } from '../shape/read/layout.js';
import { checkResultSize } from '../shape/read/result-size.js';
import { entryOf, isRow, mapRow, type Row, tabulate } from '../shape/read/row.js';
import type { IsScalar } from '../traits/is-scalar.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import { isObject } from '../traits/members.js';
import type { MayBe } from '../traits/rows.js';
import type { VectorOf } from '../traits/shaped.js';
import { readBatch, type ToArray } from './to-array.js';

/**
 * The columns of a list of records or tuples. `Keys` lists the keys to take, or is the length of a tuple. A key that the
 * list may lack gives an optional column.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Names = ToColumns<{ name: string; age: number }[], ['name']>; // type: { name: string[] }
 * type Unzipped = ToColumns<[string, number][], 2>; // type: [string[], number[]]
 * ```
 */
export type ToColumns<Table, Keys extends readonly PropertyKey[] | number> = [
  WithoutMismatches<CheckedColumns<Table, Keys, RowIn<Table, Table>, ToArray<Table>['length']>>,
] extends [infer Result]
  ? OrBound<Result, Result, ColumnsBound<Result, RowIn<Table, Result>, Keys>>
  : never;

// `ToArray` of an `Iterable<Row>` waits to see whether it is a string, which would be no table.
type RowIn<Table, Now> =
  IsAssignableNow<Now, Iterable<never>, Table> extends true
    ? Table extends Iterable<infer Fields>
      ? Fields
      : Table
    : ToArray<Table>[number];

/** The keys of a {@link RowIn}, in terms that a declaration file can spell. */
type KeyIn<Table> = Nameless<
  keyof ToArray<Table>[number] | keyof (Table extends Iterable<infer Fields> ? Fields : unknown)
>;

// With `Count` in the condition, it waits for a generic table.
type CheckedColumns<Table, Keys, Fields, Count extends number> = [IsScalar<Table>, Count] extends [true, unknown]
  ? ShapeMismatch<`rows is a scalar; use ${typeof LIST_OF_ROWS}`>
  : Keys extends number
    ? CheckedTupleColumns<Fields, Keys, Count>
    : KeyedColumns<Fields, Keys, Count>;

const LIST_OF_ROWS = 'an array or another container of rows';

/** What may be assumed of the columns while the rows or the keys are generic. A generic key may be one of several. */
type ColumnsBound<Now, Fields, Keys> =
  IsAssignableNow<Now, Keys, number> extends true
    ? IsDeferredNow<Now, Keys> extends true
      ? UncheckedIndex<Fields, number>[][]
      : TupleColumns<Fields, Extract<Keys, number>, number>
    : IsDeferredNow<Now, UncheckedIndex<Keys, number>> extends true
      ? OptionalColumns<Fields, Keys>
      : KeyedColumns<Fields, Keys, number>;

// Passing `Choice` on leaves the key unchecked too.
type OptionalColumns<Fields, Keys, Choice extends 0 | 1 = 0> = {
  [Name in UncheckedIndex<Keys, number, Choice>]?: UncheckedIndex<Fields, Name>[];
} & {};

type KeyedColumns<Fields, Keys, Count extends number, Sure = SureKeys<Keys>> = Keys extends readonly (infer Key extends
  PropertyKey)[]
  ? [Key] extends [Sure]
    ? { [Name in Key]: VectorOf<UncheckedIndex<Fields, Name>, Count> }
    : SpelledOut<
        { [Name in Extract<Key, Sure>]: VectorOf<UncheckedIndex<Fields, Name>, Count> } & {
          [Name in Exclude<Key, Sure>]?: VectorOf<UncheckedIndex<Fields, Name>, Count>;
        }
      >
  : never;

type SpelledOut<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};

/** The keys that a list is sure to hold; and those such as `string`, whose index signature promises no key. */
type SureKeys<Keys, Found = never> = Keys extends readonly [infer First, ...infer Rest]
  ? SureKeys<Rest, Found | (true extends IsUnion<First> ? never : First)>
  : Found | (Keys extends readonly (infer Key)[] ? OpenKeys<Key> : never);

type OpenKeys<Key> = Key extends PropertyKey ? ({} extends Record<Key, 0> ? Key : never) : never;

type CheckedTupleColumns<Fields, Width extends number, Count extends number> = `${Width}` extends
  `-${string}` | `${string}.${string}`
  ? ShapeMismatch<`keys is ${Width}; use ${typeof KEYS_OR_LENGTH}`>
  : [Fields] extends [never]
    ? TupleColumns<Fields, Width, Count>
    : true extends MayHaveWidth<Fields, Width>
      ? TupleColumns<Fields, Width, Count>
      : Fields extends readonly unknown[]
        ? ShapeMismatch<`a row has length ${FormatLength<Fields['length']>}, not ${Width}; ${typeof PASS_THE_LENGTH}`>
        : ShapeMismatch<`a row is no array; ${typeof LIST_THE_KEYS}`>;

const KEYS_OR_LENGTH = 'an array of keys, or the length of each row';
const PASS_THE_LENGTH = 'pass the length that every row has';
const LIST_THE_KEYS = 'for records, list their keys';

type MayHaveWidth<Fields, Width extends number> = unknown[] extends Fields
  ? true
  : Fields extends (readonly unknown[] | ArrayBufferView) & { readonly length: infer Length }
    ? Width extends TupleLength
      ? MayBe<Length, Width>
      : true
    : false;

type TupleColumns<Fields, Width extends number, Count extends number> = Width extends TupleLength
  ? EachColumn<Fields, VectorOf<0, Width>, Count>
  : VectorOf<VectorOf<UncheckedIndex<Fields, number>, Count>, Width>;

type EachColumn<Fields, Places, Count extends number> = {
  [Place in keyof Places]: Place extends `${infer Index extends number}`
    ? VectorOf<UncheckedIndex<Fields, Index>, Count>
    : never;
};

/**
 * Turns a list of records into a record of columns, or a list of tuples into a tuple of columns. `keys` says which columns
 * there are, so that no rows give empty ones.
 *
 * @signature `toColumns<Table, Keys>(rows: Table, keys: Keys, options?: { limit?: number }): ToColumns<Table, Keys>`
 * @param rows - A container of records, or of arrays.
 * @param keys - The keys to take from each record, or the length of each tuple.
 * @param options - `limit`.
 * @returns A new object of new arrays, or a new array of them.
 * @throws `SHAPE_MISMATCH` if a row is no object, or is no array of the length `keys`.
 * @throws `INVALID_ARGUMENT` if `rows` is a scalar, or `keys` is malformed.
 * @throws `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * const people = [{ name: 'Ada', age: 36 }];
 * toColumns(people, ['name', 'age']); // type: { name: string[]; age: number[] } => { name: ['Ada'], age: [36] }
 * toColumns(Object.entries({ a: 1, b: 2 }), 2); // type: [string[], number[]] => [['a', 'b'], [1, 2]]
 * ```
 */
export function toColumns<Table, const Keys extends readonly KeyIn<Table>[] | number>(
  this: RequireShape<ToColumns<Table, Keys>>,
  rows: Inline<Table>,
  keys: Keys,
  options?: Pick<ItemOptions, 'limit'>,
): ToColumns<Table, Keys>;
export function toColumns(value: unknown, keys: readonly PropertyKey[] | number, given?: ItemOptions): unknown {
  const options = { limit: checkItemOptions(given).limit };
  const names = isLength(keys) ? undefined : checkKeys(keys);
  const { items: rows, isOne } = readBatch(value, 'rows', options);
  if (isOne) fail('INVALID_ARGUMENT', `rows is a scalar; use ${LIST_OF_ROWS}`);
  const width = names?.length ?? (keys as number);
  checkResultSize(gridLayout(undefined, [width, rows.length]), options);

  for (let index = 0; index < rows.length; index++) {
    const row = entryOf(rows, index);
    if (!names) checkTuple(row, index, width);
    else if (!isObject(row)) fail('SHAPE_MISMATCH', `row [${index}] is no object; leave it out`);
  }
  const columnAt = (key: PropertyKey): unknown[] => mapRow(rows, (row) => (row as Record<PropertyKey, unknown>)[key]);
  if (names) return Object.fromEntries(names.map((name) => [name, columnAt(name)]));
  return tabulate(width, (place) => mapRow(rows, (row) => entryOf(row as Row, place)));
}

function checkKeys(keys: unknown): PropertyKey[] {
  const names = Array.isArray(keys) ? mapRow(keys, (key) => key) : undefined;
  if (!names?.every(isKey)) rejectArgument('keys', keys, KEYS_OR_LENGTH);
  return names;
}

function isKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}

function checkTuple(row: unknown, index: number, width: number): void {
  if (!isRow(row)) fail('SHAPE_MISMATCH', `row [${index}] is no array; ${LIST_THE_KEYS}`);
  if (row.length !== width) {
    fail('SHAPE_MISMATCH', `row [${index}] has length ${row.length}, not ${width}; ${PASS_THE_LENGTH}`);
  }
}
