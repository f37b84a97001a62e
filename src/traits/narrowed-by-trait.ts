import type { AsSubtype } from '../inference/bound.js';
import type { After } from '../inference/now.js';
import type { Answer } from '../inference/staged.js';
import type { MemberStage } from './generic/member-wise.js';
import type { IsContainer, IsScalar } from './is-scalar.js';
import type { Narrowed, Narrowing } from './narrowing.js';
import type { IsAsyncIterable, IsCallable, IsIterable } from './protocols.js';

type TraitGuard = 'isScalar' | 'isContainer' | 'isIterable' | 'isAsyncIterable' | 'isCallable';

/**
 * What is left of a `T` that has passed `isScalar`, `isContainer`, `isIterable`, `isAsyncIterable` or `isCallable`. The
 * compiler shows it where `T` is generic.
 *
 * @example
 * ```ts
 * type Many = NarrowedByTrait<string | string[], 'isContainer'>; // type: string[]
 * ```
 */
export type NarrowedByTrait<T, Guard extends TraitGuard> =
  MemberStage<
    PassTrait,
    T,
    After<Guard, {}>,
    Guard,
    Guard extends 'isScalar' | 'isContainer' ? 'entry' : never
  > extends infer Stage
    ? Answer<PassTrait, Stage, T, {}, Guard>
    : never;

interface PassTrait extends Narrowing {
  exact: AsSubtype<this['subject'], this['member']>;
  member: Passing<this['subject'], this['detail']>;
  scalars: this['detail'] extends 'isScalar' ? this['subject'] : never;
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
