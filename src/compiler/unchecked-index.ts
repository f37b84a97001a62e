import type { Nameless } from './tuning/nameless.js';

/**
 * `Fields[Key]`, for a `Fields` that is not declared to have the key. Proving that with a conditional type would wait for a
 * generic `Fields`, and its caller could not write the result as `Row['name']`.
 *
 * The compiler checks an index only where it is written. There `Choice` may still pick `any`, which has every key.
 *
 * ```ts
 * type Proved<Row> = Row extends { name: unknown } ? Row['name'] : never;
 * type Unchecked<Row> = UncheckedIndex<Row, 'name'>;
 *
 * const failing = <Row extends { name: string }>(row: Row): Proved<Row> => row.name; // compile error: not assignable
 * const fixed = <Row extends { name: string }>(row: Row): Unchecked<Row> => row.name;
 * ```
 */
export type UncheckedIndex<Fields, Key extends PropertyKey, Choice extends 0 | 1 = 0> = Nameless<
  [Fields, any][Choice][Key]
>;
