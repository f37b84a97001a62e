import type { Primitive } from 'type-fest';
import type { ShapeMismatch } from '../errors.js';
import type { Leaf, Open } from '../traits/open.js';

/** The members of `T` that would be looped over. */
export type TakenApart<T, Options> = unknown extends T
  ? never
  : T extends unknown
    ? [Open<T, Options>] extends [Leaf]
      ? never
      : T
    : never;

/** The fault of an argument that does not hold `Item`s, as the type that gives the shortest useful error. */
export type WrongItems<Given, Item, Accepted, Options> = [TakenApart<Given, Options>] extends [never]
  ? [Given] extends [Primitive | Item]
    ? Accepted
    : Item
  : [Extract<TakenApart<Given, Options>, Readonly<Item>>] extends [never]
    ? Expected<Accepted>
    : ShapeMismatch<WantedWhole>;

/** The message for a container that would be looped over, though it has the type of an item. */
export type WantedWhole = 'this would be taken apart, but fn wants it whole; use isItem or asScalar';

/**
 * Stands in a compile error for what a parameter accepts, where a container holds something else. No value has it.
 *
 * @example
 * ```ts
 * const count = degenerate((values: number[]) => values.length, 1);
 * count(['one', 'two']); // compile error: Expected<UpToRank<number, 1>>
 * ```
 */
// It is iterable so that completions work inside a literal, and no array so that the literal gets one error, not many.
export interface Expected<Accepted> extends Iterable<Accepted extends readonly (infer Entry)[] ? Entry : never> {
  readonly expected: Accepted;
}
