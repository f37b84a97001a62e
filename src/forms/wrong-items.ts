import type { Primitive } from 'type-fest';
import type { ShapeMismatch } from '../errors.js';
import type { AnyValue } from '../inference/any-value.js';
import type { Option } from '../inference/optional.js';
import type { GuardedBy } from '../traits/item.js';
import type { Leaf, Open } from '../traits/open.js';

/** The members of `T` that would be looped over. */
export type TakenApart<T, Options> = AnyValue extends T
  ? never
  : T extends unknown
    ? [Open<T, Options>] extends [Leaf]
      ? never
      : T
    : never;

/**
 * The fault of an argument that does not hold `Item`s, as the type that gives the shortest useful error. `Items` is
 * what the function would get in their place.
 */
export type WrongItems<Given, Items, Item, Accepted, Options> = [TakenApart<Given, Options>] extends [never]
  ? [Given] extends [Primitive | Item]
    ? Accepted
    : Item
  : [Extract<TakenApart<Given, Options>, Readonly<Item>>] extends [never]
    ? Expected<Accepted, OrNesting<Complaint<Exclude<Items, Item>, Item>>>
    : ShapeMismatch<WantedWhole>;

type OrNesting<Message> = [Message] extends [never] ? 'the lengths or the nesting do not fit' : Message & string;

/** What is wrong with an element of type `Wrong`, where an `Item` is wanted. */
type Complaint<Wrong, Item> = Wrong extends Primitive
  ? `an element is ${KindOf<Wrong>}, which this function does not take`
  : [Extract<Item, Primitive | Iterable<unknown>>] extends [never]
    ? PropertyComplaint<Wrong, Item, keyof Item>
    : 'an element is an object that this function does not take';

type KindOf<Value> = Value extends null | undefined
  ? `${Value}`
  : Value extends string
    ? string extends Value
      ? 'a string'
      : `'${Value}'`
    : Value extends number
      ? 'a number'
      : Value extends boolean
        ? 'a boolean'
        : Value extends bigint
          ? 'a bigint'
          : 'a symbol';

type PropertyComplaint<Wrong, Item, Key extends keyof Item> = Key extends string
  ? Key extends keyof Wrong
    ? [Wrong[Key]] extends [Item[Key]]
      ? never
      : `the property '${Key}' of an element has the wrong type`
    : {} extends Pick<Item, Key>
      ? never
      : `an element lacks the property '${Key}'`
  : never;

/**
 * The options by which an argument is checked. An `isItem` whose type does not say what it accepts, as in a variable of
 * type `ItemOptions`, only may hand `fn` a container, so it is left out.
 */
export type CheckedUnder<Options> =
  unknown extends GuardedBy<Option<Options, 'isItem'>> ? WithoutGuard<Options> : Options;

type WithoutGuard<Options> = Options extends object ? Omit<Options, 'isItem'> : Options;

/** The message for a container that would be looped over, though it has the type of an item. */
export type WantedWhole = 'this would be taken apart, but the function wants it whole; use isItem or asScalar';

/**
 * Stands in a compile error for what a parameter accepts, and why a container's contents do not fit. No value has it.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * const count = degenerate((values: number[]) => values.length, 1);
 * count(['one', 'two']); // compile error: Expected<UpToRank<number, 1>, "an element is a string
 * ```
 */
// It is iterable so that completions work inside a literal, and no array so that the literal gets one error, not many.
export interface Expected<Accepted, Reason extends string = string>
  extends Iterable<Accepted extends readonly (infer Entry)[] ? Entry : never>, ShapeMismatch<Reason> {
  readonly expected: Accepted;
}
