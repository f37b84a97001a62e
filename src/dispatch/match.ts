import type { Thawed } from '../traits/item.js';
import type { MayBe } from '../traits/rows.js';
import type { GuardAnswers } from './guards.js';
import type { MatchClass } from './match-class.js';
import type { ToMatcher } from './matcher.js';
import type { MayOverlap, NonObject } from './overlap.js';
import type { Unanimous, All, FromAnswer, Opposite, Some, Unsure } from './verdict.js';

/**
 * The verdict on whether values of type `T` match the pattern `P`: the twin of a matcher's `test`. `Known` holds the
 * instances of every class that the function's methods name.
 */
// The first condition spares the compiler from starting on the rest while `P` is generic.
export type Match<T, P, Known> = [P] extends [unknown]
  ? Unanimous<MatchMember<Informative<T>, ToMatcher<P>, Known>>
  : never;

/** `any` and `never`, which a cast leaves behind, say as little about a value as `unknown`. */
export type Informative<T> = unknown extends T ? unknown : [T] extends [never] ? unknown : T;

/** Distributes over the members of `T`, and over those of `M` for a pattern that was chosen at run time. */
type MatchMember<T, M, Known> = M extends ['anything']
  ? 'yes'
  : unknown extends T
    ? 'maybe'
    : T extends unknown
      ? M extends ['class', infer Prototype, infer Instance]
        ? MatchClass<T, Prototype, Instance, Known>
        : M extends ['primitive', infer Value]
          ? T extends Value
            ? 'yes'
            : Value extends T
              ? 'maybe'
              : 'no'
          : M extends ['guard', infer Name extends keyof GuardAnswers<T>]
            ? FromAnswer<GuardAnswers<T>[Name]>
            : M extends ['Array' | 'arrayOf' | 'containing' | 'tupleOf', ...unknown[]]
              ? MatchArray<T, M, Known>
              : M extends ['both', ...infer Parts]
                ? All<MatchEach<T, Parts, Known>>
                : M extends ['either', ...infer Parts]
                  ? Some<MatchEach<T, Parts, Known>>
                  : M extends ['where', infer Part]
                    ? Unsure<Match<T, Part, Known>>
                    : M extends ['not', infer Part]
                      ? Opposite<Match<T, Part, Known>>
                      : M extends ['trait', infer Value, unknown]
                        ? MatchType<T, Value>
                        : M extends ['optIn', infer Value, infer Implementers]
                          ? Some<Unsure<MatchType<T, Value>> | MatchImplementers<T, Implementers, Known>>
                          : M extends ['opaque', infer Value]
                            ? MatchOpaque<T, Value, Known>
                            : MatchObject<T>
      : never;

type MatchEach<T, Parts, Known> = Parts extends [infer First, ...infer Rest]
  ? Match<T, First, Known> | MatchEach<T, Rest, Known>
  : never;

type MatchImplementers<T, Classes, Known> = Classes extends unknown ? Match<T, Classes, Known> : never;

type MatchType<T, Value> = T extends Value
  ? 'yes'
  : Thawed<T> extends Value
    ? 'yes'
    : true extends MayOverlap<T, Value>
      ? 'maybe'
      : 'no';

type MatchOpaque<T, Value, Known> = unknown extends Value ? 'maybe' : Unsure<MatchClass<T, Value, Value, Known>>;

/** `{}` and `{ length: number }` extend `object`, and yet hold primitives. */
type MatchObject<T> = T extends NonObject ? 'no' : [Extract<NonObject, T>] extends [never] ? 'yes' : 'maybe';

type MatchArray<T, M, Known> = T extends readonly unknown[]
  ? M extends ['arrayOf', infer Item]
    ? MatchEvery<T, Item, Known>
    : M extends ['containing', infer Item]
      ? MatchSome<T, Item, Known>
      : M extends ['tupleOf', ...infer Parts]
        ? All<MatchLength<T, Parts['length']> | MatchInTurn<T, Parts, Known>>
        : 'yes'
  : T extends NonObject
    ? 'no'
    : true extends MayOverlap<T, never[]>
      ? 'maybe'
      : 'no';

/** The verdict on whether every element matches. Only an element that is sure to be there can rule it out. */
export type MatchEvery<T extends readonly unknown[], Item, Known> = T['length'] extends 0
  ? 'yes'
  : Match<T[number], Item, Known> extends 'yes'
    ? 'yes'
    : All<'maybe' | MatchPresent<T, Item, Known>>;

type MatchSome<T extends readonly unknown[], Item, Known> = T['length'] extends 0
  ? 'no'
  : Some<Unsure<Match<T[number], Item, Known>> | MatchPresent<T, Item, Known>>;

/** The verdicts on the elements that are neither optional nor part of a rest. */
type MatchPresent<T, Item, Known, Index = keyof T> = Index extends `${number}`
  ? T extends Record<Index, infer Element>
    ? Match<Element, Item, Known>
    : never
  : never;

type MatchLength<T extends readonly unknown[], Length extends number> = T['length'] extends Length
  ? 'yes'
  : true extends MayBe<T['length'], Length>
    ? T extends Record<`${Length}`, unknown>
      ? 'no'
      : 'maybe'
    : 'no';

type MatchInTurn<
  T extends readonly unknown[],
  Parts,
  Known,
  K extends keyof Parts = keyof Parts,
> = K extends `${number}` ? Match<K extends keyof T ? T[K] : T[number], Parts[K], Known> : never;
