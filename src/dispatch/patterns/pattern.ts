import type { Guards } from './guards.js';

/** The functions that make a pattern; `optIn` is a trait without a guard. */
export type PatternKind =
  'anything' | 'guard' | 'trait' | 'optIn' | 'where' | 'both' | 'either' | 'not' | 'arrayOf' | 'containing' | 'tupleOf';

/**
 * What `arrayOf`, `either` and the other pattern functions return: `Kind` names the function, `Parts` what it was given.
 *
 * @category Dispatch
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
 * @category Dispatch
 *
 * @example
 * ```ts
 * const oneOrList = <P extends PatternLike>(item: P) => either(item, arrayOf(item));
 * oneOrList(String).name; // => 'either(String, arrayOf(String))'
 * ```
 */
export type PatternLike = Pattern | ClassLike | Guards[keyof Guards];
