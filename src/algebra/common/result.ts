import type { After, InBox, IsAssignableNow, IsConditionalNow } from '../../compiler/now.js';
import type { Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { ReadyShape } from './generic/ready.js';

/**
 * Drops the failing members of a union of results, unless every member fails. `number[]` absorbs the others.
 *
 * A public shape type has the form `Work<…> extends infer Result ? … : never`. Being a conditional of its own, it
 * keeps its public name, in hovers and declaration files, while a generic argument defers it.
 */
export type FinishedShape<Result, All = Result> = Result extends ShapeMismatch
  ? [All] extends [ShapeMismatch]
    ? Result
    : never
  : number[] extends All
    ? number[]
    : Result extends infer _ extends Shape
      ? Result
      : ReadyShape<Result>;

/** `Result`, or a mismatch with this message if `Result` is `never`. */
export type OrMismatch<Result, Message extends string> = [Result] extends [never] ? ShapeMismatch<Message> : Result;

/** The members of a result that are shapes. */
// A plain `extends Shape` would stay deferred on `[M, N]`; the bound of an `infer` sees the bounds of `M` and `N`.
export type ShapesAmong<Result> = Result extends infer _ extends Shape ? Result : never;

/** The results for the members of a union, without the mismatches, unless every member fails. */
export type WithoutMismatches<Results> = [Results] extends [ShapeMismatch]
  ? Results
  : Results extends ShapeMismatch
    ? never
    : Results;

/**
 * As {@link RequireShape}, but it also refuses what it cannot decide, so a fault inside a generic function is an error on its
 * own line.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * const multiply = <A extends Shape, B extends Shape>(a: A, b: B & ProveShape<MatmulShape<A, B>>) => 'ok';
 * const chain = <M extends number, K extends number>(a: [M, K], b: [K, M]) => multiply(a, b);
 * const square = <M extends number, K extends number>(a: [M, K]) => multiply(a, a); // compile error: ProveShape<MatmulShape<[M, K], [M, K]>>
 * ```
 */
export type ProveShape<Result> =
  Decidable<{}, Result> extends infer Boxed ? (IsSureMismatch<Boxed> extends true ? Result : unknown) : never;

type IsSureMismatch<Boxed> =
  IsAssignableNow<Boxed, Boxed, [never]> extends true ? false : IsAssignableNow<Boxed, Boxed, [ShapeMismatch]>;

/**
 * As {@link ResolvedShape}, but a mismatch stays in sight. It is assignable to no shape of known rank, where `never` is
 * assignable to all, and later operations pass it on.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Good = CheckedShape<BroadcastShape<[[2, 1], [3]]>>; // type: [2, 3]
 * type Bad = CheckedShape<BroadcastShape<[[2], [3]]>>;
 * type Fits = Bad extends [number] ? true : false; // type: false
 * ```
 */
export type CheckedShape<Result> =
  Decidable<{}, Result> extends [infer Known]
    ? [[Known]] extends [[infer S extends Shape]]
      ? S
      : KeepingMismatch<Known>
    : never;

type KeepingMismatch<Result> = Result extends Shape ? Result : Shape & Result;

/** A result in a box, once no computation in it waits. A generic shape, such as `[...S, N]`, does not. */
type Decidable<Key, Result> = (
  IsGenericAnswer<Key, Result> extends true ? InBox<Result> : After<Result, InBox<Result>>
) extends infer Boxed
  ? Boxed
  : never;

type IsGenericAnswer<Key, Result> =
  IsConditionalNow<Key, Result> extends true ? false : IsAssignableNow<Key, Result, number | readonly unknown[]>;
