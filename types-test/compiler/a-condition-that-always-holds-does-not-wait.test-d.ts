// A condition waits if its left side is a type parameter, or a tuple of one. An interface that holds one does not make it
// wait, so a condition that always holds is decided even where its alias is declared. That is why each `…Now` has a `Key`.
interface Holding<T> {
  held: T;
}

type Eager<T> = Holding<T> extends (infer Found extends Holding<number>) | {} ? Found['held'] : never;
type Keyed<T> = ([T] extends [unknown] ? Holding<T> : never) extends (infer Found extends Holding<number>) | {}
  ? Found['held']
  : never;

// @ts-expect-error Type 'number' is not assignable to type '1'
export const decidedTooSoon = (answer: Eager<1>): 1 => answer;
export const decidedForItsArgument = (answer: Keyed<1>): 1 => answer;
