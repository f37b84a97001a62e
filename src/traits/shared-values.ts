import type { Primitive } from 'type-fest';
import type { AnyValue } from '../inference/any-value.js';
import type { MaxItemDepth } from '../limits.js';
import type { MayBe, Rows } from './rows.js';

/**
 * Whether some value may be both an `A` and a `B`; a union of verdicts. Objects are taken to be apart unless the members
 * of one are all among those of the other, as those of `Iterable<1>` are among those of `number[]`.
 */
export type MayShareValues<A, B, Depth extends unknown[] = []> = AnyValue extends A | B
  ? true
  : A extends B
    ? true
    : B extends A
      ? true
      : [Extract<A | B, Primitive>, AreAkin<A, B>] extends [never, true]
        ? [Extract<A | B, readonly unknown[]>, Depth['length']] extends [never, number] | [unknown, MaxItemDepth]
          ? true
          : RowsMayShare<Rows<A>, Rows<B>, [...Depth, 0]>
        : false;

type AreAkin<A, B> = [A & B] extends [never]
  ? false
  : [A | B] extends [readonly unknown[]]
    ? true
    : keyof A extends keyof B
      ? true
      : keyof B extends keyof A
        ? true
        : false;

// Two rows that may be empty share that value; but not at the top, where an empty array is offered to no guard.
type RowsMayShare<A, B, Depth extends unknown[]> = A extends unknown[]
  ? B extends unknown[]
    ? [MayBe<A['length'], 0>, MayBe<B['length'], 0>, Depth] extends [true, true, [0, 0, ...0[]]]
      ? true
      : false extends EntriesMayShare<A, B, Depth> | EntriesMayShare<B, A, Depth>
        ? false
        : true
    : never
  : never;

type EntriesMayShare<A extends unknown[], B extends unknown[], Depth extends unknown[]> = {
  [Index in keyof A]: true extends MayShareValues<A[Index], B[Index extends keyof B ? Index : number], Depth>
    ? true
    : false;
}[number];
