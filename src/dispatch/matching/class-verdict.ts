import type { IsSameDeclaration } from '../../compiler/identity.js';
import type { ToMatcher } from '../patterns/matcher.js';
import type { MayAlsoBe, NonObject } from './may-also-be.js';

/**
 * The verdict on whether a `T`, which is no union, is an instance of a class. `Known` holds the instances of every
 * class that the function's methods name.
 *
 * 1. A subtype of the class is an instance, unless something suggests a look-alike.
 * 2. A supertype, or a type that overlaps it, may be one.
 * 3. An instance of some other class is not: a class has one parent.
 * 4. Any other object type may be an interface that a subclass implements, unless the class is built in.
 */
export type ClassVerdict<T, Prototype, Instance, Known> = T extends NonObject
  ? 'no'
  : T extends Prototype
    ? true extends IsSameDeclaration<T, Prototype> | IsSameDeclaration<T, Instance>
      ? 'yes'
      : true extends MayBeLookAlike<T, Prototype, Instance, Known>
        ? 'maybe'
        : 'yes'
    : Prototype extends T
      ? 'maybe'
      : [ClassesOf<T, Known | BuiltIn>] extends [never]
        ? true extends MayAlsoBe<T, Prototype>
          ? 'maybe'
          : Prototype extends BuiltIn
            ? 'no'
            : 'hidden'
        : [ClassesOf<Prototype, ClassesOf<T, Known | BuiltIn>>] extends [never]
          ? 'no'
          : true extends MayAlsoBe<T, Prototype>
            ? 'maybe'
            : 'no';

/** The instances of the classes in a pattern, at any depth. */
export type ClassesIn<P> = ClassesInMatcher<ToMatcher<P>>;

type ClassesInMatcher<M> = M extends ['class', infer Prototype, unknown]
  ? Prototype
  : M extends ['optIn', unknown, infer Implementers]
    ? ClassesIn<Implementers>
    : M extends ['where' | 'both' | 'either' | 'not' | 'arrayOf' | 'containing' | 'tupleOf' | 'rest', ...infer Parts]
      ? ClassesIn<Parts[number]>
      : never;

type BuiltIn = readonly unknown[] | Function | Date | RegExp | { readonly [Symbol.toStringTag]: string };

type ClassesOf<T, Classes> = Classes extends unknown ? (T extends Classes ? Classes : never) : never;

/**
 * The signs of a look-alike: it adds nothing to the class, the class has no members, it is an object literal (only
 * those fit an index signature), or it fits an unrelated class as well.
 */
type MayBeLookAlike<T, Prototype, Instance, Known> = Instance extends T
  ? true
  : {} extends Prototype
    ? true
    : T extends Record<string, unknown>
      ? true
      : IsUnrelated<ClassesOf<T, Known>, Prototype>;

type IsUnrelated<A, B> = A extends B ? false : B extends A ? false : true;
