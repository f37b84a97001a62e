import type { IsIdentical, IsSameDeclaration } from '../../compiler/identity.js';
import { isObject } from '../../traits/members.js';
import { BUILT_IN_CLASSES, type Class, isIndexable } from './classes.js';
import { type Guards, GUARDS } from './guards.js';
import { rejectDefinition } from './invalid-definition.js';
import type { Pattern, PatternKind } from './pattern.js';

/** The one run-time form of every pattern. It is plain data, so that another copy of the package can read it. */
export interface Matcher {
  readonly kind: PatternKind | 'rest' | 'primitive' | 'class';
  readonly name: string;
  /** Ignores any argument after the first, so that array methods can call it. */
  readonly test: (value: unknown) => unknown;
  readonly parts: readonly Matcher[];
  /** The class or function that tells this pattern from others of its kind. */
  readonly source?: unknown;
  /** A class that every match is of or inherits from, and that `classIndexOf` can find. It saves tests. */
  readonly base?: Class | undefined;
}

/** Reads any pattern but `rest`, or throws. */
export function toMatcher(pattern: unknown): Matcher {
  if (typeof pattern === 'function') return guardMatcher(pattern) ?? classMatcher(pattern);
  const made = pattern as Matcher | undefined;
  if (made?.kind === 'rest') rejectDefinition(made, 'rest(…) only as the last pattern of a method');
  if (!made?.kind || !made.parts) rejectDefinition(pattern, 'a class or a pattern');
  return made;
}

function guardMatcher(pattern: Function): Matcher | undefined {
  for (const [name, guard] of Object.entries(GUARDS)) {
    if (guard === pattern) return atom('guard', name, pattern, (value) => pattern(value));
  }
  return undefined;
}

const PRIMITIVE_CLASSES: readonly Class[] = [Number, String, Boolean, BigInt, Symbol];

function classMatcher(type: Class): Matcher {
  if (!type.prototype) rejectDefinition(type, 'a class or a pattern (wrap a test in trait or where)');
  const { name } = type;
  if (PRIMITIVE_CLASSES.includes(type)) {
    const tag = name.toLowerCase();
    const base = BUILT_IN_CLASSES.includes(type) ? type : undefined;
    return atom('primitive', name, type, (value) => typeof value === tag, base);
  }
  // For `Object` and `Array`, `instanceof` would miss values from another realm.
  if (type === Object) return atom('class', name, type, isObject);
  const test = type === Array ? Array.isArray : (value: unknown): boolean => value instanceof type;
  return atom('class', name, type, test, isIndexable(type) ? type : undefined);
}

/** Whether a pattern is of one of these kinds. */
export function hasKind({ kind }: Matcher, ...kinds: Matcher['kind'][]): boolean {
  return kinds.includes(kind);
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

// The first condition spares the compiler from trying every guard while `P` is generic.
type GuardName<P, Name extends keyof Guards = keyof Guards> = P extends unknown
  ? Name extends unknown
    ? IsSameDeclaration<P, Guards[Name]> extends true
      ? Name
      : never
    : never
  : never;

type GuardMatcher<Name> = [Name] extends [never] ? ['opaque', unknown] : ['guard', Name];

/**
 * A generic class's prototype is `Box<any>`, which is right for matching; a method should see `Box<unknown>`. A built-in
 * constructor may inherit its last signature, as that of `TypeError` does, so the prototype is preferred otherwise.
 */
type InstanceOf<P, Prototype> = P extends abstract new (...args: never) => infer Instance
  ? [Prototype, Instance, IsIdentical<Prototype, Instance>] extends [Instance, Prototype, false]
    ? Instance
    : Prototype
  : Prototype;
