import type { ToMatcher } from './matcher.js';
import type { Pattern } from './pattern.js';

/**
 * A pattern as another pattern or a method records it. One of the library's guards goes by its name, because hovers and
 * declaration files would spell out its overloads.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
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
