// Rewrites a type without its type parameters: a scalar one becomes a stand-in, and any other becomes its constraint.
//
// No type can read a constraint. But the constraint of a deferred conditional type is that type applied to each member
// of the constraint of what it waits for. So the result here may be deferred, and it is its own constraint that is the
// rewritten type. Results are boxed, `[Type]`, so that a union that is meant whole is not split.
import type { Settle } from '../../compiler/bound.js';
import type { Uninhabited } from '../../compiler/inhabited.js';
import type {
  After,
  InBox,
  IsAssignableNow,
  IsDeferredNow,
  IsNothingNow,
  Unboxed,
  UnboxNow,
  Waiting,
  WaitingNow,
  WithoutNow,
} from '../../compiler/now.js';
import type { Nameless } from '../../compiler/tuning/nameless.js';
import type { Shape } from '../../core.js';
import type { Option } from '../../inference/optional.js';
import type { MaxGenericPositions, MaxTupleLength, MaxTypeDepth } from '../../limits.js';
import type { KeepingOuterScalar } from '../../traits/generic/outer-scalar.js';
import type { AreScalars } from '../../traits/generic/stage-of.js';
import type { BareParameters, IsVague, Parameterized, PlaceUnder } from '../../traits/generic/type-parameters.js';
import type { WholeItems, WrappedValue } from '../../traits/generic/whole-items.js';
import type { GuardedBy } from '../../traits/item.js';
import type { WithAxesLeft } from '../../traits/open.js';
import type { Decrement } from '../../traits/rows.js';
import type { NestedArray, ReadonlyNestedArray } from '../../traits/shaped.js';
import type { loopRank } from '../../traits/symbols.js';
import type { View, Viewable } from '../../traits/view.js';
import type { Wrapper, WrapperOf } from '../../traits/wrappers.js';
import type { AllEntries, ReducedToForm } from './mixed-entries.js';
import type { ArrayLikeRow, StandIn } from './stand-in.js';

/** How one part of a type is to be read. */
interface PartReading<Options = unknown, Places = unknown, Depth extends number = number, Enclosing = unknown> {
  options: Options;
  places: Places;
  depth: Depth;
  /** The entries of the recursive container that this part is directly in, or `never`. */
  enclosing: Enclosing;
}

/** The boxes of the forms that a `T` may have. There is one box, at once, if all its type parameters are scalars. */
export type ByConstraint<T, Options, Places = never> = Rewritten<
  T,
  PartReading<IfGuarded<Options>, PlaceUnder<Options> | Places, MaxTypeDepth, never>
>;

// Options matter here only with `isItem`. Dropping the others lets calls on one value share a rewriting, which is cached.
type IfGuarded<Options> = PlaceUnder<Options> extends 'entry' ? {} : Options;

type Rewritten<T, How extends PartReading> = RewrittenFor<
  T,
  How,
  WaitingNow<How['options'], Parameterized<T, How['places']> | Uninhabited<T, How['places']>>
>;

type RewrittenFor<T, How extends PartReading, Found> =
  Found extends Waiting<infer Parameters, infer Places>
    ? ('fixed' extends Places ? false : AreScalars<How['options'], Parameters>) extends true
      ? InBox<UnboxNow<How['options'], EachMember<T, How>> | StandInIfBare<T, How['options']>>
      : EachMember<BareInOneStep<T, How['options'], How['places']>, How>
    : [T];

// Only the members that wait are changed: a container must stay as it is, to be recognised among its own entries.
type BareInOneStep<T, Key, Places, Bare = BareParameters<T, Key>> =
  IsNothingNow<Key, Bare> extends true
    ? T
    : IsAssignableNow<Key, T, Bare> extends true
      ? KeepingOuterScalar<Key, T, Places>
      : KeepingOuterScalar<Key, Bare, Places> | WithoutNow<Key, T, Bare>;

type StandInIfBare<T, Key> = IsDeferredNow<Key, T> extends true ? StandIn : never;

