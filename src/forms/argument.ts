import type { Primitive } from 'type-fest';
import type { ShapeMismatch } from '../errors.js';
import type { Hint } from '../traits/hint.js';
import type { Leaf, Open } from '../traits/open.js';

/** The constraint on a call's inferred arguments. It rejects nothing, and gives each literal its context. */
export type Context<Expected extends unknown[]> = number extends Expected['length']
  ? EachContext<Expected>
  : [...EachContext<Expected>, ...unknown[]];

type EachContext<Expected extends unknown[]> = {
  [Index in keyof Expected]?: Hint<unknown extends Expected[Index] ? never : Expected[Index]>;
};

/**
 * The parameters `Judged`, for a call whose arguments are inferred as `Given`. `End` depends on `Given`, which defers
 * the condition until then. It always holds: the other branch is only where the compiler infers `Given`, which leaves
 * the first free to keep the author's parameter names and to put each error on its argument.
 */
export type CallParameters<
  Judged extends unknown[],
  End extends unknown[],
  Given extends unknown[],
  Expected extends unknown[],
> = [...Judged, ...End] extends infer List extends Context<Expected> ? List : Given;

/** Refuses more arguments than `List` has, where it has `Count`: in `xs.map(f)`, `f` would take the index for one. */
export type NoSurplus<List extends unknown[], Count, Given> = Given extends { [Index in keyof List]?: unknown }
  ? []
  : Required<List>['length'] extends Count
    ? [...surplus: ShapeMismatch<'too many arguments; in a callback such as map, write (x) => f(x)'>[]]
    : [];

/**
 * A parameter that is judged by its argument, `Given`. `Fault` is `never`, or a type that says what is wrong.
 *
 * A known argument meets one member of each table: `Accepted`, nothing, or its `Fault`. A generic one must meet every
 * member, which leaves `Accepted`, since `any` swallows the second table.
 */
export type Judge<Given, Accepted, Fault> = {
  usual: Accepted;
  unusual: unknown;
  wrong: unknown;
  generic: unknown;
}[Judgement<Given, Accepted, Fault>] &
  { usual: unknown; unusual: unknown; wrong: Fault; generic: any }[Judgement<Given, Accepted, Fault>];

// What is right though it is no `Accepted`, such as `asScalar(x)` or a union that only may fail, is `unusual`.
// Until the compiler has typed a callback among the arguments, each of them stands at its constraint, a `Hint`.
type Judgement<Given, Accepted, Fault> = [Fault] extends [unknown]
  ? Hint extends Given
    ? 'usual'
    : [Fault] extends [never]
      ? [Given] extends [Accepted]
        ? 'usual'
        : 'unusual'
      : 'wrong'
  : 'generic';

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
