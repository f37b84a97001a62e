import type { IsUnion, UnionToIntersection } from 'type-fest';
import type { CallTyping } from '../broadcast/result/call-typing.js';
import type { ShapeMismatch } from '../errors.js';
import type { Gate } from '../inference/gate.js';
import type { DispatchResult } from './dispatch-result.js';
import { define, type Method, type MethodFor, type PatternList, type RequirePatterns, type StrayIn } from './method.js';
import type { ParametersFor } from './method-parameters.js';
import { dispatcher } from './selection/dispatcher.js';
import type { CallVerdict, Resolve, Winners } from './selection/resolve.js';
import type { AreSamePatterns, Lookalikes } from './selection/same-patterns.js';
import { emptyTable, type Table, withMethod } from './selection/table.js';

/**
 * A function that calls the most specific of its `Methods`, a union of {@link Method}s. {@link dispatch} makes one.
 *
 * @category Dispatch
 *
 * @example
 * ```ts
 * const empty: Dispatched<never> = dispatch('size');
 * empty.method([String], (text) => text.length)('abc'); // => 3
 * ```
 */
// `in out` spares the compiler from working out the variance through every type below.
export interface Dispatched<in out Methods extends Method> {
  // One signature, so that a mistake is one error, which `this` carries.
  <const Args extends unknown[]>(
    this: ThisGate<Methods, Args>[CallVerdict<Resolve<Methods, Args>>],
    ...args: DispatchArguments<Methods, Args>
  ): DispatchResult<Methods, Args>;

  /**
   * Returns a new function that has this method too, instead of any with the same patterns. The parameters of `fn` are
   * inferred from the patterns.
   */
  method<const Patterns extends PatternList, Result, Fn, This = unknown>(
    this: RequirePatterns<Patterns>,
    patterns: Patterns,
    fn: ((this: This, ...args: ParametersFor<Patterns>) => Result) & Fn,
  ): Dispatched<WithMethod<Methods, Patterns, Fn, This, Result>>;

  /** Never set: it lets `lift` resolve each call. */
  readonly '~call'?: DispatchTyping<Methods>;
}

interface DispatchTyping<in out Methods extends Method> extends CallTyping {
  returned: DispatchResult<Methods, this['subject']>;
  fault: CallVerdict<Resolve<Methods, this['subject']>> extends 'fails' | 'ties'
    ? ShapeMismatch<'fn has no one method for these elements; add one, or change the arguments'>
    : never;
}

/**
 * The parameters of a {@link Dispatched} function, for a call with the arguments `Args`. The compiler shows it where a
 * higher-order function has kept the signature generic.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Half = Method<[NumberConstructor], (n: number) => number>;
 * type Accepted = DispatchArguments<Half, [number]>[0]; // type: number
 * ```
 */
// The first branch is never taken: it is where `Args` is inferred, whole. Inferring it beside the methods' parameters
// would lose members of a spread union.
export type DispatchArguments<Methods extends Method, Args extends unknown[]> = [Args] extends [never]
  ? Args
  : ArgumentsGate<Methods, Args>[CallVerdict<Resolve<Methods, Args>>];

/**
 * `Methods` after `method(patterns, fn)`, where `fn` is an `Fn` that takes a `This` and returns a `Result`.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Added = WithMethod<never, [DateConstructor], (date: Date) => 0, unknown, 0>;
 * type Patterns = Added['patterns']; // type: [DateConstructor]
 * ```
 */
// The condition waits while any pattern is generic, so that declarations show this name and not what it stands for.
export type WithMethod<Methods extends Method, Patterns extends PatternList, Fn, This, Result> = [
  StrayIn<Patterns[number]>,
] extends [unknown]
  ? Without<Methods, Patterns, Method<Lookalikes<Patterns>>> | MethodFor<Patterns, Fn, This, Result>
  : never;

type ParametersOf<M> =
  M extends Method<unknown, (this: never, ...args: infer Args extends unknown[]) => unknown> ? Args : never;

type ThisOf<M> =
  M extends Method<unknown, (this: infer This, ...args: never) => unknown>
    ? unknown extends This
      ? never
      : [This]
    : never;

// The quick test spares nearly every method the full comparison.
type Without<M, Patterns, Suspect> = M extends Suspect ? UnlessSame<M, Patterns> : M;

type UnlessSame<M, Patterns> =
  M extends Method<infer Old> ? (AreSamePatterns<Old, Patterns> extends true ? never : M) : never;

/** The gate on `this`, which carries the error. It has one more verdict than the others: the methods tie. */
interface ThisGate<Methods extends Method, Args> extends Gate<NoMethodFor<Args>, ThisFor<Methods, Args>> {
  ties: MethodsTieFor<Args>;
}

type ThisFor<Methods extends Method, Args> =
  UnionToIntersection<ThisOf<Winners<Resolve<Methods, Args>>>> extends [infer This] ? This : unknown;

/** Signature help lists a union of tuples one by one. It is also what stops `map`, which does not look at `this`. */
interface ArgumentsGate<Methods, Args extends unknown[]> extends Gate<
  ParametersOf<Methods> | Overfilled<ParametersOf<Methods>, Args>,
  ParametersOf<Methods> | Args
> {
  ties: ParametersOf<Methods>;
}

/** A lone tuple is an ordinary parameter list, to which `map` may add arguments, so it needs a second member. */
type Overfilled<Lists, Args extends unknown[]> = [IsUnion<Lists>, Lists] extends [false, infer Lone extends unknown[]]
  ? Args extends [...Lone, unknown, ...unknown[]]
    ? [NoMethodFor<Args>]
    : never
  : never;

interface NoMethodFor<Args> {
  readonly noMethodFor: Args;
}

interface MethodsTieFor<Args> {
  readonly methodsTieFor: Args;
}

/**
 * Starts a function that has no methods yet. A call runs the most specific method whose patterns match all of its
 * arguments, whatever the order of definition, and has the type of the methods that may run.
 *
 * @signature `dispatch(name: string): Dispatched<never>`
 * @param name - What errors and stack traces call the function.
 * @returns A function with no methods. Its `method` gives one that has another.
 * @throws Nothing. The new function throws `NO_METHOD` or `AMBIGUOUS_METHOD`, and its `method` throws `INVALID_METHOD`.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const size = dispatch('size')
 *   .method([Number], (n) => Math.abs(n))
 *   .method([arrayOf(Number)], (xs) => xs.map(Math.abs));
 * size(-2); // type: number => 2
 * size([-2, 3]); // type: number[] => [2, 3]
 * size('far'); // compile error: NoMethodFor<["far"]>
 * ```
 */
export function dispatch(name: string): Dispatched<never> {
  const from = (table: Table): unknown =>
    Object.assign(dispatcher(name, table), {
      method: (patterns: PatternList, fn: unknown) => from(withMethod(table, define(name, patterns, fn))),
    });
  return from(emptyTable()) as Dispatched<never>;
}
