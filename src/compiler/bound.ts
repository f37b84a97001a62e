// A bound is what the compiler knows of a type that it has deferred. Left to itself it searches every branch for one,
// which is slow, often gives `unknown`, and can overflow its stack. Each type here states the bound instead.
import type { After } from './now.js';
import type { IsUnknown } from './unknown.js';

/**
 * Chooses between an answer and its bound, as in `Work<T> extends infer Result ? OrBound<Result, …> : never`. To find the
 * constraint of that while it is deferred, the compiler takes `Result` to be `unknown`, and so gets `Bound`.
 *
 * ```ts
 * type Plain<T> = T extends infer Result ? (Result extends 1 ? 'one' : Result) : never;
 * type Stated<T> = T extends infer Result ? OrBound<Result, Result extends 1 ? 'one' : Result, string> : never;
 *
 * const failing = <T>(x: Plain<T>): string => x; // compile error: not assignable to type 'string'
 * const fixed = <T>(x: Stated<T>): string => x;
 * ```
 */
// While it seeks a bound, the compiler would take both branches of a bare `unknown extends Result`.
export type OrBound<Result, Known, Bound> = IsUnknown<Result> extends true ? Bound : Known;

/**
 * `Work`, whose bound is `Wide` while it is generic. Nothing checks that the work fits it: that is your claim.
 *
 * ```ts
 * type Length<T> = [T] extends [{ length: infer Found }] ? Found : 0;
 *
 * const failing = <T>(x: Length<T>): number => x; // compile error: not assignable to type 'number'
 * const fixed = <T>(x: Bounded<Length<T>, number>): number => x;
 * ```
 */
export type Bounded<Work, Wide> = [Work] extends [infer Result] ? OrBound<Result, Result, Wide> : never;

/**
 * A `T` that a conditional type is about to wait for. The compiler follows a conditional type along a chain of constraints
 * one link at a time, and after ten it assumes a fit, right or wrong. It takes an intersection to the end in one step.
 *
 * ```ts
 * type IsText<T> = T extends infer Member ? (Member extends string ? true : false) : never;
 *
 * class Chain<A extends 1, B extends A, C extends B, D extends C, E extends D, F extends E, G extends F, H extends G, I extends H, J extends I> {
 *   failing = (x: IsAssignableNow<{}, IsText<J>, true>): false => x; // compile error: 'true' is not assignable
 *   fixed = (x: IsAssignableNow<{}, IsText<InOneStep<J>>, true>): false => x;
 * }
 * ```
 */
// The second part changes nothing, but is deferred, so the compiler cannot reduce the intersection to `T`.
export type InOneStep<T> = T & After<T, unknown>;

/**
 * A union of boxes that a conditional type is about to wait for, as one intersection: {@link InOneStep} for boxes. A member
 * whose constraint gives `never`, as a form that must fail does, then drops out. Taken alone it would give the widest answer,
 * since the compiler ignores a constraint of `never`.
 *
 * ```ts
 * type Result<Boxes> = Boxes extends infer Each ? (Each extends ['fails'] ? never : Unboxed<Each>) : never;
 *
 * const failing = <T extends ['fails']>(x: Result<T | [1]>): 1 => x; // compile error: not assignable to type '1'
 * const fixed = <T extends ['fails']>(x: Result<Settle<T | [1]>>): 1 => x;
 * ```
 */
// `After` makes one type of the union, which `& {}` would otherwise be distributed over.
export type Settle<Boxes> = After<Boxes, Boxes> & {};
