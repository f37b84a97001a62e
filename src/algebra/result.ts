import type { Shape } from '../core.js';
import type { ShapeMismatch } from '../errors.js';
import type { Gate, OnceKnown } from '../inference/gate.js';

/**
 * Drops the failing members of a union of results, unless every member fails. `number[]` absorbs the others.
 *
 * A public shape type has the form `Work<…> extends infer Result ? … : never`. Being a conditional of its own, it
 * keeps its public name, in hovers and declaration files, while a generic argument defers it.
 */
export type DropMismatches<Result, All = Result> = Result extends ShapeMismatch
  ? [All] extends [ShapeMismatch]
    ? Result
    : never
  : number[] extends All
    ? number[]
    : ResolvedShape<Result>;

/** `Result`, or a mismatch with this message if `Result` is `never`. */
export type OrMismatch<Result, Message extends string> = [Result] extends [never] ? ShapeMismatch<Message> : Result;

/**
 * The shape that a shape type gives, typed as a `Shape` even while it is generic. A mismatch gives `never`, since the
 * call throws.
 *
 * @example
 * ```ts
 * type Sum = ResolvedShape<BroadcastShape<[[2, 1], [3]]>>; // type: [2, 3]
 * ```
 */
// A plain `extends Shape` would stay deferred on `[M, N]`; the bound of an `infer` sees the bounds of `M` and `N`.
export type ResolvedShape<Result> = Result extends infer _ extends Shape ? Result : never;

/**
 * Turns a mismatch into a compile error that shows its message: intersect it with a parameter's type, or make it the
 * type of `this`. What only may fail compiles, and so does a generic caller.
 *
 * @example
 * ```ts
 * const add = <const A extends Shape, const B extends Shape>(a: A, b: B & RequireShape<BroadcastShape<[A, B]>>) => 'ok';
 * add([2, 3], [3]); // => 'ok'
 * add([3], [2]); // compile error: cannot broadcast [3] with [2]
 * ```
 */
export type RequireShape<Result> = Gate<Result>[[Result] extends [never]
  ? 'passes'
  : [Result] extends [ShapeMismatch]
    ? 'fails'
    : OnceKnown<Result, 'passes'>];
