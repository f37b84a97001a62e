// How two lengths combine. Results are boxed, `[Length]` or `never`: spreading `never` into a tuple makes the whole
// tuple `never`, so a clash on one axis fails the shape with no further test.
import type { Sym } from '../../arithmetic/sym.js';
import type { Exactly } from '../../compiler/identity.js';

/** Whether a number type stands for values that are known only at run time: `number`, a `Dim` or another brand. */
export type IsUnknownNumber<N> = number extends N ? true : N extends object ? true : false;

/** The length of two axes that must be equal. */
export type Agreed<X, Y> = Exactly<X> extends Exactly<Y> ? [X] : Boxed<Narrower<X, Y>>;

/** The length of two axes that are broadcast together. */
export type Stretched<X, Y> = Boxed<StretchMembers<X, Y>>;

// Through `infer`, the compiler sees a tuple without exploring `Length`, wherever this is spread.
type Boxed<Length> = [Length] extends [infer Each] ? ([Each] extends [never] ? never : [Each]) : never;

// A literal says more than a `Dim`, and a `Dim` more than `number`. A `Sym` fits no literal.
type Narrower<X, Y> = X extends unknown
  ? Y extends unknown
    ? X extends Y
      ? X
      : Y extends X
        ? Y
        : [X, Y] extends [object, object]
          ? [X & Y] extends [never]
            ? never
            : X & Y
          : [Extract<X | Y, Sym<string>>] extends [never]
            ? X extends object
              ? Y
              : Y extends object
                ? X
                : never
            : never
    : never
  : never;

// Either unknown length may turn out to be 1, so a `Dim` with `number` is no longer that `Dim`.
type StretchMembers<X, Y> = X extends 1
  ? Y
  : Y extends 1
    ? X
    : [IsUnknownNumber<X>, IsUnknownNumber<Y>, number] extends [true, true, X | Y]
      ? number
      : Narrower<X, Y>;

/** The shape of two normalized shapes that must be equal, or `never`. */
export type AgreedShape<A, B, Start extends unknown[] = [], End extends unknown[] = []> = [A, B] extends [
  [infer X, ...infer RestA],
  [infer Y, ...infer RestB],
]
  ? AgreedShape<RestA, RestB, [...Start, ...Agreed<X, Y>], End>
  : [A, B] extends [[...infer InitialA, infer X], [...infer InitialB, infer Y]]
    ? AgreedShape<InitialA, InitialB, Start, [...Agreed<X, Y>, ...End]>
    : AgreedMiddle<A, B> extends infer Middle extends unknown[]
      ? [...Start, ...Middle, ...End]
      : never;

// What is left once no end has a known axis in both: one shape is spent, or has an unknown rank.
type AgreedMiddle<A, B> = A extends [] ? Extract<[], B> : B extends [] ? Extract<[], A> : [] extends A ? B : A;
