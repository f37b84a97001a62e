import type { Class } from './classes.js';
import { checkCallback, rejectDefinition } from './invalid-definition.js';
import type { Matched } from './matched-value.js';
import { type Matcher, toMatcher } from './matcher.js';
import type { Pattern, PatternLike } from './pattern.js';
import type { PatternPart } from './pattern-part.js';

/** Builds a pattern out of others. The result is `never` so that each caller can give it the type that it computes. */
function combine(
  kind: Matcher['kind'],
  parts: readonly Matcher[],
  test: Matcher['test'],
  base?: Class,
  source?: unknown,
): never {
  return { kind, name: `${kind}(${namesOf(parts)})`, test, parts, base, source } satisfies Matcher as never;
}

/** Patterns as messages list them. */
export function namesOf(patterns: readonly Matcher[]): string {
  return patterns.map(({ name }) => name).join(', ');
}

function toAlternatives(patterns: readonly unknown[]): Matcher[] {
  return patterns.length > 0 ? patterns.map(toMatcher) : rejectDefinition(patterns, 'at least one pattern');
}

const anythingMatcher: Matcher = { kind: 'anything', name: 'anything', test: () => true, parts: [] };

/**
 * Matches any one argument. Every other pattern is more specific.
 *
 * @category Dispatch
 *
 * @example
 * ```ts
 * const show = dispatch('show').method([anything], () => '?').method([Number], (n) => n.toFixed(1));
 * show(null); // => '?'
 * ```
 */
export const anything = anythingMatcher as Pattern<'anything', []>;

/**
 * Matches what `pattern` matches and `test` then accepts. Only the run time can check it, so a call's type includes
 * the less specific methods too.
 *
 * @signature `where<P>(pattern: P, test: (value: Matched<P>) => boolean): Pattern`
 * @param pattern - What the argument must match first.
 * @param test - Says whether such an argument is accepted.
 * @returns A pattern.
 * @throws `INVALID_METHOD` if `pattern` is no class or pattern, or `test` is no function.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const root = dispatch('root').method([Number], Math.sqrt).method([where(Number, (n) => n < 0)], () => null);
 * root(-4); // type: number | null => null
 * ```
 */
export function where<P extends PatternLike>(
  pattern: P,
  test: (value: Matched<P>) => boolean,
): Pattern<'where', [PatternPart<P>]> {
  const part = toMatcher(pattern);
  checkCallback(test, 'the test of where');
  return combine('where', [part], (value) => part.test(value) && test(value as Matched<P>), part.base, test);
}

/**
 * Matches what all of the patterns match. It is more specific than each, so it settles a tie between them.
 *
 * @signature `both(...patterns: PatternLike[]): Pattern`
 * @param patterns - What the argument must all match.
 * @returns A pattern.
 * @throws `INVALID_METHOD` if a part is no class or pattern.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const length = dispatch('length').method([both(isVector, arrayOf(Number))], (xs) => Math.hypot(...xs));
 * length([3, 4]); // => 5
 * ```
 */
export function both<Parts extends PatternLike[]>(
  ...patterns: Parts
): Pattern<'both', { [K in keyof Parts]: PatternPart<Parts[K]> }> {
  const parts = toAlternatives(patterns);
  const test = (value: unknown): boolean => {
    for (const part of parts) if (!part.test(value)) return false;
    return true;
  };
  return combine('both', parts, test, parts[0]?.base);
}

/**
 * Matches what any of the patterns matches. A smaller `either` is more specific than a larger one.
 *
 * @signature `either(...patterns: PatternLike[]): Pattern`
 * @param patterns - What the argument must match one of.
 * @returns A pattern.
 * @throws `INVALID_METHOD` if a part is no class or pattern.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const key = dispatch('key').method([either(Number, String)], (id) => `#${id}`);
 * key(7); // => '#7'
 * ```
 */
export function either<Parts extends PatternLike[]>(
  ...patterns: Parts
): Pattern<'either', { [K in keyof Parts]: PatternPart<Parts[K]> }> {
  const parts = toAlternatives(patterns);
  const test = (value: unknown): boolean => {
    for (const part of parts) if (part.test(value)) return true;
    return false;
  };
  return combine('either', parts, test);
}

