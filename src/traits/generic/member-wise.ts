// Staging for the types that take the members of a union one by one, and look no further than each one's first axis.
import type { InBox, UnboxNow } from '../../compiler/now.js';
import type { Computation, Run } from '../../compiler/staged.js';
import type { StageOf } from './stage-of.js';
import type { BareParameters, ParameterizedSettings } from './type-parameters.js';

/** A computation that is the union of its answers for each member of its subject. */
export interface MemberWise extends Computation {
  /** The answer for a subject that is one member. */
  member: unknown;
  /** The answer for a subject that is type parameters whose constraints are scalars. */
  scalars: unknown;
}

/** The early answer of a {@link MemberWise} computation: those for the members of `T`, less any that another covers. */
export type EachMemberNow<Self, T, Options, Detail> = UnboxNow<
  Options,
  BoxedMembers<Self, T, Options, Detail> | InBox<BareAnswer<Self, T, Options, Detail>>
>;

/** The stage of a {@link MemberWise} computation. A bare type parameter is answered early only if it `Allows` that. */
export type MemberStage<Self, Subject, Options, Detail = [], Allows = 'entry'> = StageOf<
  Subject,
  Options,
  MembersWaiting<Self, Subject, Options, Detail>,
  Allows
>;

/** A union with a deferred member for each thing that a {@link MemberWise} computation waits for. */
export type MembersWaiting<Self, T, Options, Detail> =
  BoxedMembers<Self, T, Options, Detail> | ParameterizedSettings<Options, Detail>;

type BoxedMembers<Self, T, Options, Detail> = T extends infer Member
  ? Run<Self, 'member', Member, Options, Detail> extends infer Result
    ? [Result]
    : 'fixed'
  : 'entry';

type BareAnswer<Self, T, Options, Detail> = Run<Self, 'scalars', BareParameters<T, Options>, Options, Detail>;
