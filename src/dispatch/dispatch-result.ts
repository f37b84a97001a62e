import type { Primitive } from 'type-fest';
import type { Settle } from '../compiler/bound.js';
import type { Exactly } from '../compiler/identity.js';
import type { After, InBox, IsAssignableNow } from '../compiler/now.js';
import type { Answer, Computation, TiedTo } from '../compiler/staged.js';
import type { Veiled } from '../compiler/tuning/veiled.js';
import type { OnceKnown } from '../inference/gate.js';
import type { ByConstraint } from '../shape/generic/by-constraint.js';
import type { Method } from './method.js';
import type { ClassLike, Pattern } from './patterns/pattern.js';
import type { Resolve, Winners } from './selection/resolve.js';

/**
 * What a {@link Dispatched} function returns for arguments of the types `Args`: the union of the results of every
 * method that may run.
 *
 * @category Dispatch
 *
 * @example
 * ```ts
 * type Methods = Method<[NumberConstructor], (n: number) => 'number'> | Method<[StringConstructor], (s: string) => 'text'>;
 * type Result = DispatchResult<Methods, [string]>; // type: 'text'
 * ```
 */
// Where the call is known the answer comes straight from the condition, which spares a walk over all the methods.
export type DispatchResult<Methods extends Method, Args> =
  TiedTo<Args, Veiled<BoxedResult<Methods, Args>>> extends infer Known
    ? Known extends [infer Result]
      ? Result
      : Answer<FindResult, Known, Args, ByExactType, Methods>
    : never;

// While the call is deferred, `OnceKnown` may be `'generic'`, and so is not assignable to `true`.
type BoxedResult<Methods extends Method, Args> =
  IsAssignableNow<Methods, OnceKnown<Resolve<Methods, Args>, true>, true> extends true
    ? OnceResolved<Methods, Args>
    : OrElse<EarlyResult<Methods, Args>, OnceResolved<Methods, Args>>;

type OnceResolved<Methods extends Method, Args> = After<Resolve<Methods, Args>, InBox<ResultFor<Methods, Args>>>;

/** The box of a generic call's result where its constraints leave one method, whatever their subtypes; else `never`. */
type EarlyResult<Methods extends Method, Args> =
  | IsAssignableNow<Methods, Args, readonly Primitive[]>
  | IsAssignableNow<Methods, Methods, Method<readonly BlindToBrands[]>> extends true
  ? IfSoleWinner<Methods, WinnersByConstraint<Methods, Settle<ByConstraint<Args, After<Methods, ByExactType>>>>>
  : never;

/** The patterns that treat a branded primitive as a plain one. A user's guard may ask for the brand. */
type BlindToBrands = ClassLike | Pattern<'anything' | 'guard' | 'arrayOf' | 'containing' | 'tupleOf'>;

type IfSoleWinner<Candidate, AllWinners> = Candidate extends unknown
  ? IsAssignableNow<Candidate, AllWinners, Exactly<Candidate>> extends true
    ? InBox<ResultOf<Candidate>>
    : never
  : never;

type WinnersByConstraint<Methods extends Method, Boxes> = Boxes extends infer Each
  ? Each extends [infer Args]
    ? Exactly<Winners<Resolve<Methods, Args>>>
    : unknown
  : never;

interface FindResult extends Computation {
  name: 'FindResult';
  bound: ResultsByConstraint<Extract<this['detail'], Method>, Settle<ByConstraint<this['subject'], this['options']>>>;
}

/** Options under which a type parameter is replaced by its constraint, never by a stand-in: patterns tell scalars apart. */
type ByExactType = { isItem: (value: unknown) => value is unknown };

// A call that does not compile, or is still being typed, has no winner and shows every result.
// The bound on `Result` is what a generic caller sees where the constraints do not settle the call either.
type ResultFor<Methods extends Method, Args> =
  ResultOf<OrElse<Winners<Resolve<Methods, Args>>, Methods>> extends infer Result extends ResultOf<Methods>
    ? Result
    : never;

type ResultsByConstraint<Methods extends Method, Boxes> = Boxes extends infer Each
  ? Each extends [infer Args]
    ? ResultFor<Methods, Args>
    : ResultOf<Methods>
  : never;

type OrElse<Some, Otherwise> = [Some] extends [never] ? Otherwise : Some;

type ResultOf<M> = M extends Method<unknown, (this: never, ...args: never) => infer Result> ? Result : never;
