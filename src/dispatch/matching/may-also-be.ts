/** The values that are not objects. */
// Unlike type-fest's `Primitive` it has `void`, the type of a call that returns nothing.
export type NonObject = string | number | boolean | bigint | symbol | null | undefined | void;

/**
 * Whether a value of type `T` may also be a `Target`, where `T` is no union and does not extend `Target`. It may if one
 * of the two declares every member that the other requires, and none conflicts. Where each has a member that the other
 * lacks, `T` is taken at its word.
 */
export type MayAlsoBe<T, Target> = Target extends T
  ? true
  : Target extends NonObject
    ? [T] extends [NonObject]
      ? [T & Target] extends [never]
        ? false
        : true
      : false
    : T extends NonObject
      ? DeclaresAll<T, Target>
      : T extends Function
        ? Target extends Function
          ? true
          : DeclaresAll<T, Target>
        : Target extends Function
          ? false
          : [T, Target] extends [infer A extends readonly unknown[], infer B extends readonly unknown[]]
            ? [Conflicts<A, B> | ElementConflicts<A, B> | ElementConflicts<B, A>] extends [never]
              ? true
              : false
            : DeclaresAll<T, Target> | DeclaresAll<Target, T>;

/** Whether `A` declares every member that `B` requires, with a type that `B` could have too. */
type DeclaresAll<A, B> =
  Exclude<keyof B, keyof A> extends infer Lacking extends keyof B
    ? {} extends Pick<B, Lacking>
      ? [Conflicts<A, B>] extends [never]
        ? true
        : false
      : false
    : never;

/** The `number` key is left out: arrays of different elements share the empty one. */
type Conflicts<A, B, Key extends keyof A & keyof B = keyof A & keyof B> = Key extends string | symbol
  ? [A[Key] & B[Key]] extends [never]
    ? Key
    : never
  : never;

/** The positions of the tuple `A` that no element of `B` could fill. */
type ElementConflicts<A, B extends readonly unknown[], Key extends keyof A = keyof A> = Key extends `${number}`
  ? A extends Record<Key, infer Element>
    ? [Element & B[number]] extends [never]
      ? Key
      : never
    : never
  : never;