type EachMember<T, How extends PartReading> = Nameless<
  T extends infer Member
    ? WaitingNow<How['options'], Parameterized<Member, 'entry'>> extends false
      ? [Member]
      : How['depth'] extends 0
        ? [unknown]
        : After<Member, RewrittenContainer<Member, How>>
    : never
>;

type LevelBelow<How extends PartReading, Places = never, Enclosing = never> = PartReading<
  How['options'],
  How['places'] | Places,
  Decrement<How['depth']>,
  Enclosing
>;

type RewrittenContainer<T, How extends PartReading> = Nameless<
  T extends Wrapper
    ? RewrittenWrapper<T, How>
    : T extends WrapperOf<infer Item>
      ? InBox<WrapperOf<OrStandIn<Item, How['options']>>>
      : T extends Viewable<infer Element, infer S>
        ? ViewOf<OrStandIn<Element, How['options']>, S>
        : T extends readonly unknown[]
          ? RewrittenArray<T, How>
          : T extends Iterable<infer Entry> | ArrayLike<infer Entry>
            ? RewrittenCollection<T, Entry, How>
            : [unknown]
>;

type RewrittenWrapper<T extends Wrapper, How extends PartReading, Rank extends number = T[typeof loopRank]> = Nameless<
  false extends WholeItems<How['options'], T, How['places']>
    ? Rewrapped<Settle<Rewritten<T['value'], LevelBelow<How, 'fixed'>>>, Rewritten<Rank, LevelBelow<How, 'fixed'>>>
    : InBox<WithAxesLeft<OnStandIns<How['options'], WrappedValue<How['options'], T>, Rank>, Rank>>
>;

/** The value of a wrapper, with a stand-in for each generic item below `Rank` axes. */
type OnStandIns<Key, Value, Rank extends number> = Rank extends 0
  ? WaitingNow<Key, Parameterized<Value, 'entry'>> extends false
    ? Value
    : StandIn
  : RowsOnStandIns<Key, Value, Decrement<Rank>>;

type RowsOnStandIns<Key, Rows, Rank extends number> = Rows extends readonly unknown[]
  ? Rows extends readonly [unknown, ...unknown[]]
    ? { [Index in keyof Rows]: OnStandIns<Key, Rows[Index], Rank> }
    : ArrayLikeRow<Rows, OnStandIns<Key, Rows[number], Rank>>
  : Rows extends Iterable<infer Entry>
    ? Set<OnStandIns<Key, Entry, Rank>>
    : never;

// No array is also a typed array, but a guard leaves such an intersection for each class of them, and each would be rewritten.
type RewrittenArray<T extends readonly unknown[], How extends PartReading> = Nameless<
  'BYTES_PER_ELEMENT' extends keyof T ? never : RewrittenCollection<T, T[number], How>
>;

// This is an alias of its own to save work. Inside a true branch of `RewrittenContainer`, `T` would be known to be an array,
// and the compiler would check it against that and the tuples here together, method by method.
type RewrittenCollection<T, Entry, How extends PartReading> = Nameless<
  true extends UnboxNow<How['options'], MatchesAmong<Entry, T, How['options']>>
    ? RewrittenRecursion<T, Entry, How>
    : T extends readonly [] | readonly [unknown, ...unknown[]]
      ? EachPosition<T, LevelBelow<How>>
      : AroundEntries<
          T,
          Entry,
          RewrittenEntries<Entry, LevelBelow<How, IsVague<T, Entry> extends true ? 'fixed' : never>>,
          How
        >
>;

// The elements of a view are items, whatever their type.
type OrStandIn<Element, Key> = IsDeferredNow<Key, Element> extends true ? StandIn : Element;

// Only a shape that is generic as a whole is replaced: the shape types can work with generic lengths.
type ViewOf<Element, S> = S extends infer Lengths extends Shape ? [View<Element, Lengths>] : never;

