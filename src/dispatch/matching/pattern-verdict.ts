import type { AnyValue } from '../../inference/any-value.js';
import type { MaxTupleEntries } from '../../limits.js';
import type { WithoutReadonly } from '../../traits/item.js';
import type { MayBe } from '../../traits/rows.js';
import type { GuardAnswers } from '../patterns/guards.js';
import type { ToMatcher } from '../patterns/matcher.js';
import type { ClassVerdict } from './class-verdict.js';
import type { MayAlsoBe, NonObject } from './may-also-be.js';
import type { All, FromAnswer, Opposite, Some, Unanimous, Unsure } from './verdict.js';

/**
 * The verdict on whether values of type `T` match the pattern `P`: the twin of a matcher's `test`. `Known` holds the
 * instances of every class that the function's methods name.
 */
// The first condition spares the compiler from starting on the rest while `P` is generic.
export type PatternVerdict<T, P, Known> = [P] extends [unknown]
  ? Unanimous<MemberVerdict<Informative<T>, ToMatcher<P>, Known>>
  : never;

/** `any` and `never`, which a cast leaves behind, say as little about a value as `unknown`. */
export type Informative<T> = AnyValue extends T ? unknown : [T] extends [never] ? unknown : T;

/** Distributes over the members of `T`, and over those of `M` for a pattern that was chosen at run time. */
type MemberVerdict<T, M, Known> = M extends ['anything']
  ? 'yes'
  : AnyValue extends T
    ? 'maybe'
    : T extends unknown
      ? M extends ['class', infer Prototype, infer Instance]
        ? ClassVerdict<T, Prototype, Instance, Known>
        : M extends ['primitive', infer Value]
          ? T extends Value
            ? 'yes'
            : Value extends T
              ? 'maybe'
              : 'no'
          : M extends ['guard', infer Name extends keyof GuardAnswers<T>]
            ? FromAnswer<GuardAnswers<T>[Name]>
            : M extends ['Array' | 'arrayOf' | 'containing' | 'tupleOf', ...unknown[]]
              ? ArrayVerdict<T, M, Known>
              : M extends ['both', ...infer Parts]
                ? All<PartVerdicts<T, Parts, Known>>
                : M extends ['either', ...infer Parts]
                  ? Some<PartVerdicts<T, Parts, Known>>
                  : M extends ['where', infer Part]
                    ? Unsure<PatternVerdict<T, Part, Known>>
                    : M extends ['not', infer Part]
                      ? Opposite<PatternVerdict<T, Part, Known>>
                      : M extends ['trait', infer Value, unknown]
                        ? TypeVerdict<T, Value>
                        : M extends ['optIn', infer Value, infer Implementers]
                          ? Some<Unsure<TypeVerdict<T, Value>> | ImplementerVerdicts<T, Implementers, Known>>
                          : M extends ['opaque', infer Value]
                            ? OpaquePatternVerdict<T, Value, Known>
                            : ObjectVerdict<T>
      : never;

type PartVerdicts<T, Parts, Known> = Parts extends [infer First, ...infer Rest]
  ? PatternVerdict<T, First, Known> | PartVerdicts<T, Rest, Known>
  : never;

type ImplementerVerdicts<T, Classes, Known> = Classes extends unknown ? PatternVerdict<T, Classes, Known> : never;

type TypeVerdict<T, Value> = T extends Value
  ? 'yes'
  : WithoutReadonly<T> extends Value
    ? 'yes'
    : true extends MayAlsoBe<T, Value>
      ? 'maybe'
      : 'no';

type OpaquePatternVerdict<T, Value, Known> = AnyValue extends Value
  ? 'maybe'
  : Unsure<ClassVerdict<T, Value, Value, Known>>;

/** `{}` and `{ length: number }` extend `object`, and yet hold primitives. */
type ObjectVerdict<T> = T extends NonObject ? 'no' : [Extract<NonObject, T>] extends [never] ? 'yes' : 'maybe';

type ArrayVerdict<T, M, Known> = T extends readonly unknown[]
  ? M extends ['arrayOf', infer Item]
    ? EveryElementVerdict<T, Item, Known>
    : M extends ['containing', infer Item]
      ? SomeElementVerdict<T, Item, Known>
      : M extends ['tupleOf', ...infer Parts]
        ? All<LengthVerdict<T, Parts['length']> | PositionVerdicts<T, Parts, Known>>
        : 'yes'
  : T extends NonObject
    ? 'no'
    : true extends MayAlsoBe<T, never[]>
      ? 'maybe'
      : 'no';

/** The verdict on whether every element matches. Only an element that is sure to be there can rule it out. */
export type EveryElementVerdict<T extends readonly unknown[], Item, Known> = T['length'] extends 0
  ? 'yes'
  : PatternVerdict<T[number], Item, Known> extends 'yes'
    ? 'yes'
    : All<'maybe' | PresentElementVerdicts<T, Item, Known>>;

type SomeElementVerdict<T extends readonly unknown[], Item, Known> = T['length'] extends 0
  ? 'no'
  : Some<Unsure<PatternVerdict<T[number], Item, Known>> | PresentElementVerdicts<T, Item, Known>>;

/** The verdicts on the elements that are neither optional nor part of a rest. */
type PresentElementVerdicts<
  T,
  Item,
  Known,
  Index = T extends Record<MaxTupleEntries, unknown> ? '0' : keyof T,
> = Index extends `${number}`
  ? T extends Record<Index, infer Element>
    ? PatternVerdict<Element, Item, Known>
    : never
  : never;

type LengthVerdict<T extends readonly unknown[], Length extends number> = T['length'] extends Length
  ? 'yes'
  : true extends MayBe<T['length'], Length>
    ? T extends Record<`${Length}`, unknown>
      ? 'no'
      : 'maybe'
    : 'no';

type PositionVerdicts<
  T extends readonly unknown[],
  Parts,
  Known,
  K extends keyof Parts = keyof Parts,
> = K extends `${number}` ? PatternVerdict<K extends keyof T ? T[K] : T[number], Parts[K], Known> : never;
