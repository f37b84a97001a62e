import type { IsContainer, IsScalar } from './is-scalar.js';
import type { AfterSettings, GuardPredicate, Narrowed, NarrowedMember, Narrowing } from './narrowing.js';
import type { IsAsyncIterable, IsCallable, IsIterable } from './protocols.js';

type TraitGuard = 'isScalar' | 'isContainer' | 'isIterable' | 'isAsyncIterable' | 'isCallable';

/**
 * What is left of a `T` that has passed `isScalar`, `isContainer`, `isIterable`, `isAsyncIterable` or `isCallable`. The
 * compiler shows it where `T` is generic.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Many = NarrowedByTrait<string | string[], 'isContainer'>; // type: string[]
 * ```
 */
// With `Guard` in the condition, the compiler cannot take what one guard leaves for what another does.
export type NarrowedByTrait<T, Guard extends TraitGuard> = T extends infer Member & AfterSettings<{}, Guard>
  ? NarrowedMember<PassTrait, T, Member, {}, Guard>
  : never;

/** The {@link GuardPredicate} of one of those guards. Being a scalar settles only the first two. */
export type TraitPredicate<Now, T, Guard extends TraitGuard> = GuardPredicate<
  Now,
  PassTrait,
  T,
  {},
  Guard,
  NarrowedByTrait<T, Guard>,
  Guard extends 'isScalar' | 'isContainer' ? 'entry' : never
>;

interface PassTrait extends Narrowing {
  name: 'PassTrait';
  exact: this['member'];
  member: Passing<this['subject'], this['detail']>;
  proof: Passing<unknown, this['detail']>;
  passesScalars: this['detail'] extends 'isScalar' ? true : false;
}

type Passing<T, Guard> = T extends unknown
  ? Guard extends 'isScalar'
    ? Narrowed<T, IsScalar<T>, Guard, unknown>
    : Guard extends 'isContainer'
      ? Narrowed<T, IsContainer<T>, Guard>
      : Guard extends 'isIterable'
        ? Narrowed<T, IsIterable<T>, Guard, Iterable<unknown>>
        : Guard extends 'isAsyncIterable'
          ? Narrowed<T, IsAsyncIterable<T>, Guard, AsyncIterable<unknown>>
          : Narrowed<T, IsCallable<T>, 'isCallable', Function>
  : never;
