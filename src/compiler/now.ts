// A conditional type waits for a type parameter. The questions here do not: they answer from what is known of it now.
//
// Left alone, the compiler would also answer them where an alias that asks is declared, about that alias's own type
// parameters, and keep the answer. So each takes a `Key`: a type parameter of the asker, for which it does wait.
//
// `NoInfer<infer _>` is `unknown` once inference is over, so the compiler need not compare the two sides of the condition.
//
// Never write one inside the brackets of a tuple or array type: the compiler fills those in lazily, and would ask again
// with the constraints erased. Use `InBox`.
import type { Exactly } from './identity.js';

/** A one-tuple of a type that has been computed. */
export type InBox<Contents> = [Contents];

/** `Type`, once `Key` is known. */
// It also keeps `Type` from being a tail call, in which a compiler that seeks a constraint may take both branches.
export type After<Key, Type> = [Key] extends [unknown] ? Type : never;

/** Whether `Source` is assignable to `Target`, going by the constraints of any type parameters in it. */
// An `infer` falls back on its bound unless the type is assignable to that, and the union makes the condition always hold.
export type IsAssignableNow<Key, Source, Target> =
  After<Key, Tagged<Source, true>> extends (infer Found extends Tagged<Target, boolean>) | NoInfer<infer _>
    ? Found['tag'] extends true
      ? true
      : false
    : never;

// A pair would do, but to compare two tuples the compiler first lists all the methods of each.
interface Tagged<out Type, out Tag> {
  type: Type;
  tag: Tag;
}

/** The contents of the one-tuples in a union, less any that another covers. Members that are deferred are passed over. */
export type UnboxNow<Key, Boxes> =
  After<Key, [Boxes | [never]]> extends [[infer Contents]] | NoInfer<infer _> ? Contents : never;

/** A union without some of its `Members`, which may be deferred. At least one must remain. */
// Inference sets aside the members that two unions share, and gives the `infer` the rest.
export type WithoutNow<Key, Union, Members> =
  After<Key, [Union]> extends [Members | infer Rest] | NoInfer<infer _> ? Rest : never;

/** What the deferred members of a union wait for, and the text that each has in its false branch, as a label. */
export interface Waiting<Parameters = unknown, Labels = string> {
  parameters: Parameters;
  labels: Labels;
}

/** The {@link Waiting} of a union of conditional types, or `false` if none of them is deferred. */
// Inference from one conditional type to another pairs up their parts. A union as its target makes it go member by member.
// Given `never` as a second candidate, it drops any intersection that has no values, which may hide in a union.
export type WaitingNow<Key, Members> =
  After<Key, [Members, never]> extends
    [AnyConditional<infer Checked, infer Otherwise> | 0, infer Checked] | NoInfer<infer _>
    ? Extract<Otherwise, string> extends never
      ? false
      : Waiting<Checked, Extract<Otherwise, string>>
    : never;

type AnyConditional<Checked, Otherwise> = Checked extends unknown ? never : Otherwise;

/** The contents of a box. What is no box, as the constraint of a deferred one may not be, holds `unknown`. */
export type Unboxed<Each> = Each extends [infer Contents] ? Contents : unknown;

/** Whether `T` has several members. type-fest's `IsUnion` waits on a union such as `Promise<A> | Promise<B>`. */
export type IsUnionNow<T> = false extends CoversAll<T, T> ? true : false;

type CoversAll<Member, All> = Member extends unknown ? IsAssignableNow<Member, All, Member> : never;

/** Whether a type, or a member of it, waits for a type parameter. */
export type IsDeferredNow<Key, Type> = WaitingNow<Key, WaitingFor<Type>> extends false ? false : true;

// The other branch is never taken: it is the label by which `WaitingNow` knows a deferred member.
type WaitingFor<Type> = [Type] extends [unknown] ? never : 'generic';

/** Whether a type is known to be `never`. */
// Assignability would not show it: far down a chain of constraints, the compiler gives up and assumes a fit.
export type IsNothingNow<Key, Type> =
  IsDeferredNow<Key, Type> extends true ? false : [Type] extends [never] ? true : false;

/** A list of numbers, with `number` for each that waits for a type parameter. */
export type NumbersNow<Key, List> = {
  [Index in keyof List]: IsDeferredNow<Key, List[Index]> extends true ? number : List[Index];
};

/** Whether two types are known to be the same. */
export type IsSameNow<Key, A, B> = IsAssignableNow<Key, Exactly<A>, Exactly<B>>;

/** Whether a type is a conditional one that waits, and not a type parameter or a tuple that holds one. */
export type IsConditionalNow<Key, Type> =
  After<Key, [Type]> extends [AnyConditional<infer Checked, infer _> | 0] | NoInfer<infer _Anything>
    ? IsAssignableNow<Key, unknown, Checked> extends true
      ? false
      : true
    : never;
