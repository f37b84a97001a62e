// Rewrites a type without its type parameters: a scalar one becomes a stand-in, and any other becomes its constraint.
//
// No type can read a constraint. But the constraint of a deferred conditional type is that type applied to each member
// of the constraint of what it waits for. So the result here may be deferred, and it is its own constraint that is the
// rewritten type. Results are boxed, `[Type]`, so that a union that is meant whole is not split.
import type { Shape } from '../../core.js';
import type { Settle } from '../../inference/bound.js';
import type { After, Box, IsAssignableNow, UnboxNow, Waiting, WaitingNow } from '../../inference/now.js';
import type { MaxGenericPositions, MaxTypeDepth } from '../../limits.js';
import type { GuardedBy, IsVague, Parameterized, PlaceUnder } from '../../traits/generic/parameters.js';
import type { AreScalars } from '../../traits/generic/stage.js';
import type { Option } from '../../traits/item.js';
import type { WithAxesLeft } from '../../traits/open.js';
import type { Decrement } from '../../traits/rows.js';
import type { NestedArray, ReadonlyNestedArray } from '../../traits/shaped.js';
import type { loopRank } from '../../traits/symbols.js';
import type { View, Viewable } from '../../traits/view.js';
import type { Wrapper, WrapperOf } from '../../traits/wrappers.js';
import type { PackedForm } from '../same-form.js';
import type { ArrayLikeRow, StandIn } from './stand-in.js';

/** How one part of a type is to be read. */
interface Reading<Options = unknown, Places = unknown, Depth extends number = number, IsInRecursion = unknown> {
  options: Options;
  places: Places;
  depth: Depth;
  isInRecursion: IsInRecursion;
}

/** The boxes of the forms that a `T` may have. There is one box, at once, if all its type parameters are scalars. */
export type ByConstraint<T, Options> = Rewritten<T, Reading<Options, PlaceUnder<Options>, MaxTypeDepth, false>>;

type Rewritten<T, How extends Reading> = RewrittenFor<
  T,
  How,
  WaitingNow<How['options'], Parameterized<T, How['places']>>
>;

type RewrittenFor<T, How extends Reading, Found> =
  Found extends Waiting<infer Parameters, infer Places>
    ? ('fixed' extends Places ? false : AreScalars<How['options'], Parameters>) extends true
      ? Box<UnboxNow<How['options'], EachMember<T, How>> | StandInIfBare<T, How['options']>>
      : EachMember<T, How>
    : [T];

type StandInIfBare<T, Key> = WaitingNow<Key, Parameterized<T, 'entry', 0>> extends undefined ? never : StandIn;

type EachMember<T, How extends Reading> = T extends infer Member
  ? WaitingNow<How['options'], Parameterized<Member, 'entry'>> extends undefined
    ? [Member]
    : How['depth'] extends 0
      ? [unknown]
      : After<Member, Container<Member, How>>
  : never;

type Below<How extends Reading, Places = never, IsInRecursion = false> = Reading<
  How['options'],
  How['places'] | Places,
  Decrement<How['depth']>,
  IsInRecursion
>;

type Container<T, How extends Reading> = T extends Wrapper
  ? Rewrapped<Rewritten<T['value'], Below<How, 'fixed'>>, Rewritten<T[typeof loopRank], Below<How, 'fixed'>>>
  : T extends WrapperOf<infer Item>
    ? Box<WrapperOf<OrStandIn<Item, How['options']>>>
    : T extends Viewable<infer Element, infer S>
      ? ViewOf<OrStandIn<Element, How['options']>, S>
      : T extends Iterable<infer Entry> | ArrayLike<infer Entry>
        ? IsAssignableNow<How['options'], T, Entry> extends true
          ? Recursive<T, Entry, How>
          : T extends readonly [] | readonly [unknown, ...unknown[]]
            ? EachPosition<T, Below<How>>
            : AroundEntries<
                T,
                Entry,
                AllEntries<Rewritten<Entry, Below<How, IsVague<T, Entry> extends true ? 'fixed' : never>>, How>,
                How
              >
        : [unknown];

// The elements of a view are items, whatever their type.
type OrStandIn<Element, Key> =
  WaitingNow<Key, Parameterized<Element, 'entry', 0>> extends undefined ? Element : StandIn;

