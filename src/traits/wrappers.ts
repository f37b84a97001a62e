import { checkRank } from '../core.js';
import { rejectArgument, type ShapeMismatch } from '../errors.js';
import type { AnyValue } from '../inference/any-value.js';
import type { Gate, OnceKnown } from '../inference/gate.js';
import type { Hint } from '../inference/hint.js';
import type { MaxTypeDepth } from '../limits.js';
import { hasMethod, isObject } from './members.js';
import type { Decrement, Entry, Rows } from './rows.js';
import { containerTrait, loopRank } from './symbols.js';

/**
 * A wrapper as a parameter type sees it: by its items alone.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * const letters: WrapperOf<string> = asContainer('cat');
 * ```
 */
// With a `value`, the compiler would take `unknown` as the context of the literal in `f(asScalar([3, 4]))`.
export interface WrapperOf<Item> {
  readonly [loopRank]: number;
  /** Never present. */
  readonly '~items'?: [Item];
}

/** What `asScalar` and `asContainer` have in common. */
export interface Wrapper<Item = unknown> extends WrapperOf<Item> {
  readonly value: unknown;
}

/**
 * A value that is not to be looped over. {@link asScalar} makes one.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Whole = ShapeOf<AsScalar<number[]>>; // type: []
 * ```
 */
export interface AsScalar<T> extends Wrapper<T> {
  readonly [loopRank]: 0;
  readonly value: Unwrapped<T>;
}

/**
 * A value that is to be looped over along exactly `Rank` axes. {@link asContainer} makes one.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * type Row = ElementOf<AsContainer<number[][], 1>>; // type: number[]
 * ```
 */
export interface AsContainer<T, Rank extends number = 1> extends Wrapper<
  ItemsBelow<T, Rank> extends infer Item ? Item : never
> {
  readonly [loopRank]: Rank;
  readonly value: Unwrapped<T>;
}

/** A value without its wrapper. Wrappers never nest: a new one replaces the old. */
export type Unwrapped<T> = AnyValue extends T ? T : T extends Wrapper ? T['value'] : T;

/** What lies below `Rank` axes of a `T`. With a rank of `number`, what lies at any depth. */
export type ItemsBelow<T, Rank extends number, Depth extends unknown[] = []> = [T] extends [never]
  ? never
  : Depth['length'] extends MaxTypeDepth
    ? [Rank] extends [0]
      ? Unwrapped<T>
      : unknown
    : | (0 extends Rank ? Unwrapped<T> : never)
      | (Rank extends 0 ? never : ItemsBelow<Entry<Unwrapped<T>>, Decrement<Rank>, [...Depth, 0]>);

/**
 * At a call site: do not loop over `value`. The callee receives `value` itself.
 *
 * @signature `asScalar<T>(value: T): AsScalar<T>`
 * @param value - The value to keep whole.
 * @returns A wrapper that every function takes for one item.
 * @throws Nothing.
 * @category Traits
 *
 * @example
 * ```ts
 * const includes = lift((list: string[], word: string) => list.includes(word));
 * includes(asScalar(['a', 'b']), ['a', 'z']); // type: [boolean, boolean] => [true, false]
 * ```
 */
export function asScalar<T extends Hint>(value: T): AsScalar<T> {
  return wrap(value, 0) as AsScalar<T>;
}

type OrOne<Rank> = Rank extends undefined ? 1 : Rank & number;

/** `true` if some `T` has `Rank` axes, which each entry of a tuple must have its share of. An empty array has any rank. */
export type CanOpen<T, Rank extends number> = [T] extends [never]
  ? true
  : 0 extends Rank
    ? true
    : true extends CanOpenRows<Rows<Unwrapped<T>>, Decrement<Rank>>
      ? true
      : false;

type CanOpenRows<Row, Rank extends number> = Row extends unknown[]
  ? Row extends [unknown, ...unknown[]]
    ? { [Index in keyof Row]: CanOpen<Row[Index], Rank> } extends true[]
      ? true
      : false
    : CanOpen<Row[number], Rank>
  : never;

/** The gate of `asContainer`. */
type RequireAxes<T, Rank extends number> = Gate<
  ShapeMismatch<`asContainer needs ${Rank} iterable axes; lower the rank`>
>[true extends CanOpen<T, Rank> ? 'passes' : OnceKnown<CanOpen<T, Rank>, 'fails'>];

/**
 * At a call site: loop over exactly `rank` axes of `value`; what lies below is an item. It opens a string or a `Map`,
 * and gives an empty array its rank.
 *
 * @signature `asContainer<T, Rank>(value: T, rank?: Rank): AsContainer<T, Rank>`
 * @param value - The value to loop over.
 * @param rank - How many axes to loop over; by default 1.
 * @returns A wrapper that every function takes for a container of that rank.
 * @throws `INVALID_ARGUMENT` if `rank` is not a whole number from 0 to 32.
 * @category Traits
 *
 * @example
 * ```ts
 * const code = lift((letter: string) => letter.charCodeAt(0));
 * code(asContainer('ab')); // type: number[] => [97, 98]
 * shapeOf(asContainer([], 2)); // => [0, 0]
 * ```
 */
export function asContainer<T extends Hint, Rank extends number | undefined = 1>(
  this: RequireAxes<T, OrOne<Rank>>,
  ...args: [value: T] | [value: T, rank: Rank]
): AsContainer<T, NoInfer<OrOne<Rank>>>;
export function asContainer(value: unknown, rank: number = 1): Wrapper {
  checkRank(rank);
  const isIterable = Array.isArray(value) || hasMethod(value, Symbol.iterator);
  if (rank > 0 && !isIterable && !hasMethod(value, containerTrait) && !isWrapper(value)) {
    rejectArgument('the value', value, 'an iterable or a view');
  }
  return wrap(value, rank);
}

function wrap(value: unknown, rank: number): Wrapper {
  return { [loopRank]: rank, value: isWrapper(value) ? value.value : value };
}

/** Whether a value came from `asScalar` or `asContainer`, of this copy of the package or another. */
export function isWrapper(value: unknown): value is Wrapper {
  return isObject(value) && typeof value[loopRank] === 'number';
}
