// Staging for the types that take the members of a union one by one, and look no further than each one's first axis.
import type { IsUnknown } from 'type-fest';
import type { Bounded } from '../../inference/bound.js';
import type { Box, UnboxNow } from '../../inference/now.js';
import type { Computation, Run } from '../../inference/staged.js';
import type { Parameterized, ParameterizedSettings, ParametersIn } from './parameters.js';
import type { StageOf } from './stage.js';

/** A computation that is the union of its answers for each member of its subject. */
export interface MemberWise extends Computation {
  /** The answer for a subject that is one member. */
  member: unknown;
  /** The answer for a subject that is type parameters whose constraints are scalars. */
  scalars: unknown;
  /** The bound for a subject that is one type parameter, without looking into its constraint. */
  opaque: unknown;
  early: UnboxNow<
    this['options'],
    | BoxedMembers<this['self'], this['subject'], this['options'], this['detail']>
    | Box<BareAnswer<this['self'], this['subject'], this['options'], this['detail']>>
  >;
  bound: EachBound<this['self'], this['subject'], this['options'], this['detail']>;
}

/** The stage of a {@link MemberWise} computation. A bare type parameter is answered early only if it `Allows` that. */
export type MemberStage<Self, Subject, Options, Detail = [], Allows = 'entry'> = StageOf<
  Subject,
  Options,
  BoxedMembers<Self, Subject, Options, Detail> | ParameterizedSettings<Options, Detail>,
  Allows
>;

type BoxedMembers<Self, T, Options, Detail> = T extends infer Member
  ? Run<Self, 'member', Member, Options, Detail> extends infer Result
    ? [Result]
    : 'fixed'
  : 'entry';

type BareAnswer<Self, T, Options, Detail> = Run<
  Self,
  'scalars',
  ParametersIn<Options, Parameterized<T, 'entry', 0>>,
  Options,
  Detail
>;

// For a type parameter the compiler tries two constraints: this with `Member` as `unknown`, and this for each member of
// the parameter's own constraint. The first can still name the parameter.
type EachBound<Self, T, Options, Detail> = T extends infer Member
  ? IsUnknown<Member> extends true
    ? Run<Self, 'opaque', T, Options, Detail>
    : Bounded<Run<Self, 'member', Member, Options, Detail>, Run<Self, 'opaque', Member, Options, Detail>>
  : never;
