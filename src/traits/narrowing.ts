import type { Primitive } from 'type-fest';
import type { Inhabited } from '../compiler/inhabited.js';
import type { After, IsDeferredNow } from '../compiler/now.js';
import type { Run } from '../compiler/staged.js';
import type { IsUnknown } from '../compiler/unknown.js';
import type { AnyValue } from '../inference/any-value.js';
import type { AsSubtype } from '../inference/restated.js';
import type { EachMemberNow, MembersWaiting, MemberWise } from './generic/member-wise.js';
import type { ScalarCover } from './generic/scalar-cover.js';
import type { StageNow } from './generic/stage-of.js';
import type { BareParameters, ParameterizedSettings } from './generic/type-parameters.js';

/**
 * Marks a value that passed the guard `Name` though its type does not settle that guard. Without the mark the compiler
 * would remove the type from the other branch, which is still reachable. Every value has the mark's type.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * const rows: number[][] = [[1, 2], [3]];
 * const shown = isMatrix(rows) ? rows : null; // type: (number[][] & Passed<'isMatrix'>) | null => null
 * ```
 */
// An optional property alone would not do: a tuple counts as a subtype of that. Every value's `constructor.prototype`
// is `any`, which is assignable to the mark and yet no subtype of it.
export interface Passed<Name extends string> {
  readonly constructor: Function & { readonly prototype: { readonly passed?: Name } };
}

/**
 * What is left of one union member after a guard whose `Verdict` on it is `true`, `false` or `boolean`.
 * `Accepted` is what the guard proves about a value of a type that does not settle it.
 */
export type Narrowed<Member, Verdict, Name extends string, Accepted = object> = boolean extends Verdict
  ? AnyValue extends Member
    ? WithPassed<
        AnyValue extends Accepted ? string | number | bigint | boolean | symbol | null | undefined | object : Accepted,
        Name
      >
    : Member extends null | undefined
      ? Member
      : Member & (object extends Accepted ? unknown : Accepted) & Passed<Name>
  : Verdict extends true
    ? Member
    : never;

// A mark on `null` or `undefined` would erase it.
type WithPassed<Accepted, Name extends string> = Accepted extends Primitive ? Accepted : Accepted & Passed<Name>;

/** The computation behind a type guard's predicate. `member` is what is left of one member of the argument's type. */
export interface Narrowing extends MemberWise {
  /** What passing proves of any value. */
  proof: unknown;
  /** What is left of a subject whose type does not show how the guard will answer. */
  opaque: this['subject'] & this['proof'];
  /** Whether every scalar passes. If not, none does. */
  passesScalars: boolean;
  scalars: this['passesScalars'] extends true ? this['subject'] : never;
  /** What covers the constraints of the scalar type parameters that pass. */
  cover: this['passesScalars'] extends true
    ? ScalarCover<this['detail'], BareParameters<this['subject'], this['options']>, this['subject']>
    : never;
  early: EachMemberNow<this['self'], this['subject'], this['options'], this['detail']>;
}

/**
 * The predicate of a guard on a `T`. Where type parameters leave it open it is `Unsettled`, a public type that distributes over
 * `T`: given one deferred type for a whole union, the compiler would narrow to only some of the members.
 *
 * `Now` is a type parameter of the guard that is never inferred. It keeps this from being decided before the call.
 */
export type GuardPredicate<Now, Self, T, Options, Detail, Unsettled, Allows = 'entry'> =
  StageNow<Now, MembersWaiting<Self, T, Options, Detail>, Allows> extends infer Stage
    ? Stage extends 'exact'
      ? AsSubtype<T, Run<Self, 'exact', T, Options, Detail>>
      : Stage extends 'early'
        ? Run<Self, 'early' | 'cover', T, Options, Detail>
        : Unsettled
    : never;

/** What a guard leaves of one `Member` of `T`. While `T` is a type parameter, `Member` is `unknown` in its constraint. */
export type NarrowedMember<Self, T, Member, Options, Detail> =
  IsUnknown<Member> extends true
    ? Run<Self, 'opaque', T, Options, Detail>
    : IsDeferredNow<Member, Run<Self, 'member', Member, Options, Detail>> extends false
      ? Run<Self, 'member', Member, Options, Detail>
      : Inhabited<Run<Self, 'opaque', Member, Options, Detail>>;

/** `unknown`, once the other arguments of a guard are known. Until then it defers a condition that it is the target of. */
export type AfterSettings<Options, Detail> = After<ParameterizedSettings<Options, Detail>, unknown>;
