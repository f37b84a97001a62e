import type { IsRecursive } from '../../traits/open.js';
import type { IsMappable } from '../../traits/rows.js';
import type { NestedArray, ReadonlyShaped, VectorOf } from '../../traits/shaped.js';
import type { ItemsIn } from '../element-of.js';

/** Takes the place of a type parameter that is a scalar, so that a computation has nothing to wait for. */
export interface StandIn {
  readonly '~standIn': true;
}

/** The answer that was computed for stand-ins, with `Elements` in their place. */
export type WithElements<Result, Elements, IsInRecursion = false> = unknown extends Result
  ? Result
  : Result extends StandIn
    ? Elements
    : Result extends readonly unknown[]
      ? StandIn extends ItemsIn<Result, {}>
        ? RowWithElements<Result, Elements, IsInRecursion>
        : Result
      : Result;

type RowWithElements<Row extends readonly unknown[], Elements, IsInRecursion> =
  IsRecursive<Row> extends true
    ? IsInRecursion extends true
      ? never
      : VectorOf<NestedArray<WithElements<Row[number], Elements, true>>, Row['length']>
    : IsMappable<Row> extends true
      ? { [Index in keyof Row]: WithElements<Row[Index], Elements> }
      : ArrayLikeRow<Row, WithElements<Row[number], Elements>>;

/** An array of `Entry` with the length of `Row`, read-only if that is. */
export type ArrayLikeRow<Row extends readonly unknown[], Entry> = Row extends unknown[]
  ? VectorOf<Entry, Row['length']>
  : ReadonlyShaped<Entry, [Row['length']]>;
