import type { InOneStep } from '../../compiler/bound.js';
import type { IsAssignableNow, Waiting, WaitingNow } from '../../compiler/now.js';
import type { TiedTo } from '../../compiler/staged.js';
import type { IsUnknown } from '../../compiler/unknown.js';
import type { Leaf, Open } from '../open.js';
import type { containerTrait, loopRank } from '../symbols.js';

/** Whether the constraints of `Parameters` make each a scalar. They are taken at their word, as declared types are. */
export type AreScalars<Key, Parameters> =
  IsAssignableNow<Key, IsOwnItem<InOneStep<Parameters>>, true> extends true ? true : AreMappedRecords<Key, Parameters>;

type AreMappedRecords<Key, Parameters> =
  IsAssignableNow<Key, Parameters, NoContainer> extends true
    ? IsAssignableNow<Key, EachIsRecord<Key, Parameters>, true>
    : false;

// One member must not answer for another, so each is asked apart, in a branch that the compiler takes for its constraint.
type EachIsRecord<Key, Parameter> = Parameter extends unknown
  ? IsAssignableNow<Key, IsOwnItem<InOneStep<Parameter>>, true> extends true
    ? true
    : IsMappedRecord<Key, Parameter>
  : never;

// A mapped type such as `Readonly<T>` has no constraint, but its members are known. One that has some, and neither an
// iterator nor a length, is a record; a type with any members at all is not assignable to the weak type in the last test.
type IsMappedRecord<Key, Parameter> =
  | IsAssignableNow<Key, IsConstrained<InOneStep<Parameter>>, true>
  | IsAssignableNow<Key, Parameter, { '~absent'?: never }> extends false
  ? true
  : false;

type NoContainer = object & { [Symbol.iterator]?: never; [containerTrait]?: never; [loopRank]?: never; length?: never };

type IsConstrained<T> = T extends infer Member ? (IsUnknown<Member> extends true ? false : true) : never;

/** `Then` if `T` is a scalar, by its constraint if it is generic. Any other generic `T` defers it. */
export type IfScalar<T, Then, Else> = [[IsOwnItem<T>]] extends [[infer _ extends true]] ? Then : Else;

/** Deferred, this has a constraint of `true` if that of `T` is a scalar. Without one, `Member` is `unknown`. */
type IsOwnItem<T> = T extends infer Member ? ([Open<Member, {}>] extends [Leaf<Member>] ? true : false) : never;

/**
 * The stage of a call whose deferred `Members` show what it waits for. It is early if that is only scalars, in places
 * that the computation `Allows`.
 */
// Without `NoInfer`, an annotation on a result could be taken for a call's options.
export type StageOf<Subject, Options, Members, Allows> = TiedTo<Subject, NoInfer<Decided<Options, Members, Allows>>>;

// As a conditional type of its own, it is decided afresh for each instantiation. Deferred, it is veiled.
type Decided<Options, Members, Allows> =
  StageFor<Options, WaitingNow<Options, Members>, Members, Allows> extends infer Stage
    ? Extract<Stage, 'exact' | 'early'>
    : never;

type StageFor<Key, Found, Otherwise, Allows> =
  Found extends Waiting<infer Parameters, infer Places>
    ? [Places] extends [Allows]
      ? AreScalars<Key, Parameters> extends true
        ? 'early'
        : Otherwise
      : Otherwise
    : 'exact';

/** The stage as things stand, which is `'bound'` where {@link StageOf} would be deferred. */
export type StageNow<Key, Members, Allows> = StageFor<Key, WaitingNow<Key, Members>, 'bound', Allows>;
