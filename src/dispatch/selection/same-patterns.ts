import type { IsIdentical, IsSameDeclaration } from '../../compiler/identity.js';
import type { ToMatcher } from '../patterns/matcher.js';

/**
 * Whether two patterns are sure to be the same. The types of `where` and of an opt-in trait do not say which test or
 * trait they are, so those never are.
 */
type IsSamePattern<A, B> = false extends SameMatcher<ToMatcher<A>, ToMatcher<B>, A, B> ? false : true;

type SameMatcher<MA, MB, A, B> = MA extends ['where' | 'optIn' | 'opaque', ...unknown[]]
  ? false
  : MA extends [infer Kind, ...infer Parts]
    ? MB extends [Kind, ...infer Others]
      ? Kind extends 'both' | 'either'
        ? HasEach<Parts, Others> | HasEach<Others, Parts>
        : Kind extends 'not' | 'arrayOf' | 'containing' | 'tupleOf' | 'rest'
          ? AreSamePatterns<Parts, Others>
          : MA extends ['trait', unknown, infer Name]
            ? string extends Name
              ? false
              : IsIdentical<MA, MB>
            : Kind extends 'class'
              ? IsOneClass<A, B>
              : IsIdentical<MA, MB>
      : false
    : false;

/** Distributes, so that a class chosen at run time from a union is not even the same as itself. */
type IsOneClass<A, B> = A extends unknown ? (B extends unknown ? IsSameDeclaration<A, B> : never) : never;

type HasEach<Parts, Others> = Parts extends [infer First, ...infer Rest]
  ? Has<Others, First> | HasEach<Rest, Others>
  : true;

type Has<Parts, P> = Parts extends [infer First, ...infer Rest]
  ? IsSamePattern<First, P> extends true
    ? true
    : Has<Rest, P>
  : false;

/** Whether two lists are sure to hold the same patterns in the same order. */
export type AreSamePatterns<As, Bs> = [As, Bs] extends [
  readonly [infer A, ...infer OtherAs],
  readonly [infer B, ...infer OtherBs],
]
  ? IsSamePattern<A, B> extends true
    ? AreSamePatterns<OtherAs, OtherBs>
    : false
  : [As | Bs] extends [readonly []]
    ? true
    : false;

/** A type to which every list that has the same patterns as `Patterns` is assignable. */
export type Lookalikes<Patterns> = { readonly [Index in keyof Patterns]: Lookalike<Patterns[Index]> };

type Lookalike<P> =
  ToMatcher<P> extends [infer Kind, ...infer Parts]
    ? Kind extends 'where' | 'optIn' | 'opaque'
      ? never
      : Kind extends 'both' | 'either' | 'not' | 'arrayOf' | 'containing' | 'tupleOf' | 'rest'
        ? { readonly kind: Kind; readonly '~parts'?: readonly EachLookalike<Parts[number]>[] }
        : Kind extends 'guard'
          ? unknown
          : P
    : unknown;

type EachLookalike<P> = P extends unknown ? Lookalike<P> : never;
