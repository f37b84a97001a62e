import { checkFunction, rejectArgument } from '../errors.js';
import type { Option } from '../inference/optional.js';
import type { MaxItemDepth } from '../limits.js';
import type { HoldsAny } from './holds-any.js';
import type { MayBe } from './rows.js';
import type { MayShareValues } from './shared-values.js';

/**
 * The options of every function that measures, converts or loops.
 *
 * @example
 * ```ts
 * const isBytes = (value: unknown): value is Uint8Array => value instanceof Uint8Array;
 * const options = { isItem: isBytes } satisfies ItemOptions;
 * shapeOf([new Uint8Array(4), new Uint8Array(9)], options); // type: [2] => [2]
 * ```
 */
export interface ItemOptions {
  /** A type guard: what passes it is one item. It is offered containers only, and never an empty plain array. */
  readonly isItem?: ((value: unknown) => value is unknown) | undefined;
  /** Replaces the caps on the elements of a result (100,000,000) and on the items read from an iterable (10,000,000). */
  readonly limit?: number | undefined;
}

/** What a container becomes under `isItem`: `[Item]` where it passes, `false` where it does not, or either. */
export type AsItem<Container, Options> = ByGuard<Container, Option<Options, 'isItem'>>;

type ByGuard<Container, Guard> = Guard extends (value: unknown) => value is infer Item
  ? [Item] extends [never]
    ? false
    : Container extends readonly []
      ? false
      : true extends HoldsAny<Container>
        ? false | [Container]
        : Container extends Item
          ? [Container]
          : WithoutReadonly<Container> extends Item
            ? [WithoutReadonly<Container>]
            : false | Overlap<Container, Item>
  : false;

/** `[]` if `isItem` would accept every `T` but for an empty plain array, which it is never offered; else `never`. */
export type Unoffered<T, Options> = [Option<Options, 'isItem'>] extends [false]
  ? never
  : false extends AsItem<T, Options>
    ? never
    : true extends (T extends readonly unknown[] ? MayBe<T['length'], 0> : [] extends T ? true : false)
      ? []
      : never;

/** A guard cannot see `readonly`, so it is ignored when a type is compared with the guard's. */
export type WithoutReadonly<T, Depth extends unknown[] = []> = Depth['length'] extends MaxItemDepth
  ? T
  : T extends readonly unknown[]
    ? { -readonly [Index in keyof T]: WithoutReadonly<T[Index], [...Depth, 0]> }
    : T;

/** The values that are both a `Container` and an `Item`, in a one-tuple; `never` if there are none. */
type Overlap<Container, Item> = Item extends Container
  ? [Item]
  : true extends MayShareValues<Container, Item>
    ? [Container & Item]
    : never;

/** Returns the options, or throws if one is malformed. A public function calls it once, and passes the result on whole. */
export function checkItemOptions<Options extends ItemOptions>(options: Options | undefined): Partial<Options> {
  const given: Partial<Options> = options ?? {};
  const { isItem, limit } = given;
  const isCount = typeof limit === 'number' && limit >= 0;
  if (limit !== undefined && !isCount) rejectArgument('limit', limit, 'a number from 0');
  if (isItem !== undefined) checkFunction('isItem', isItem);
  return given;
}

/** Options that a computation was handed, restated so that the compiler accepts them for options of any kind. */
export type AsOptions<Given> = [Given] extends [infer Options extends {} | undefined] ? Options : never;
