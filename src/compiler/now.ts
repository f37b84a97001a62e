// A conditional type that asks about a type parameter is deferred: it waits, and nothing can be done with its answer. The
// questions here are answered now, from the constraints. docs/internals/generics.md has the glossary.
//
// They all work in one way. The left side is wrapped, so that it is no bare type parameter. The right side is a union that
// always holds, so that the compiler need not wait to compare the two. The answer is read from what was inferred on the way.
// The member that always holds is `NoInfer<infer _>`, which becomes `unknown` only once inference is over. A plain `{}`
// gives the same answers, but makes the compiler try the other member first.
//
// Such a condition would also be decided where an alias that asks is declared, about that alias's own type parameters, and
// the compiler would keep the answer. So each question takes a `Key`, for which it does wait. Pass a type parameter of
// your alias that will be known when it is used, such as its options. Inside a function, pass `{}`.
import type { Exactly } from './identity.js';

/**
 * A one-tuple of a type that has been computed. Never write a `…Now` inside brackets: the compiler fills those in lazily,
 * and asks again with the constraints erased.
 *
 * ```ts
 * type Lazy<Key, T> = [IsAssignableNow<Key, T, number>];
 * type Boxed<Key, T> = InBox<IsAssignableNow<Key, T, number>>;
 *
 * const failing = <T extends number>(x: Lazy<{}, T> extends [true] ? 1 : 0): 1 => x; // compile error: not assignable to type '1'
 * const fixed = <T extends number>(x: Boxed<{}, T> extends [true] ? 1 : 0): 1 => x;
 * ```
 */
export type InBox<Contents> = [Contents];

/**
 * `Type`, once `Key` is known. It keeps a question from being answered too soon. It also keeps `Type` from being a tail
 * call, in which a compiler that seeks a constraint may take both branches.
 *
 * ```ts
 * type TooSoon<T> = IsAssignableNow<{}, T, number>; // Answered here, for a `T` that may be anything.
 * type InTime<T> = IsAssignableNow<After<T, {}>, T, number>;
 *
 * const failing: TooSoon<1> = true; // compile error: not assignable to type 'false'
 * const fixed: InTime<1> = true;
 * ```
 */
export type After<Key, Type> = [Key] extends [unknown] ? Type : never;

/**
 * Whether `Source` is assignable to `Target`, going by the constraints of any type parameters in it.
 *
 * ```ts
 * const failing = <T extends number>(): T extends number ? true : false => true; // compile error: not assignable
 * const fixed = <T extends number>(): IsAssignableNow<{}, T, number> => true;
 * ```
 */
// `Found` is the left side, whose tag is `true`, if that fits the bound. If not it is the bound, whose tag is `boolean`.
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

/**
 * The contents of the one-tuples in a union, less any that another covers. Members that are deferred are passed over.
 *
 * ```ts
 * type Boxes<T> = [1] | (T extends unknown ? never : [2]);
 *
 * const failing = <T>(x: Boxes<T>[0]): 1 => x; // compile error: not assignable to type '1'
 * const fixed = <T>(x: UnboxNow<{}, Boxes<T>>): 1 => x;
 * ```
 */
export type UnboxNow<Key, Boxes> =
  After<Key, [Boxes | [never]]> extends [[infer Contents]] | NoInfer<infer _> ? Contents : never;

/**
 * A union without some of its `Members`, which may be deferred. At least one must remain.
 *
 * ```ts
 * const failing = <T>(x: T[]): Exclude<T | T[], T> => x; // compile error: not assignable
 * const fixed = <T>(x: T[]): WithoutNow<{}, T | T[], T> => x;
 * ```
 */
// Inference sets aside the members that two unions share, and gives the `infer` the rest.
export type WithoutNow<Key, Union, Members> =
  After<Key, [Union]> extends [Members | infer Rest] | NoInfer<infer _> ? Rest : never;

/**
 * What {@link WaitingNow} found. A deferred conditional type shows both its branches, so a search for type parameters
 * writes a label, such as where it is looking, in a false branch that is never taken.
 *
 * ```ts
 * type Unlabelled<T> = T extends unknown ? never : never;
 * type Labelled<T> = T extends unknown ? never : 'entry';
 *
 * const failing = <T>(x: WaitingNow<{}, Unlabelled<T>>): Waiting<T> => x; // compile error: 'boolean' is not assignable
 * const fixed = <T>(x: WaitingNow<{}, Labelled<T>>): Waiting<T, 'entry'> => x;
 * ```
 */
export interface Waiting<Parameters = unknown, Labels = string, Boxes = unknown> {
  /** The type parameters that the deferred members wait for. */
  parameters: Parameters;
  /** The text in the false branch of each. */
  labels: Labels;
  /** The boxes beside that text, in which a search can report a type. */
  boxes: Boxes;
}

/**
 * The {@link Waiting} of a union of conditional types, or `false` if none of them is deferred.
 *
 * ```ts
 * type Search<T> = T extends unknown ? never : 'entry';
 *
 * const failing = <T>(x: Search<T | 1> extends never ? false : T): T => x; // compile error: not assignable to type 'T'
 * const fixed = <T>(x: WaitingNow<{}, Search<T | 1>>['parameters']): T => x;
 * ```
 */
