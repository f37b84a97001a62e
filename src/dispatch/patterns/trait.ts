import { checkCallback, rejectDefinition } from './invalid-definition.js';
import { atom, hasKind, type Matcher, toMatcher } from './matcher.js';
import type { ClassLike, Pattern } from './pattern.js';

/**
 * A trait that classes opt in to. `Implementers` are those that the compiler saw do so; any other `T` may have.
 *
 * @category Dispatch
 *
 * @example
 * ```ts
 * const Sized: OptInTrait<{ size: number }> = trait<{ size: number }>('Sized');
 * Sized.name; // => 'Sized'
 * ```
 */
export interface OptInTrait<T, Implementers = never> extends Pattern<'optIn', [T, Implementers]> {
  /** Adds a class and its subclasses to this trait, and returns the trait. The class is not changed. */
  implement<C extends ClassLike>(type: C & Implements<C, T>): OptInTrait<T, Implementers | C>;
}

/** Asks for `T` of the prototype, or of the constructor's result where the prototype is not declared. */
type Implements<C, T> = C extends { readonly prototype: infer Prototype }
  ? unknown extends Prototype
    ? abstract new (...args: never) => T
    : { readonly prototype: T }
  : never;

/**
 * A pattern that matches what a type guard accepts. The guard is taken at its word, in both branches; for a test that
 * only some values of a type pass, use {@link where}.
 *
 * @signature `trait<T>(name: string, guard: (value: unknown) => value is T): Pattern`
 * @signature `trait<T>(name: string): OptInTrait<T>`
 * @param name - What errors call the trait.
 * @param guard - Accepts exactly the values of type `T`.
 * @returns A pattern. Without a guard, it matches the classes that are given to its `implement`.
 * @throws `INVALID_METHOD` if `guard` is no function.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const Nothing = trait('Nothing', (value): value is null | undefined => value == null);
 * dispatch('orZero').method([Nothing], () => 0).method([Number], (n) => n)(null); // => 0
 * ```
 */
export function trait<T, Name extends string = string>(
  name: Name,
  guard: (value: unknown) => value is T,
): Pattern<'trait', [T, Name]>;
/**
 * A pattern that matches instances of the classes given to its `implement`, which must have the members of `T`.
 *
 * @example
 * ```ts
 * const Sized = trait<{ size: number }>('Sized').implement(Set).implement(Map);
 * dispatch('count').method([Sized], (x) => x.size)(new Set([1, 2])); // type: number => 2
 * ```
 */
export function trait<T>(name: string): OptInTrait<T>;
export function trait(name: string, ...guards: Matcher['test'][]): unknown {
  if (typeof name !== 'string') rejectDefinition(name, 'the name of a trait');
  if (guards.length > 0) {
    const source = guards[0]!;
    checkCallback(source, `the guard of ${name}`);
    return atom('trait', name, source, (value) => source(value));
  }
  const classes: Matcher[] = [];
  const test = (value: unknown): boolean => {
    for (const type of classes) if (type.test(value)) return true;
    return false;
  };
  const optIn: Matcher & { implement(type: unknown): unknown } = {
    ...atom('optIn', name, test, test),
    implement(type) {
      const matcher = toMatcher(type);
      if (!hasKind(matcher, 'class', 'primitive')) rejectDefinition(type, `a class to implement ${name}`);
      classes.push(matcher);
      return optIn;
    },
  };
  return optIn;
}
