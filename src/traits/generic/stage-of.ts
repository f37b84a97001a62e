import type { InOneStep } from '../../compiler/bound.js';
import type { After, IsAssignableNow, IsDeferredNow, Waiting, WaitingNow } from '../../compiler/now.js';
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

// In `Readonly<T> | U`, one member may be a record and the other not, so each is asked apart. The distribution stays deferred,
// and the compiler takes its branch, which is already answered, for its constraint.
type EachIsRecord<Key, Parameter> = Parameter extends unknown
  ? IsAssignableNow<Key, IsOwnItem<InOneStep<Parameter>>, true> extends true
    ? true
    : IsMappedRecord<Key, Parameter>
  : never;

// A mapped type such as `Readonly<T>` has no constraint, but its members are known. One that has some, and neither an
// iterator nor a length, is a record. The last test asks whether it has some: a type whose members are all optional accepts
// only a type that shares one of them, or that has no members at all.
type IsMappedRecord<Key, Parameter> =
  | IsAssignableNow<Key, IsConstrained<InOneStep<Parameter>>, true>
  | IsAssignableNow<Key, Parameter, { '~absent'?: never }> extends false
  ? true
  : true extends HasTextKeys<Key, keyof Parameter> | IsPickedFromScalar<Key, Parameter>
    ? true
    : false;

// A `Record<K, V>` has no iterator if `K` is text. Keys that are known prove nothing: a subtype may have more.
type HasTextKeys<Key, Keys> =
  IsDeferredNow<Key, Keys> extends true ? IsAssignableNow<Key, Keys, string | number> : false;

// `Omit<E, 'id'>` may have no member that is known. But a mapped type whose values are `E[Name]` shows its `E` to inference,
// under any alias, and is a scalar if that is. Anything else leaves `Source` as `unknown`.
type IsPickedFromScalar<Key, Parameter> =
  After<Key, [Parameter]> extends [Pick<infer Source, infer _Names>] | NoInfer<infer _>
    ? IsAssignableNow<Key, unknown, Source> | IsAssignableNow<Key, Parameter, Source> extends false
      ? AreScalars<Key, Source>
      : false
    : never;

type NoContainer = object & { [Symbol.iterator]?: never; [containerTrait]?: never; [loopRank]?: never; length?: never };

type IsConstrained<T> = T extends infer Member ? (IsUnknown<Member> extends true ? false : true) : never;

/** `Then` if `T` is a scalar, by its constraint if it is generic. Any other generic `T` defers it. */
export type IfScalar<T, Then, Else> = [[IsOwnItem<T>]] extends [[infer _ extends true]] ? Then : Else;

/**
 * Whether `T` is a scalar. For a type parameter it is deferred, and the compiler applies it to the constraint, so it is
 * assignable to `true` just if that is a scalar. With no constraint, `Member` is `unknown`, which may be a container.
 */
type IsOwnItem<T> = T extends infer Member ? ([Open<Member, {}>] extends [Leaf<Member>] ? true : false) : never;

/**
 * The stage of a call whose deferred `Members` show what it waits for. It is early if that is only scalars, in places
 * that the computation `Allows`.
 */
// Without `NoInfer`, an annotation on a result could be taken for a call's options.
export type StageOf<Subject, Options, Members, Allows> = TiedTo<Subject, NoInfer<Decided<Options, Members, Allows>>>;

// The stage must be decided anew when a caller supplies the type parameters. The compiler goes back to the text of a deferred
// conditional type for that, so this is one. Where neither stage applies, `StageFor` gives the deferred `Members`, which
// keeps it waiting. Its constraint is then `Extract<unknown, …>`, which is `never`, so the compiler does not search them.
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
