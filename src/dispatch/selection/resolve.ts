import type { AnyValue } from '../../inference/any-value.js';
import type { OnceKnown } from '../../inference/gate.js';
import type { ClassesIn } from '../matching/class-verdict.js';
import type { EveryElementVerdict, Informative, PatternVerdict } from '../matching/pattern-verdict.js';
import type { All } from '../matching/verdict.js';
import type { Method } from '../method.js';
import type { Pattern } from '../patterns/pattern.js';
import type { MayBeMethodAtOrBelow } from './method-order.js';

/** A method that the arguments so far have not ruled out, with the patterns that remain and the verdict so far. */
interface Candidate<M = Method, Remaining = unknown, Verdict = unknown> {
  method: M;
  remaining: Remaining;
  verdict: Verdict;
}

/** Stands for methods that match where none can win. */
type Tied = 'tied';

/**
 * The candidates that may run for a call, and `Tied` where methods match but none can win.
 *
 * 1. Every method starts as a candidate.
 * 2. Each argument in turn drops the candidates that it cannot match. The members of a union go on separately; those
 *    that leave the same candidates share the work that follows, because the compiler caches it.
 * 3. A method runs only if it is below every other that matches, so one that is sure to match rules out all that cannot
 *    be below it.
 */
export type Resolve<Methods extends Method, Args> = Walk<Start<Methods>, Args, KnownClasses<Methods['patterns']>>;

type Start<M> = M extends Method<infer Patterns> ? Candidate<M, Patterns, 'yes'> : never;

type KnownClasses<Patterns> = Patterns extends readonly unknown[] ? ClassesIn<Patterns[number]> : never;

type Walk<Candidates extends Candidate, Args, Known> = [Candidates] extends [never]
  ? never
  : Args extends readonly unknown[]
    ? Candidates['remaining'] extends [Pattern<'rest'>]
      ? Decide<TakeAll<Candidates, Unpositioned<Args>, Known>>
      : Args extends readonly []
        ? Decide<TakeNone<Candidates>>
        : Args extends readonly [infer First, ...infer Others]
          ? | Branch<Candidates, Informative<First>, Others, Known>
            | (MayBeAbsent<First> extends true ? Decide<TakeNone<Candidates>> : never)
          : Decide<TakeNone<Candidates>> | Branch<Candidates, Informative<Args[0]>, AfterOptional<Args>, Known>
    : never;

/** The compiler spreads `[number, string?]` as two arguments, the second of them `string | undefined`. */
type MayBeAbsent<Arg> = AnyValue extends Arg
  ? false
  : [Arg] extends [undefined]
    ? false
    : [Extract<Arg, void>] extends [never]
      ? false
      : true;

/** Forgets the positions in a list if one of them may be absent, so that it rules no method out. */
type Unpositioned<Args extends readonly unknown[]> = true extends { [K in keyof Args]: MayBeAbsent<Args[K]> }[number]
  ? Args[number][]
  : Args;

/** What follows a first argument that is optional or spread. */
type AfterOptional<Args extends readonly unknown[]> = '0' extends keyof Args
  ? Args extends readonly [unknown?, ...infer Others]
    ? Others
    : never
  : Args[number][];

type Branch<Candidates, First, Others, Known> = First extends unknown
  ? Walk<TakeOne<Candidates, First, Known>, Others, Known>
  : never;

type TakeOne<C, Arg, Known> =
  C extends Candidate<infer M extends Method, infer Remaining, infer Verdict>
    ? Remaining extends [infer P, ...infer Later]
      ? [P] extends [Pattern<'rest', [infer Item]>]
        ? Keep<M, Remaining, All<Verdict | PatternVerdict<Arg, Item, Known>>>
        : Keep<M, Later, All<Verdict | PatternVerdict<Arg, P, Known>>>
      : never
    : never;

type TakeAll<C, Args extends readonly unknown[], Known> =
  C extends Candidate<infer M extends Method, [Pattern<'rest', [infer Item]>], infer Verdict>
    ? Keep<M, [], All<Verdict | EveryElementVerdict<Args, Item, Known>>>
    : never;

type TakeNone<C> = C extends { remaining: [] | [Pattern<'rest'>] } ? C : never;

type Keep<M extends Method, Remaining, Verdict> = Verdict extends 'no' ? never : Candidate<M, Remaining, Verdict>;

type Decide<Candidates> = [Candidates] extends [never] ? never : OrTie<Unbeaten<Candidates, SurePatterns<Candidates>>>;

type SurePatterns<C> = C extends Candidate<Method<infer Patterns>, unknown, 'yes'> ? Patterns : never;

type Unbeaten<C, Sure> =
  C extends Candidate<Method<infer Patterns>> ? (false extends AgainstEach<Patterns, Sure> ? never : C) : never;

type AgainstEach<Patterns, Sure> = Sure extends unknown ? MayBeMethodAtOrBelow<Patterns, Sure> : never;

type OrTie<Winners> = [Winners] extends [never] ? Tied : Winners;

/** The verdict of a call's gates, from what {@link Resolve} gave. */
export type CallVerdict<Resolved> = [Runnable<Resolved>] extends [never]
  ? Tied extends Resolved
    ? 'ties'
    : 'fails'
  : OnceKnown<Resolved, 'passes'>;

type Runnable<C> = C extends { verdict: 'yes' | 'maybe' } ? C : never;

/** The methods among what {@link Resolve} gave. */
export type Winners<Resolved> = Resolved extends { method: infer M } ? M : never;