// Only a shape that is generic as a whole is replaced: the shape types can work with generic lengths.
type ViewOf<Element, S> = S extends infer Lengths extends Shape ? [View<Element, Lengths>] : never;

type Rewrapped<Values, Ranks> = Values extends infer Value
  ? Ranks extends infer Rank
    ? [WithAxesLeft<Unboxed<Value>, Extract<Unboxed<Rank>, number> extends never ? number : Unboxed<Rank>>]
    : never
  : never;

type Unboxed<Each> = Each extends [infer Contents] ? Contents : unknown;

/** A container that is among its own entries nests the other entries to any depth. */
type Recursive<T, Entry, How extends Reading> = How['isInRecursion'] extends true
  ? never
  : AroundEntries<T, Entry, NestedIn<T, AllEntries<Rewritten<Entry, Below<How, never, true>>, How>>, How>;

type NestedIn<T, Boxes> = Boxes extends infer Each
  ? [T extends unknown[] ? NestedArray<Unboxed<Each>> : ReadonlyNestedArray<Unboxed<Each>>]
  : never;

/** A container of the kind of `T`, whose entries were `Entry`, around each of the rewritten entries. */
type AroundEntries<T, Entry, Boxes, How extends Reading> = Boxes extends infer Each
  ? [OfSameKind<T, Entry, Unboxed<Each>, How['options']>]
  : never;

type OfSameKind<T, Old, Entry, Options> = T extends readonly unknown[]
  ? ArrayLikeRow<T, Entry>
  : MayGuardOtherKinds<Options> extends true
    ? unknown
    : T extends { next: Function }
      ? Generator<Entry>
      : IsVague<T, Old> extends false
        ? Set<Entry>
        : T extends Iterable<unknown>
          ? Iterable<Entry>
          : ArrayLike<Entry>;

// A container that is rewritten loses its class, which such a guard may look for.
type MayGuardOtherKinds<Options> = [GuardedBy<Option<Options, 'isItem'>>] extends [readonly unknown[] | ArrayBufferView]
  ? false
  : true;

/** A tuple with each entry rewritten. The choices multiply, so past the first few all entries share one type. */
type EachPosition<Row extends readonly unknown[], How extends Reading> = `${MaxGenericPositions}` extends keyof Row
  ? AroundEntries<Row, Row[number], AllEntries<Rewritten<Row[number], How>, How>, How>
  : KeepingReadonly<Row, Positions<[...Row], How>>;

type Positions<Row, How extends Reading> = Row extends [infer First, ...infer Rest]
  ? Prepending<Settle<Rewritten<First, How>>, Settle<Positions<Rest, How>>>
  : Row extends []
    ? [[]]
    : Rewritten<Row, How>;

type Prepending<Firsts, Rests> = Firsts extends infer First
  ? Rests extends infer Rest
    ? [[Unboxed<First>, ...(Unboxed<Rest> extends infer Others extends unknown[] ? Others : unknown[])]]
    : never
  : never;

type KeepingReadonly<Row, Boxes> = Row extends unknown[]
  ? Boxes
  : Boxes extends infer Each
    ? [Readonly<Unboxed<Each>>]
    : never;

/** The entries of an array may each take another of these forms, so a form stands alone only if it covers the rest. */
type AllEntries<Boxes, How extends Reading, All = Boxes> = Boxes extends infer Each
  ? IsAssignableNow<How['options'], All, Each> extends true
    ? Each
    : Box<Unboxed<Each> | AnyOfRanks<Skeletons<All, How['options']>, How['options']>>
  : never;

type Skeletons<Boxes, Options> = Boxes extends infer Each
  ? PackedForm<Unboxed<Each>, StandIn, Options, undefined>
  : never;

/** The nested stand-ins that cover these skeletons, found by trying each low rank. */
type AnyOfRanks<Nests, Key, Low = StandIn | StandIn[] | StandIn[][] | StandIn[][][]> =
  IsAssignableNow<Key, Nests, Low> extends true ? Needed<Low, Nests, Key> : NestedArray<StandIn>;

type Needed<Each, Nests, Key, All = Each> = Each extends unknown
  ? IsAssignableNow<Key, Nests, Exclude<All, Each>> extends true
    ? never
    : Each
  : never;
