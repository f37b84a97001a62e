import type { IsUnknown } from '../unknown.js';

/**
 * `Type`, hidden from the compiler while it is deferred. Its constraint is then `never`, which fits everything, so a check
 * passes without a search of its branches. Use it only where that check proves nothing, never on a value that a user holds.
 *
 * ```ts
 * type Work<T> = [T] extends [infer Found] ? Found : never;
 * type NeedsList<List extends unknown[]> = List;
 *
 * type failing<T extends unknown[]> = NeedsList<Work<T>>; // compile error: does not satisfy the constraint
 * type fixed<T extends unknown[]> = NeedsList<Veiled<Work<T>>>;
 * ```
 */
// In a constraint, `Known` is `unknown`.
export type Veiled<Type> = [Type] extends [infer Known] ? (IsUnknown<Known> extends true ? never : Known) : never;
