// The rows of an `as const` table are each a type of their own, though all have one form. Outlined, they are one type.
import type { Primitive } from 'type-fest';
import type { Veiled } from '../compiler/tuning/veiled.js';
import type { AnyValue } from '../inference/any-value.js';
import type { Option } from '../inference/optional.js';
import type { MaxTupleEntries, MaxTypeDepth, MaxVisitedRows } from '../limits.js';
import type { GuardedBy } from '../traits/item.js';
import type { Open } from '../traits/open.js';
import type { Decrement, IsPastTuples, LongTuple } from '../traits/rows.js';
import type { ReadonlyShaped, VectorOf } from '../traits/shaped.js';
import type { containerTrait, scalarTrait } from '../traits/symbols.js';

/** {@link Open}, for a type that asks only about form. In a long row that no `isItem` looks at, each primitive becomes 0. */
// `Veiled` spares the compiler a search of the first branch for a constraint, while `T` is generic.
export type OpenForm<T, Options> = T extends LongTuple ? Veiled<Outlined<Open<T, Options>, Options>> : Open<T, Options>;

type Outlined<Opened, Options> = Opened extends unknown[]
  ? IsTable<Opened, Options> extends false
    ? Opened
    : Opened extends LongTuple
      ? { [Index in keyof Opened]: Outline<Opened[Index], MaxTypeDepth> }
      : VectorOf<Outline<Opened[number], MaxTypeDepth>, Opened['length']>
  : Opened;

type IsTable<Row extends unknown[], Options> =
  IsPastTuples<Row['length']> extends true
    ? [GuardedBy<Option<Options, 'isItem'>>] extends [never]
      ? true
      : false
    : false;

type Outline<Entry, Levels extends number> = AnyValue extends Entry
  ? Entry
  : Entry extends Primitive
    ? 0
    : Levels extends 0
      ? Entry
      : IsPlainTuple<Entry> extends true
        ? { [Index in keyof Entry]: Outline<Entry[Index], Decrement<Levels>> }
        : Entry;

/** The entries of a row, for a search for its items. In a long one, each plain tuple gives way to what it holds. */
export type EntriesBelowTuples<Row extends unknown[], Options> =
  IsTable<Row, Options> extends true ? BelowTuples<Row[number], MaxTypeDepth> : Row[number];

type BelowTuples<Entry, Levels extends number> = Entry extends readonly unknown[]
  ? Levels extends 0
    ? Entry
    : IsPlainTuple<Entry> extends true
      ? BelowTuples<Entry[number], Decrement<Levels>>
      : Entry
  : Entry;

/** The rows of a container. Past {@link MaxVisitedRows}, read-only tuples of primitives are merged into one type of row. */
export type MergedRows<Row extends unknown[], Options> = [IsTable<Row, Options>, HasManyRows<Row>] extends [true, true]
  ? [LineLengths<Row[number]>] extends [infer Length extends number]
    ? VectorOf<ReadonlyShaped<BelowTuples<Row[number], MaxTypeDepth>, [Length]>, Row['length']>
    : Row
  : Row;

type HasManyRows<Row> = Row extends LongTuple ? (Row extends Record<MaxVisitedRows, unknown> ? true : false) : true;

type LineLengths<Entry> = Entry extends readonly Primitive[]
  ? Entry extends unknown[]
    ? false
    : IsPlainTuple<Entry> extends true
      ? Entry['length']
      : false
  : false;

// Its keys are asked for, since to compare a tuple with another type the compiler would compare their methods.
type IsPlainTuple<Entry> = '0' extends keyof Entry
  ? Entry extends readonly unknown[]
    ? [Extract<SpecialKey, keyof Entry>] extends [never]
      ? true
      : false
    : false
  : false;

type SpecialKey = `${MaxTupleEntries}` | typeof scalarTrait | typeof containerTrait;
