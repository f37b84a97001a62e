// A bound is what the compiler knows of a type that it has deferred. Left to itself it searches every branch for one,
// which is slow and can overflow its stack; each type here states the bound instead.
import type { After } from './now.js';
import type { IsUnknown } from './unknown.js';

/**
 * Chooses between an answer and its bound, as in `Work<T> extends infer Result ? OrBound<Result, …> : never`. To find the
 * constraint of that while it is deferred, the compiler takes `Result` to be `unknown`, and so gets `Bound`.
 */
// While it seeks a bound, the compiler would take both branches of a bare `unknown extends Result`.
export type OrBound<Result, Known, Bound> = IsUnknown<Result> extends true ? Bound : Known;

/** `Work`, whose bound is `Wide` while it is generic. That keeps the compiler from searching its branches for one. */
export type Bounded<Work, Wide> = [Work] extends [infer Result] ? OrBound<Result, Result, Wide> : never;

/**
 * A `T` that a conditional type is about to wait for. The constraint of an intersection is found in one step, where that
 * of a conditional type takes one for each link of a chain, and the compiler gives up after ten.
 */
export type InOneStep<T> = T & After<T, unknown>;
