import type { IsIdentical } from './identity.js';
import type { Match } from './match.js';
import type { Matched, Narrow } from './matched.js';
import {
  checkFunction,
  type Matcher,
  type Pattern,
  type PatternKind,
  type PatternLike,
  type PatternPart,
  reject,
  type ToMatcher,
  toMatcher,
} from './matcher.js';
import { isAtOrBelow, type MayBeAtOrBelow } from './specificity.js';

/**
 * One method of a {@link Dispatched} function, as the compiler knows it. It exists only as a type.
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
 * time one written with `function` would pass for a class. The `any` lets generic patterns through.
 */
export type RequirePatterns<Patterns extends PatternList> = {
  valid: unknown;
  stray: 'a type guard is no pattern; wrap it in trait(name, guard)';
  open: any;
}[[StrayIn<Patterns[number]>] extends [never]
  ? 'valid'
  : [StrayIn<Patterns[number]>] extends [unknown]
    ? 'stray'
    : 'open'];

/** The bare type guards in a pattern, at any depth. */
export type StrayIn<P> = P extends (...args: never) => unknown
  ? ToMatcher<P> extends ['opaque', infer Value]
    ? unknown extends Value
      ? P
      : never
    : never
  : P extends Pattern<Exclude<PatternKind, 'guard' | 'trait' | 'optIn'> | 'rest', infer Parts extends unknown[]>
    ? StrayIn<Parts[number]>
    : never;

/** Reads a method, or throws if it is written wrongly. */
export function define(name: string, list: readonly unknown[], fn: unknown): Definition {
  if (!Array.isArray(list)) reject(list, `an array of patterns for ${name}`);
  checkFunction(fn, `a method of ${name}`);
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

/** Whether each pattern of `a` is at or below the one of `b` in the same place. */
export function isMethodAtOrBelow(a: Definition, b: Definition): boolean {
  return (
    (a.others ? !!b.others : takes(b, a.fixed.length)) &&
    (a.others && b.fixed.length > a.fixed.length ? b : a).patterns.every((_, index) =>
      isAtOrBelow(patternAt(a, index)!, patternAt(b, index)!),
    )
  );
}

/** Whether `a` wins over `b`. Of two lists that differ only in where `rest` starts, the longer does. */
export function beats(a: Definition, b: Definition): boolean {
  return isMethodAtOrBelow(a, b) && (a.fixed.length > b.fixed.length || !isMethodAtOrBelow(b, a));
}

/** Twin of {@link isMethodAtOrBelow}, on the patterns of two methods that both match a call. */
export type MayBeMethodAtOrBelow<As, Bs> = As extends [Pattern<'rest', [infer A]>]
  ? Bs extends [Pattern<'rest', [infer B]>]
    ? MayBeAtOrBelow<A, B>
    : Bs extends [infer B, ...infer OtherBs]
      ? MayBeAtOrBelow<A, B> extends true
        ? MayBeMethodAtOrBelow<As, OtherBs>
        : false
      : false
  : As extends [infer A, ...infer OtherAs]
    ? Bs extends [Pattern<'rest', [infer B]>]
      ? MayBeAtOrBelow<A, B> extends true
        ? MayBeMethodAtOrBelow<OtherAs, Bs>
        : false
      : Bs extends [infer B, ...infer OtherBs]
        ? MayBeAtOrBelow<A, B> extends true
          ? MayBeMethodAtOrBelow<OtherAs, OtherBs>
          : false
        : false
    : true;

/** The parameters that a method's patterns give it, within the `Declared` ones of an open function. */
// The bound of the `infer` shows that this is a list, so the compiler need not explore it to allow a rest parameter.
export type ParametersFor<Patterns, Declared extends readonly unknown[] = unknown[]> =
  FixedAndRest<Patterns, Declared> extends infer List extends unknown[] ? List : never;

type FixedAndRest<Patterns, Declared extends readonly unknown[]> = Patterns extends readonly [
  ...infer Fixed,
  Pattern<'rest', [infer Others]>,
]
  ? FixedParameters<Fixed, Declared> extends infer Leading extends unknown[]
    ? [...Leading, ...ParameterFor<After<Declared, Fixed>[number], Others>[]]
    : never
  : FixedParameters<Patterns, Declared>;

type After<Declared extends readonly unknown[], Fixed> = [Declared, Fixed] extends [
  readonly [unknown, ...infer Later],
  [unknown, ...infer LaterFixed],
]
  ? After<Later, LaterFixed>
  : Declared;

type FixedParameters<Patterns, Declared extends readonly unknown[]> = Patterns extends readonly [...infer Parts]
  ? { [K in keyof Parts]: ParameterFor<K extends keyof Declared ? Declared[K] : Declared[number], Parts[K]> }
  : never;

type ParameterFor<Declared, P> = unknown extends Declared
  ? Matched<P>
  : Declared extends unknown
    ? Match<Declared, P, never> extends 'no'
      ? never
      : Narrow<Declared, Matched<P>>
    : never;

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
