import type { AnyValue } from '../../inference/any-value.js';
import type { GuardedValues } from './guards.js';
import type { ToMatcher } from './matcher.js';

/**
 * The type of the values that a pattern matches, as a method's parameter has it.
 *
 * @category Dispatch
 *
 * @example
 * ```ts
 * const ids = arrayOf(either(Number, String));
 * type Ids = Matched<typeof ids>; // type: (number | string)[]
 * ```
 */
// As a conditional type of its own it keeps this name in a generic caller's declarations.
export type Matched<P> = P extends unknown ? MatchedBy<ToMatcher<P>> : never;

type MatchedBy<M> = M extends ['primitive' | 'opaque' | 'trait' | 'optIn', infer Value, ...unknown[]]
  ? Value
  : M extends ['class', unknown, infer Instance]
    ? Instance
    : M extends ['guard', infer Name extends keyof GuardedValues]
      ? GuardedValues[Name]
      : M extends ['arrayOf', infer Item]
        ? Matched<Item>[]
        : M extends ['tupleOf', ...infer Parts]
          ? { [K in keyof Parts]: Matched<Parts[K]> }
          : M extends ['where' | 'either', ...infer Parts]
            ? Matched<Parts[number]>
            : M extends ['both', ...infer Parts]
              ? MatchedByAll<Parts>
              : M extends ['Array' | 'containing', ...unknown[]]
                ? unknown[]
                : M extends ['Object']
                  ? object
                  : unknown;

type MatchedByAll<Parts> = Parts extends [infer First, ...infer Others]
  ? Narrow<Matched<First>, MatchedByAll<Others>>
  : unknown;

/** `A & B`, written as the narrower of the two where there is one: `Term[] & unknown[]` is awkward to use and to read. */
export type Narrow<A, B> = AnyValue extends A ? B : A extends B ? A : B extends A ? B : A & B;
