import type { Option } from '../inference/optional.js';
import type { MaxItemDepth } from '../limits.js';
import type { HoldsAny } from './holds-any.js';
import type { MayBe } from './rows.js';
import type { MayShareValues } from './shared-values.js';

/** What a container becomes under `isItem`: `[Item]` where it passes, `false` where it does not, or either. */
export type AsItem<Container, Options> = ByGuard<Container, Option<Options, 'isItem'>, Option<Options, 'empty'>>;

type ByGuard<Container, Guard, Empty> = Guard extends (value: unknown) => value is infer Item
  ? [Item] extends [never]
    ? false
    : Container extends readonly never[]
      ? EmptyByGuard<Container, Item, Empty>
      : | FilledByGuard<Container, Item>
        | (MayBeEmptyArray<Container> extends true
            ? Uncovered<EmptyByGuard<[], Item, Empty>, FilledByGuard<Container, Item>>
            : never)
  : false;

type EmptyByGuard<Container, Item, Empty> = Empty extends 'cell' ? ([] extends Item ? [Container] : false) : false;

type Uncovered<Boxes, Others> = Boxes extends false | Others ? never : Boxes;

type FilledByGuard<Container, Item> =
  true extends HoldsAny<Container>
    ? false | [Container]
    : Container extends Item
      ? [Container]
      : WithoutReadonly<Container> extends Item
        ? [WithoutReadonly<Container>]
        : false | Overlap<Container, Item>;

/** Whether a `T` may be an empty plain array. */
export type MayBeEmptyArray<T> = true extends (
  T extends readonly unknown[] ? MayBe<T['length'], 0> : [] extends T ? true : false
)
  ? true
  : false;

/** `[]` if `isItem` would accept every `T` but for an empty plain array, which it may not be offered; else `never`. */
export type Unoffered<T, Options> = [Option<Options, 'isItem'>] extends [false]
  ? never
  : false extends AsItem<T, Options>
    ? never
    : [MayBeEmptyArray<T>, AsItem<[], Options>] extends [false, unknown] | [true, [unknown]]
      ? never
      : [];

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

/** The type of what a guard accepts. */
export type GuardedBy<Guard> = Guard extends (value: unknown) => value is infer Item ? Item : never;