// Inference from one conditional type to another pairs up their parts. The `| 0` makes the target a union, into which it
// goes member by member. The `never` is a second candidate for `Checked`; to join the two, the compiler drops any
// intersection that has no values.
export type WaitingNow<Key, Members> =
  After<Key, [Members, never]> extends
    [AnyConditional<infer Checked, infer Otherwise> | 0, infer Checked] | NoInfer<infer _>
    ? Extract<Otherwise, string> extends never
      ? false
      : Waiting<Checked, Extract<Otherwise, string>, Exclude<Otherwise, string>>
    : never;

type AnyConditional<Checked, Otherwise> = Checked extends unknown ? never : Otherwise;

/**
 * The contents of a box. In a constraint, an inferred box is `unknown`; its contents are then `unknown` too, and not the
 * `never` that would fit everything.
 *
 * ```ts
 * type Contents<Box> = Box extends [infer Inside] ? Inside : never;
 *
 * const failing: Contents<unknown> = 'anything'; // compile error: not assignable to type 'never'
 * const fixed: Unboxed<unknown> = 'anything';
 * ```
 */
export type Unboxed<Each> = Each extends [infer Contents] ? Contents : unknown;

/**
 * Whether `T` has several members, though they hold type parameters. type-fest's `IsUnion` waits for those.
 *
 * ```ts
 * import type { IsUnion } from 'type-fest';
 *
 * const failing = <A, B>(): IsUnion<Promise<A> | Promise<B>> => true; // compile error: not assignable
 * const fixed = <A, B>(): IsUnionNow<Promise<A> | Promise<B>> => true;
 * ```
 */
export type IsUnionNow<T> = false extends CoversAll<T, T> ? true : false;

type CoversAll<Member, All> = Member extends unknown ? IsAssignableNow<Member, All, Member> : never;

/**
 * Whether a type, or a member of it, waits for a type parameter. One that only holds a parameter, as `T[]` does, does not.
 *
 * ```ts
 * const failing = <T>(x: [T] extends [unknown] ? false : true): true => x; // compile error: not assignable
 * const fixed = <T>(x: IsDeferredNow<{}, T>, y: IsDeferredNow<{}, T[]>): [true, false] => [x, y];
 * ```
 */
export type IsDeferredNow<Key, Type> = WaitingNow<Key, WaitingFor<Type>> extends false ? false : true;

// The other branch is never taken: it is the label by which `WaitingNow` knows a deferred member.
type WaitingFor<Type> = [Type] extends [unknown] ? never : 'generic';

/**
 * Whether a type is known to be `never`. Assignability would not show it: that goes by the constraint, and after ten
 * constraints the compiler assumes a fit.
 *
 * ```ts
 * type Search<T> = T extends unknown ? never : never;
 *
 * const failing = <T>(x: IsAssignableNow<{}, Search<T>, never>): false => x; // compile error: 'true' is not assignable
 * const fixed = <T>(x: IsNothingNow<{}, Search<T>>): false => x;
 * ```
 */
export type IsNothingNow<Key, Type> =
  IsDeferredNow<Key, Type> extends true ? false : [Type] extends [never] ? true : false;

/**
 * A list of numbers, with `number` for each that waits for a type parameter, so that conditions on it are decided.
 *
 * ```ts
 * type IsOne<Length> = Length extends 1 ? true : false;
 *
 * const failing = <N extends number>(x: IsOne<[N, 2][0]>): false => x; // compile error: not assignable
 * const fixed = <N extends number>(x: IsOne<NumbersNow<{}, [N, 2]>[0]>): false => x;
 * ```
 */
export type NumbersNow<Key, List> = {
  [Index in keyof List]: IsDeferredNow<Key, List[Index]> extends true ? number : List[Index];
};

/**
 * Whether two types are known to be the same. Two type parameters that may turn out the same are not.
 *
 * ```ts
 * const failing = <M, N>(x: Exactly<M> extends Exactly<N> ? true : false): false => x; // compile error: not assignable
 * const fixed = <M, N>(x: IsSameNow<{}, M, N>, y: IsSameNow<{}, M, M>): [false, true] => [x, y];
 * ```
 */
export type IsSameNow<Key, A, B> = IsAssignableNow<Key, Exactly<A>, Exactly<B>>;

/**
 * Whether a type is a conditional one that waits, and not a type parameter or a tuple that holds one. That tells a
 * computation that is stuck from an answer that is generic.
 *
 * ```ts
 * type Stuck<N> = N extends 1 ? [] : [N];
 *
 * const failing = <N extends number>(x: IsDeferredNow<{}, N>): false => x; // compile error: 'true' is not assignable
 * const fixed = <N extends number>(x: IsConditionalNow<{}, N>, y: IsConditionalNow<{}, Stuck<N>>): [false, true] => [x, y];
 * ```
 */
export type IsConditionalNow<Key, Type> =
  After<Key, [Type]> extends [AnyConditional<infer Checked, infer _> | 0] | NoInfer<infer _Anything>
    ? IsAssignableNow<Key, unknown, Checked> extends true
      ? false
      : true
    : never;
