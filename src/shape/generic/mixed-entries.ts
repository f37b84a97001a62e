import type { After, InBox, IsAssignableNow, Unboxed } from '../../compiler/now.js';
import type { Nameless } from '../../compiler/tuning/nameless.js';
import type { AnyValue } from '../../inference/any-value.js';
import type { MaxTypeDepth } from '../../limits.js';
import type { IsRecursive } from '../../traits/open.js';
import type { Decrement, IsMappable } from '../../traits/rows.js';
import type { NestedArray, ReadonlyNestedArray, ReadonlyShaped } from '../../traits/shaped.js';
import type { PackedForm } from '../same-form.js';
import type { StandIn } from './stand-in.js';

/**
 * The boxes of an array's entries, given those of one entry. A constraint is followed one member at a time, but the
 * entries may each be another member. So unless a box covers the rest, it gives way to stand-ins in every form that they
 * have. In a `'fixed'` place the member is kept beside them.
 */
export type AllEntries<Boxes, Options, Places, All = Boxes> = Nameless<
  Boxes extends infer Each
    ? IsAssignableNow<Options, All, Each> extends true
      ? Each
      : InBox<
          | ('fixed' extends Places ? Unboxed<Each> : never)
          | AsWritableAs<All, Covering<Skeletons<All, Options>, Skeletons<Each, Options>, Options>, Options>
        >
    : never
>;

/** Stand-ins in the form of what one box of `All` holds. */
export type ReducedToForm<Each, All, Options> = AsWritableAs<All, Skeletons<Each, Options>, Options>;

// An array that needs no change is not copied, so a result must not claim that a read-only one is mutable.
type AsWritableAs<Boxes, Nest, Key> =
  IsAssignableNow<Key, HoldsReadonly<Boxes>, false> extends true ? Nest : ReadonlyNest<Nest>;

type HoldsReadonly<Boxes> = Boxes extends infer Each ? After<Each, IsReadonlyNest<Unboxed<Each>>> : never;

type IsReadonlyNest<T, Depth extends number = MaxTypeDepth> = AnyValue extends T
  ? true
  : T extends unknown[]
    ? Depth extends 0
      ? false
      : IsReadonlyNest<T[number], Decrement<Depth>> | false
    : T extends readonly unknown[]
      ? true
      : false;

type ReadonlyNest<Nest> = Nest extends unknown[]
  ? IsRecursive<Nest> extends true
    ? ReadonlyShaped<ReadonlyNestedArray<StandIn>, [Nest['length']]>
    : IsMappable<Nest> extends true
      ? { readonly [Index in keyof Nest]: ReadonlyNest<Nest[Index]> }
      : ReadonlyShaped<ReadonlyNest<Nest[number]>, [Nest['length']]>
  : Nest;

type Covering<Nests, Candidate, Key> =
  IsAssignableNow<Key, Nests, Candidate> extends true ? Candidate : AnyOfRanks<Nests, Key>;

type Skeletons<Boxes, Options> = Nameless<
  Boxes extends infer Each ? PackedForm<Unboxed<Each>, StandIn, Options, false> : never
>;

/** The nested stand-ins that cover these skeletons, found by trying each low rank: first with even rows, then ragged. */
type AnyOfRanks<Nests, Key, Candidates = [EvenRanks, RaggedMatrix, StandIn | RaggedMatrix[]]> = Candidates extends [
  infer Candidate,
  ...infer Wider,
]
  ? IsAssignableNow<Key, Nests, Candidate> extends true
    ? Needed<Candidate, Nests, Key>
    : AnyOfRanks<Nests, Key, Wider>
  : NestedArray<StandIn>;

type EvenRanks = StandIn | StandIn[] | StandIn[][] | StandIn[][][];

type RaggedMatrix = StandIn | (StandIn | StandIn[])[];

type Needed<Each, Nests, Key, All = Each> = Each extends unknown
  ? IsAssignableNow<Key, Nests, Exclude<All, Each>> extends true
    ? never
    : Each
  : never;
