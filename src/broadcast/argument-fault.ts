// What is wrong with one argument of a lifted or annotated function, apart from its lengths.
import type { After, InBox, IsDeferredNow } from '../compiler/now.js';
import type { ShapeMismatch } from '../errors.js';
import type { Nested } from '../forms/nested.js';
import type { Expected, TakenApart, WantedWhole, WrongItems } from '../forms/wrong-items.js';
import type { AnyValue } from '../inference/any-value.js';
import type { MaxTypeDepth } from '../limits.js';
import type { ElementOf, ItemsIn } from '../shape/element-of.js';
import type { BelowArrays } from '../shape/generic/stand-in.js';
import type { OfRanks } from '../shape/may-have-rank.js';
import type { IsPlainNow } from '../traits/generic/type-parameters.js';
import type { AsOptions } from '../traits/item-options.js';
import type { Leaf, Open } from '../traits/open.js';
import type { Decrement } from '../traits/rows.js';
import type { Wrapper } from '../traits/wrappers.js';

/** The type that refuses an `Argument` which does not hold `Element`s as its parameter wants them; else `Otherwise`. */
// The bound of the `infer` sees the constraint of a generic element.
export type ItemFault<Element, Argument, Accepted, Options, Otherwise> =
  After<Options, InBox<ItemsOfArgument<Argument, Options>>> extends [infer _ extends Element]
    ? Otherwise
    : IsWantedWhole<Element, Argument, Options> extends true
      ? ShapeMismatch<WantedWhole>
      : WrongItems<Argument, ItemsOfArgument<Argument, Options>, Element, Accepted, Options>;

type IsWantedWhole<Element, Argument, Options> = [Argument] extends [Nested<Element>]
  ? [TakenApart<Argument, Options>] extends [never]
    ? false
    : 0 extends 1 & ItemsIn<Argument, Options>
      ? false
      : true
  : false;

// Most arguments are plain, and need no stage.
type ItemsOfArgument<Argument, Options> =
  IsPlainNow<Options, Argument> extends true
    ? ItemsIn<Argument, Options>
    : OrBesideAny<ElementOf<Argument, AsOptions<Options>>, Argument, Options>;

// In the union of the items, one of type `any` would hide the others, as it does the key of a `[string, any]`.
type OrBesideAny<Items, Argument, Options> =
  IsDeferredNow<Options, Items> extends true
    ? Items
    : 0 extends 1 & Items
      ? ItemsBesideAny<Argument, Options, MaxTypeDepth>
      : Items;

type ItemsBesideAny<T, Options, Depth extends number> = 0 extends 1 & T
  ? never
  : T extends unknown
    ? [Open<T, Options>] extends [Leaf<infer Item>]
      ? Item
      : Depth extends 0
        ? never
        : EntriesBesideAny<Open<T, Options>, Options, Decrement<Depth>>
    : never;

type EntriesBesideAny<Opened, Options, Depth extends number> = Opened extends unknown[]
  ? { [Index in keyof Opened]: ItemsBesideAny<Opened[Index], Options, Depth> }[number]
  : never;

/** The type that refuses an `Argument` which is not plain arrays, or cannot have one of the `Ranks`; else `Otherwise`. */
export type ArraysFault<Argument, Ranks extends number, Accepted, Options, Otherwise> =
  true extends IsLoopedOver<BelowArrays<Argument>, Options>
    ? ShapeMismatch<'this function takes plain arrays only; convert the argument with Array.from'>
    : number extends Ranks
      ? Otherwise
      : [[OfRanks<Argument, Ranks, Options>], [Argument]] extends [[never], [readonly unknown[]]]
        ? Expected<Accepted, 'the argument is nested to another depth'>
        : [OfRanks<Argument, Ranks, Options>] extends [never]
          ? Accepted
          : Otherwise;

type IsLoopedOver<T, Options> = AnyValue extends T
  ? false
  : T extends Wrapper
    ? true
    : T extends unknown
      ? [Extract<Open<T, Options>, Leaf>] extends [never]
        ? true
        : false
      : never;
