import type { IsAny, IsUnknown } from 'type-fest';
import type { ElementOf } from '../shape/element-of.js';
import type { Hint } from '../traits/hint.js';
import type { ItemOptions, Option } from '../traits/item.js';
import type { HoldsAny } from '../traits/overlap.js';

/** A parameter that infers array literals as mutable tuples with widened elements. */
export type Inline<T> = T | (T & Hint);

/**
 * Chooses between an answer and its bound, as in `Work<T> extends infer Result ? OrBound<Result, …> : never`.
 *
 * While `T` is generic that conditional is deferred, and so keeps its public name. To find its bound, the compiler
 * takes `Result` to be `unknown` and gets `Bound`: a type that distributes over `T`, and so follows `T`'s own bound.
 */
// While it seeks a bound, the compiler would take both branches of a bare `unknown extends Result`.
export type OrBound<Result, Answer, Bound> = IsUnknown<Result> extends true ? Bound : Answer;

/** `Work`, whose bound is `Wide` while it is generic. That keeps the compiler from searching its branches for one. */
export type Bounded<Work, Wide> = [Work] extends [infer Result] ? OrBound<Result, Result, Wide> : never;

/** A bound on the elements of a `T` that can be found where `T` is arrays of a type parameter. */
export type ElementBound<T, Options extends ItemOptions | undefined> = [Option<Options, 'isItem'>] extends [undefined]
  ? BelowArrays<T>
  : unknown;

type BelowArrays<T, Depth extends unknown[] = []> = T extends readonly unknown[]
  ? Depth['length'] extends 4
    ? unknown
    : BelowArrays<T[number], [...Depth, 0]>
  : Bounded<ElementOf<T>, unknown>;

/** A union without the members that another member covers: `[string] | string[]` is `string[]`. */
export type Widest<Member, All = Member> = Member extends unknown
  ? true extends IsCovered<Member, All>
    ? never
    : Member
  : never;

type IsCovered<Member, Other> = Other extends Member ? false : WithoutAny<Member> extends Other ? true : false;

// An entry of type `any` is assignable to every type, which does not make every type cover it.
type WithoutAny<T, Depth extends unknown[] = []> =
  true extends HoldsAny<T, Depth>
    ? [T, IsAny<T>] extends [readonly unknown[], false]
      ? { [Index in keyof T]: WithoutAny<T[Index], [...Depth, 0]> }
      : unknown
    : T;
