// How a public type behaves while it depends on a type parameter. docs/internals/generics.md follows one call through it.
//
// Written plainly, it would be taken apart: to compare two results, to find a constraint or to write a declaration file,
// the compiler walks every branch of the computation, and runs on or overflows its stack. So it is written in this form:
//
//     type Result<T> = SomeStage<T> extends infer Stage ? Answer<SomeComputation, Stage, T, {}> : never;
//
// Being a conditional type of its own, it keeps its name while it is deferred, and costs no more for being nested in
// another. Its answer is an index into a table, of which only the member that the stage names is ever computed.
import type { Exactly } from './identity.js';

/**
 * A type function, with one answer for each stage. A generic alias cannot be passed to another type, but an interface can.
 * An extension computes its answers from `this['subject']` and the other inputs, which {@link Run} supplies.
 *
 * ```ts
 * type Listed<T> = T[];
 * interface FindList extends Computation { name: 'FindList'; exact: this['subject'][] }
 *
 * declare const failing: Run<Listed, 'exact', 1, {}>; // compile error: requires 1 type argument
 * const fixed: Run<FindList, 'exact', 1, {}> = [1];
 * ```
 */
export interface Computation {
  /** Declared first in each computation, so that the compiler tells two apart before it compares their answers. */
  name: string;
  /** The computation itself, without its inputs, for an answer that runs it again on others. */
  self: unknown;
  /** The type of the argument, or a tuple of them. */
  subject: unknown;
  options: unknown;
  /** Another argument that must be known, such as a rank. */
  detail: unknown;
  /** A type that is only placed in the answer, and so need not be known: what a callback returns. */
  payload: unknown;
  /** The answer where no input depends on a type parameter. */
  exact: unknown;
  /** The answer where the constraints of the type parameters settle it. */
  early: unknown;
  /** What may be assumed of the answer until they are known. */
  bound: unknown;
}

/**
 * Calls a computation: its member `Name`, for these inputs. In a member of `A & B`, the type `this` means all of `A & B`.
 * So once the computation is intersected with an object of inputs, its `this['subject']` is `unknown & Subject`.
 *
 * ```ts
 * interface FindList extends Computation { name: 'FindList'; exact: this['subject'][] }
 *
 * const failing = (x: FindList['exact']): number[] => x; // compile error: 'unknown[]' is not assignable
 * const fixed = (x: Run<FindList, 'exact', number, {}>): number[] => x;
 * ```
 */
// The index signature lets any `Name` be asked of a `Self` that has no constraint.
export type Run<Self, Name extends string, Subject, Options, Detail = [], Payload = never> = (Self & {
  self: Self;
  subject: Subject;
  options: Options;
  detail: Detail;
  payload: Payload;
  [answer: string]: unknown;
})[Name];

/**
 * The answer at `Stage`. While that is deferred the compiler takes it to be `unknown`, so the `bound` is the constraint.
 * One deferred answer is assignable to another if its subject and payload are, and the rest is the same.
 *
 * ```ts
 * type Length<T> = [T] extends [{ length: infer Found }] ? Found : 0;
 * interface FindLength extends Computation { name: 'FindLength'; exact: Length<this['subject']>; bound: number }
 * type Staged<T> = After<T, 'exact'> extends infer Stage ? Answer<FindLength, Stage, T, {}> : never;
 *
 * const failing = <T>(x: Length<T>): number => x; // compile error: not assignable to type 'number'
 * const fixed = <T>(x: Staged<T>, y: Staged<[0, 0]>): [number, 2] => [x, y];
 * ```
 */
export type Answer<Self, Stage, Subject, Options, Detail = [], Payload = never> = Answers<
  [Self, Subject, Exactly<Options, Detail>, Payload]
>[AnswerName<Stage>];

// A deferred `Stage` must name the bound alone, also where two answers are compared. The `infer` sees to that: in a
// constraint `Name` is `unknown`, which is neither 'exact' nor 'early'.
type AnswerName<Stage> = Stage extends infer Name ? (Name extends 'exact' | 'early' ? Name : 'bound' | 'none') : never;

// With `out`, two tables are compared by their inputs alone. Each answer is a conditional type of its own so that the
// compiler can verify that variance without computing it.
interface Answers<out Inputs> {
  exact: Answered<Inputs, 'exact'>;
  early: Answered<Inputs, 'early'>;
  bound: Answered<Inputs, 'bound'>;
  // A deferred index is read as the union of its members, but written as their intersection. So this one keeps a type
  // that merely fits the bound from being taken for the result.
  none: never;
}

type Answered<Inputs, Name extends string> = Inputs extends [
  infer Self,
  infer Subject,
  Exactly<infer Options, infer Detail>,
  infer Payload,
]
  ? Run<Self, Name, Subject, Options, Detail, Payload>
  : never;

/**
 * `Stage`, tied to its `Subject`. The compiler compares two deferred results by their stages first, and only if those are
 * alike by their answers, which fills an error with private types. Tied, the stages of different subjects differ.
 *
 * ```ts
 * type Loose<Rows extends unknown[]> = After<Rows[0], 'exact'>;
 * type Tied<Rows extends unknown[]> = TiedTo<Rows, After<Rows[0], 'exact'>>;
 *
 * const failing = <T>(x: IsSameNow<{}, Loose<[T]>, Loose<[T, T]>>): false => x; // compile error: 'true' is not assignable
 * const fixed = <T>(x: IsSameNow<{}, Tied<[T]>, Tied<[T, T]>>): false => x;
 * ```
 */
export type TiedTo<Subject, Stage> = [Stage, [Subject]] extends [infer Known, unknown] ? Known : never;
