import type { AnyValue } from '../../inference/any-value.js';
import type { MaxTypeDepth } from '../../limits.js';
import type { IsRecursive } from '../../traits/open.js';
import type { Decrement, IsMappable } from '../../traits/rows.js';
import type { NestedArray, ReadonlyShaped, VectorOf } from '../../traits/shaped.js';
import type { ItemsIn } from '../element-of.js';

/** Takes the place of a type parameter that is a scalar, so that a computation has nothing to wait for. */
export interface StandIn {
  readonly '~standIn': true;
}

/** The answer that was computed for stand-ins, with `Elements` in their place. */
export type WithElements<Result, Elements, Depth extends number = MaxTypeDepth> = AnyValue extends Result
  ? Result
  : Result extends StandIn
    ? Elements
    : Result extends readonly unknown[]
      ? StandIn extends ItemsIn<Result, {}>
        ? RowWithElements<Result, Elements, Depth>
        : Result
      : Result;

type RowWithElements<Row extends readonly unknown[], Elements, Depth extends number> =
  HasNoEnd<Row, Depth> extends true
    ? ArrayLikeRow<
        Row,
        AnyValue extends Row[number] ? Row[number] : NestedArray<WithElements<BelowArrays<Row>, Elements>>
      >
    : IsMappable<Row> extends true
      ? { [Index in keyof Row]: WithElements<Row[Index], Elements, Decrement<Depth>> }
      : ArrayLikeRow<Row, WithElements<Row[number], Elements, Decrement<Depth>>>;

// An `unknown[][]` or an `object[][]` is among its own entries too, and yet has two axes that must be kept.
type HasNoEnd<Row extends readonly unknown[], Depth extends number> = Depth extends 0
  ? IsRecursive<Row>
  : [Row] extends [BelowArrays<Row>]
    ? false
    : IsRecursive<Row>;

/** What lies below the plain arrays of a `T`. */
export type BelowArrays<T, Depth extends number = MaxTypeDepth> = T extends readonly unknown[]
  ? Depth extends 0
    ? never
    : BelowArrays<T[number], Decrement<Depth>>
  : T;

/** An array of `Entry` with the length of `Row`, read-only if that is. */
export type ArrayLikeRow<Row extends { length: number }, Entry> = Row extends unknown[]
  ? VectorOf<Entry, Row['length']>
  : ReadonlyShaped<Entry, [Row['length']]>;
