import type { AnyValue } from '../inference/any-value.js';
import type { Option } from '../inference/optional.js';
import type { IsScalar } from './is-scalar.js';
import type { AsItem, GuardedBy, MayBeEmptyArray } from './item.js';
import type { IsMappable } from './rows.js';
import type { VectorOf } from './shaped.js';
import type { AsScalar, Wrapper } from './wrappers.js';

/**
 * The rows of a container, with each empty array that `isItem` accepts beside other items marked as one. It is the twin
 * of the reader's `holdsOnlyItems`.
 */
export type WithEmptyItems<Row, Options> = Row extends unknown[]
  ? [] extends GuardedBy<Option<Options, 'isItem'>>
    ? [true, true] extends [IsOnlyAnAxis<Row[number], Options>, IsItem<Exclude<Row[number], readonly never[]>, Options>]
      ? Marking<Row, AreSureItems<Row, Options>, Options>
      : Row
    : Row
  : Row;

/** Whether a `T` may be an empty array that, on its own, is no item. */
type IsOnlyAnAxis<T, Options> = AnyValue extends T
  ? false
  : T extends unknown
    ? [MayBeEmptyArray<T>, IsScalar<T>] extends [true, false]
      ? [[]] extends AsItem<T, Options>
        ? false
        : true
      : false
    : never;

type IsItem<T, Options> = T extends Wrapper
  ? IsScalar<T>
  : Exclude<IsScalar<T>, false> | (false extends IsScalar<T> ? IsBoxed<AsItem<T, Options>> : never);

type IsBoxed<Verdict> = Verdict extends false ? false : true;

// Only a tuple is sure to hold the entries that its type names.
type AreSureItems<Row extends unknown[], Options> = number extends Row['length']
  ? false
  : false extends Option<Options, 'isItem'> | IsItem<Exclude<Row[number], readonly never[]>, Options>
    ? false
    : true;

type Marking<Row extends unknown[], IsSure, Options> =
  IsMappable<Row> extends true
    ? { [Index in keyof Row]: MarkedEntry<Row[Index], IsSure, Options> }
    : VectorOf<MarkedEntry<Row[number], false, Options>, Row['length']>;

type MarkedEntry<Entry, IsSure, Options> = Entry extends readonly never[]
  ? AsScalar<Entry> | (IsSure extends true ? never : Entry)
  : Entry | (IsOnlyAnAxis<Entry, Options> extends true ? AsScalar<[]> : never);
