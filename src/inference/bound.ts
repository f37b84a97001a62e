// A bound is what the compiler knows of a type that it has deferred. Left to itself it searches every branch for one,
// which is slow and can overflow its stack; each type here states the bound instead.
import type { Shape } from '../core.js';
import type { ShapeMismatch } from '../errors.js';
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

/** A mapped list, restated so that the compiler need not explore the type of its entries to see that it is a list. */
export type AsList<Mapped> = [Mapped] extends [infer List extends unknown[]] ? List : never;

/** `Candidate`, restated so that the compiler can see that it is a `T`, as a type predicate must be. */
// Going through `infer` keeps the compiler from exploring the whole of `Candidate` to see it.
export type AsSubtype<T, Candidate> = [Candidate] extends [infer Each] ? (Each extends T ? Each : T & Each) : never;

/**
 * `Outcome` itself. While it is generic the compiler knows only the bound of the `infer`, and so does not explore every
 * branch of the recursion in search of a constraint, which can overflow its stack.
 */
export type AsShapeOrMismatch<Outcome> = [Outcome] extends [infer Same extends Shape | ShapeMismatch] ? Same : never;

/**
 * A `T` that a conditional type is about to wait for. The constraint of an intersection is found in one step, where that
 * of a conditional type takes one for each link of a chain, and the compiler gives up after ten.
 */
export type InOneStep<T> = T & After<T, unknown>;

/** {@link InOneStep} for boxes. It keeps a union of them in one piece, so that a member that gives `never` drops out. */
export type Settle<Boxes> = After<Boxes, Boxes> & {};

/**
 * A conditional type that does not keep the name of its alias while it is deferred. To compare two by name, the compiler
 * first measures the alias's variance, which for a large recursion takes tens of thousands of instantiations.
 */
export type Nameless<Conditional> = Conditional;
