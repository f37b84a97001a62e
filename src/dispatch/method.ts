import type { IsIdentical } from '../compiler/identity.js';
import type { AnyValue } from '../inference/any-value.js';
import type { Gate, OnceKnown } from '../inference/gate.js';
import type { ParametersFor } from './method-parameters.js';
import { checkCallback, rejectDefinition } from './patterns/invalid-definition.js';
import { type Matcher, type ToMatcher, toMatcher } from './patterns/matcher.js';
import type { Pattern, PatternKind, PatternLike } from './patterns/pattern.js';
import type { PatternPart } from './patterns/pattern-part.js';

/**
 * One method of a {@link Dispatched} function, as the compiler knows it. It exists only as a type.
 *
 * @category Dispatch
 *
 * @example
 * ```ts
 * const half: Dispatched<Method<[NumberConstructor], (n: number) => number>> = dispatch('half').method([Number], (n) => n / 2);
 * half(3); // => 1.5
 * ```
 */
export interface Method<Patterns = unknown, Signature = unknown> {
  readonly patterns: Patterns;
  readonly signature: Signature;
}

/** One method at run time. */
export interface Definition {
  /** As written, `rest(…)` included. */
  readonly patterns: readonly Matcher[];
  /** The patterns before any `rest(…)`. */
  readonly fixed: readonly Matcher[];
  /** The pattern inside `rest(…)`. */
  readonly others: Matcher | undefined;
  readonly fn: (...args: unknown[]) => unknown;
}

/** The patterns of a method: `rest` may come last, and only there. */
export type PatternList = readonly PatternLike[] | readonly [...PatternLike[], Pattern<'rest'>];

/**
 * A `this` that refuses a bare type guard among the patterns. It fits the type of the library's own guards, and at run
 * time one written with `function` would pass for a class.
 */
export type RequirePatterns<Patterns extends PatternList> =
  Gate<'a type guard is no pattern; wrap it in trait(name, guard)'>[[StrayIn<Patterns[number]>] extends [never]
    ? 'passes'
    : OnceKnown<StrayIn<Patterns[number]>, 'fails'>];

/** The bare type guards in a pattern, at any depth. */
export type StrayIn<P> = P extends (...args: never) => unknown
  ? ToMatcher<P> extends ['opaque', infer Value]
    ? AnyValue extends Value
      ? P
      : never
    : never
  : P extends Pattern<Exclude<PatternKind, 'guard' | 'trait' | 'optIn'> | 'rest', infer Parts extends unknown[]>
    ? StrayIn<Parts[number]>
    : never;

/** Reads a method, or throws if it is written wrongly. */
export function define(name: string, list: readonly unknown[], fn: unknown): Definition {
  if (!Array.isArray(list)) rejectDefinition(list, `an array of patterns for ${name}`);
  checkCallback(fn, `a method of ${name}`);
  const last = list.at(-1) as Matcher | undefined;
  const others = last?.kind === 'rest' ? last.parts[0] : undefined;
  const fixed = Array.from(others ? list.slice(0, -1) : list, toMatcher);
  return { patterns: others ? [...fixed, last!] : fixed, fixed, others, fn: fn as Definition['fn'] };
}

/** The pattern for the argument at `index`, if the method takes that many. */
export function patternAt({ fixed, others }: Definition, index: number): Matcher | undefined {
  return fixed[index] ?? others;
}

/** Whether a method takes this many arguments. */
export function takes({ fixed, others }: Definition, count: number): boolean {
  return others ? count >= fixed.length : count === fixed.length;
}

/** The {@link Method} for a definition. Its parameters keep the names that `Fn` gave them, for signature help. */
export type MethodFor<Patterns extends readonly unknown[], Fn, This, Result> =
  WithNames<
    ParametersFor<Patterns>,
    Fn extends (...args: infer Named) => unknown ? Named : []
  > extends infer Args extends unknown[]
    ? unknown extends This
      ? Method<RecordedPatterns<Patterns>, (...args: Args) => Result>
      : Method<RecordedPatterns<Patterns>, (this: This, ...args: Args) => Result>
    : never;

/** A list of unknown length may match any call, and is sure of none. */
type RecordedPatterns<Patterns extends readonly unknown[]> = number extends Patterns['length']
  ? [Pattern<'rest', [Pattern]>]
  : { -readonly [K in keyof Patterns]: PatternPart<Patterns[K]> };

type WithNames<Args extends unknown[], Named extends unknown[]> =
  IsIdentical<Args, Named> extends true
    ? Named
    : number extends Args['length']
      ? Args
      : IsIdentical<Args['length'], Named['length']> extends true
        ? { [K in keyof Named]: Args[K & keyof Args] }
        : Args;