/**
 * Matches what `pattern` does not.
 *
 * @signature `not(pattern: PatternLike): Pattern`
 * @param pattern - What the argument must not match.
 * @returns A pattern.
 * @throws `INVALID_METHOD` if `pattern` is no class or pattern.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const text = dispatch('text').method([String], (s) => s).method([not(String)], (x) => JSON.stringify(x));
 * text([1]); // => '[1]'
 * ```
 */
export function not<P extends PatternLike>(pattern: P): Pattern<'not', [PatternPart<P>]> {
  const part = toMatcher(pattern);
  return combine('not', [part], (value) => !part.test(value));
}

/**
 * Matches an array in which every element matches, so also `[]`. A hole reads as `undefined`.
 *
 * @signature `arrayOf(pattern: PatternLike): Pattern`
 * @param pattern - What every element must match.
 * @returns A pattern.
 * @throws `INVALID_METHOD` if `pattern` is no class or pattern.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const total = dispatch('total').method([arrayOf(Number)], (xs) => xs.reduce((sum, x) => sum + x, 0));
 * total([1, 2, 3]); // type: number => 6
 * ```
 */
export function arrayOf<P extends PatternLike>(pattern: P): Pattern<'arrayOf', [PatternPart<P>]> {
  const part = toMatcher(pattern);
  const fails = (item: unknown): boolean => !part.test(item);
  return combine('arrayOf', [part], (value) => Array.isArray(value) && !hasEntry(value, fails), Array);
}

/**
 * Matches an array in which some element matches, so never `[]`.
 *
 * @signature `containing(pattern: PatternLike): Pattern`
 * @param pattern - What some element must match.
 * @returns A pattern.
 * @throws `INVALID_METHOD` if `pattern` is no class or pattern.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const hasText = dispatch('hasText').method([Array], () => false).method([containing(String)], () => true);
 * hasText([1, 'two']); // => true
 * ```
 */
export function containing<P extends PatternLike>(pattern: P): Pattern<'containing', [PatternPart<P>]> {
  const part = toMatcher(pattern);
  return combine('containing', [part], (value) => Array.isArray(value) && hasEntry(value, part.test), Array);
}

/**
 * Matches an array with one element for each pattern, in order. `tupleOf()` matches `[]`.
 *
 * @signature `tupleOf(...patterns: PatternLike[]): Pattern`
 * @param patterns - What each element in turn must match.
 * @returns A pattern.
 * @throws `INVALID_METHOD` if a part is no class or pattern.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const entry = dispatch('entry').method([tupleOf(String, Number)], ([name, n]) => name.repeat(n));
 * entry(['ab', 2]); // => 'abab'
 * ```
 */
export function tupleOf<Parts extends PatternLike[]>(
  ...patterns: Parts
): Pattern<'tupleOf', { [K in keyof Parts]: PatternPart<Parts[K]> }> {
  const parts = patterns.map(toMatcher);
  const fails = (item: unknown, index: number): boolean => !parts[index]?.test(item);
  const test = (value: unknown): boolean =>
    Array.isArray(value) && value.length === parts.length && !hasEntry(value, fails);
  return combine('tupleOf', parts, test, Array);
}

/**
 * Last in a method's list, matches all remaining arguments, even none, if each matches `pattern`.
 *
 * @signature `rest(pattern: PatternLike): Pattern`
 * @param pattern - What each remaining argument must match.
 * @returns A pattern.
 * @throws `INVALID_METHOD` if `pattern` is no class or pattern.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const join = dispatch('join').method([String, rest(Number)], (separator, ...xs) => xs.join(separator));
 * join('-', 1, 2, 3); // => '1-2-3'
 * ```
 */
export function rest<P extends PatternLike>(pattern: P): Pattern<'rest', [PatternPart<P>]> {
  const part = toMatcher(pattern);
  return combine('rest', [part], part.test);
}

/** Like `some`, but it visits holes, and the array may have a method of that name or none. */
function hasEntry(array: unknown[], test: (entry: unknown, index: number) => unknown): boolean {
  const { findIndex } = Array.prototype;
  return (array.findIndex === findIndex ? array.findIndex(test) : findIndex.call(array, test)) >= 0;
}