type Rewrapped<Values, Ranks> = Values extends infer Value
  ? Ranks extends infer Rank
    ? [WithAxesLeft<Unboxed<Value>, Extract<Unboxed<Rank>, number> extends never ? number : Unboxed<Rank>>]
    : never
  : never;

type MatchesAmong<Entry, T, Key> = Entry extends unknown
  ? InBox<IsAssignableNow<Key, Entry, T> & IsAssignableNow<Key, T, Entry> & true>
  : never;

/** A container that is among its own entries nests the other entries to any depth, and so adds nothing when met again. */
type RewrittenRecursion<T, Entry, How extends PartReading> = Nameless<
  IsAssignableNow<How['options'], Entry, How['enclosing']> extends true
    ? never
    : AroundEntries<T, Entry, NestedIn<T, RewrittenEntries<Entry, LevelBelow<How, never, Entry>>>, How>
>;

type NestedIn<T, Boxes> = Boxes extends infer Each
  ? [T extends unknown[] ? NestedArray<Unboxed<Each>> : ReadonlyNestedArray<Unboxed<Each>>]
  : never;

/** A container of the kind of `T`, whose entries were `Entry`, around each of the rewritten entries. */
type AroundEntries<T, Entry, Boxes, How extends PartReading> = Nameless<
  Boxes extends infer Each ? [OfSameKind<T, Entry, Unboxed<Each>, How['options']>] : never
>;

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

/** The boxes of the entries of an array of `Entry`. */
type RewrittenEntries<Entry, How extends PartReading> = AllEntries<
  Rewritten<Entry, How>,
  How['options'],
  How['places']
>;

/** A tuple with each entry rewritten. Where they all share one type, their members do not multiply. */
type EachPosition<Row extends readonly unknown[], How extends PartReading> =
  true extends SharesOneType<Row, How>
    ? AroundEntries<Row, Row[number], RewrittenEntries<Row[number], How>, How>
    : KeepingReadonly<Row, RewrittenPositions<[...Row], How, IsFewArguments<Row, How>>>;

type SharesOneType<Row extends readonly unknown[], How extends PartReading> = `${MaxTupleLength}` extends keyof Row
  ? true
  : IsFewArguments<Row, How> extends true
    ? false
    : IsAssignableNow<How['options'], Row, readonly Row[0][]>;

// The members of the positions multiply, so they are followed one by one only in a short, outermost tuple.
type IsFewArguments<Row, How extends PartReading> = `${MaxGenericPositions}` extends keyof Row
  ? false
  : How['depth'] extends Decrement<MaxTypeDepth>
    ? true
    : false;

// Members of one form are kept apart under a guard that may accept anything, such as dispatch's: it can tell them apart.
type RewrittenPosition<T, How extends PartReading, ByMember> = ByMember extends false
  ? RewrittenEntries<T, How>
  : unknown extends GuardedBy<Option<How['options'], 'isItem'>>
    ? Rewritten<T, How>
    : FewForms<Rewritten<T, How>, T, How>;

/**
 * Tuning: the `Boxes` of a `T`, with each that is not alone reduced to its form. The boxes of a call's arguments multiply,
 * and a `Nested<number>` has one for each kind of container. Reduced, a set and an array of the same rank are one box.
 */
// `Rewritten<T, How>` is `Boxes` again, undistributed. Were it an argument, TypeScript 5.4 would walk it for each member.
type FewForms<Boxes, T, How extends PartReading, Options = How['options']> = Boxes extends infer Each
  ? true extends IsAssignableNow<Options, Rewritten<T, How>, Each> | IsAssignableNow<Options, Each, [Wrapper]>
    ? Each
    : InBox<ReducedToForm<Each, Rewritten<T, How>, Options>>
  : never;

type RewrittenPositions<Row, How extends PartReading, ByMember> = Row extends [infer First, ...infer Rest]
  ? Prepending<Settle<RewrittenPosition<First, How, ByMember>>, Settle<RewrittenPositions<Rest, How, ByMember>>>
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
