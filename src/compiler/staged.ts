// How a public type behaves while it depends on a type parameter.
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
 * A type function, with one answer for each stage. An extension computes them from `this['subject']` and the other
 * inputs, which {@link Run} supplies.
 */
export interface Computation {
  /** Declared first in each computation, so that the compiler tells two apart before it compares their answers. */
  name: string;
  /** The computation itself, without its inputs. */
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

/** One answer of a computation, for these inputs. An intersection is what `this` stands for in each of its parts. */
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
 */
export type Answer<Self, Stage, Subject, Options, Detail = [], Payload = never> = Answers<
  [Self, Subject, Exactly<Options, Detail>, Payload]
>[AnswerName<Stage>];

// Through the `infer`, this too has only the bound for its constraint where two answers are compared.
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

/** `Stage`. Two deferred ones are alike only if their subjects are, so an error between two results stays short. */
export type TiedTo<Subject, Stage> = [Stage, [Subject]] extends [infer Known, unknown] ? Known : never;
