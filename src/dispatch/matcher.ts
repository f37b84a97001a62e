import { DispatchError } from '../errors.js';
import { isObject } from '../traits/protocols.js';
import { describe } from './describe.js';
import { GUARDS, type Guards } from './guards.js';
import type { IsSameDeclaration } from './identity.js';
import { BUILT_IN_SORTS, type Class, isSort } from './sort.js';

/** The functions that make a pattern; `optIn` is a trait without a guard. */
export type PatternKind =
  'anything' | 'guard' | 'trait' | 'optIn' | 'where' | 'both' | 'either' | 'not' | 'arrayOf' | 'containing' | 'tupleOf';

/**
 * What `arrayOf`, `either` and the other pattern functions return: `Kind` names the function, `Parts` what it was given.
 *
 * @example
 * ```ts
 * const numbers: Pattern<'arrayOf', [NumberConstructor]> = arrayOf(Number);
 * numbers.name; // => 'arrayOf(Number)'
 * ```
 */
export interface Pattern<Kind extends PatternKind | 'rest' = PatternKind, Parts = readonly unknown[]> {
  readonly kind: Kind;
  /** The pattern as error messages show it. */
  readonly name: string;
  /** Never set: it carries `Parts` for the compiler. */
  readonly '~parts'?: Parts;
}

/** A class, abstract or not. `NewableFunction` admits one whose constructor is private. */
export type ClassLike =
  (abstract new (...args: never) => unknown) | BigIntConstructor | SymbolConstructor | NewableFunction;

/**
 * Whatever can stand for one argument of a method: a class, one of the library's guards, or a {@link Pattern}.
 *
 * @example
 * ```ts
 * const oneOrList = <P extends PatternLike>(item: P) => either(item, arrayOf(item));
 * oneOrList(String).name; // => 'either(String, arrayOf(String))'
 * ```
 */
export type PatternLike = Pattern | ClassLike | Guards[keyof Guards];

/** The one run-time form of every pattern. It is plain data, so that another copy of the package can read it. */
export interface Matcher {
  readonly kind: PatternKind | 'rest' | 'primitive' | 'class';
  readonly name: string;
  /** Ignores any argument after the first, so that array methods can call it. */
  readonly test: (value: unknown) => unknown;
  readonly parts: readonly Matcher[];
  /** The class or function that tells this pattern from others of its kind. */
  readonly source?: unknown;
  /** The sort of value (see sort.ts) that every match is of, or inherits from, where one is known. It saves tests. */
  readonly base?: Class | undefined;
}

/** Throws for a method or pattern that was written wrongly. */
export function reject(value: unknown, wanted: string): never {
  throw new DispatchError('INVALID_METHOD', `expected ${wanted}, got ${describe(value)}`);
}

/** Throws unless `value` is a function. */
export function checkFunction(value: unknown, role: string): void {
  if (typeof value !== 'function') reject(value, `a function as ${role}`);
}

/** Reads any pattern but `rest`, or throws. */
export function toMatcher(pattern: unknown): Matcher {
  if (typeof pattern !== 'function') {
    const made = pattern as Matcher | undefined;
    if (made?.kind === 'rest') reject(made, 'rest(…) only as the last pattern of a method');
    return made?.parts && made.kind ? made : reject(pattern, 'a class or a pattern');
  }
  const guard = Object.entries(GUARDS).find(([, known]) => known === pattern);
  if (guard) return atom('guard', guard[0], pattern, (value) => pattern(value));
  if (!pattern.prototype) reject(pattern, 'a class or a pattern (wrap a test in trait or where)');

  const { name } = pattern;
  const tag = name.toLowerCase();
  if (([Number, String, Boolean, BigInt, Symbol] as Class[]).includes(pattern)) {
    return atom(
      'primitive',
      name,
      pattern,
      (value) => typeof value === tag,
      BUILT_IN_SORTS.find((sort) => sort === pattern),
    );
  }
  // For `Object` and `Array`, `instanceof` would miss values from another realm.
  if (pattern === Object) return atom('class', name, pattern, isObject);
  const test = pattern === Array ? Array.isArray : (value: unknown): boolean => value instanceof pattern;
  return atom('class', name, pattern, test, isSort(pattern) ? pattern : undefined);
}

/** A pattern that has no parts. */
export function atom(
  kind: Matcher['kind'],
  name: string,
  source: unknown,
  test: Matcher['test'],
  base?: Class,
): Matcher {
  return { kind, name, test, parts: [], base, source };
}

/**
 * Twin of {@link toMatcher}: a pattern as `[kind, ...parts]`. An `opaque` pattern has a type too wide to reason about,
 * such as `PatternLike` or `new () => Shape`; its part is what it matches at most.
 */
export type ToMatcher<P> =
  P extends Pattern<infer Kind, infer Parts extends readonly unknown[]>
    ? number extends Parts['length']
      ? ['opaque', unknown]
      : [Kind, ...Parts]
    : P extends NumberConstructor
      ? ['primitive', number]
      : P extends StringConstructor
        ? ['primitive', string]
        : P extends BooleanConstructor
          ? ['primitive', boolean]
          : P extends BigIntConstructor
            ? ['primitive', bigint]
            : P extends SymbolConstructor
              ? ['primitive', symbol]
              : IsSameDeclaration<P, ObjectConstructor> extends true
                ? ['Object']
                : IsSameDeclaration<P, ArrayConstructor> extends true
                  ? ['Array']
                  : P extends { readonly prototype: infer Prototype }
                    ? unknown extends Prototype
                      ? P extends abstract new (...args: never) => infer Instance
                        ? ['opaque', Instance]
                        : GuardMatcher<GuardName<P>>
                      : ['class', Prototype, InstanceOf<P, Prototype>]
                    : ['opaque', unknown];

/**
 * A pattern as another pattern or a method records it. One of the library's guards goes by its name, because hovers and
 * declaration files would spell out its overloads.
 *
 * @example
 * ```ts
 * type Guard = PatternPart<typeof isVector>; // type: Pattern<'guard', ['isVector']>
 * type Class = PatternPart<DateConstructor>; // type: DateConstructor
 * ```
 */
export type PatternPart<P> = P extends (...args: never) => boolean
  ? ToMatcher<P> extends ['guard', infer Name]
    ? Pattern<'guard', [Name]>
    : P
  : P;

// The first condition spares the compiler from trying every guard while `P` is generic.
type GuardName<P, Name extends keyof Guards = keyof Guards> = P extends unknown
  ? Name extends unknown
    ? IsSameDeclaration<P, Guards[Name]> extends true
      ? Name
      : never
    : never
  : never;

type GuardMatcher<Name> = [Name] extends [never] ? ['opaque', unknown] : ['guard', Name];

/** A generic class's prototype is `Box<any>`, which is right for matching; a method should see `Box<unknown>`. */
type InstanceOf<P, Prototype> = P extends abstract new (...args: never) => infer Instance
  ? Prototype extends Instance
    ? Instance
    : Prototype
  : Prototype;
