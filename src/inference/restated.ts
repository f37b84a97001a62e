// Types that stand for their argument, restated so that the compiler sees what kind of type it is without exploring it.
import type { Shape } from '../core.js';
import type { ShapeMismatch } from '../errors.js';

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
