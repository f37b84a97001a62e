import { type IsMatrix, isMatrix, type IsVector, isVector } from '../../shape/has-rank.js';
import { type Is1d, is1d } from '../../shape/is-1d.js';
import { type IsContainer, isContainer, type IsScalar, isScalar } from '../../traits/is-scalar.js';
import {
  type IsAsyncIterable,
  isAsyncIterable,
  type IsCallable,
  isCallable,
  type IsIterable,
  isIterable,
} from '../../traits/protocols.js';
import type { Viewable } from '../../traits/view.js';
import type { AsContainer } from '../../traits/wrappers.js';

/** The library's guards that serve as patterns, under names that survive minification. */
export const GUARDS: Guards = {
  isScalar,
  isContainer,
  isIterable,
  isAsyncIterable,
  isCallable,
  isVector,
  isMatrix,
  is1d,
};

/** Twin of {@link GUARDS}. */
export interface Guards {
  isScalar: typeof isScalar;
  isContainer: typeof isContainer;
  isIterable: typeof isIterable;
  isAsyncIterable: typeof isAsyncIterable;
  isCallable: typeof isCallable;
  isVector: typeof isVector;
  isMatrix: typeof isMatrix;
  is1d: typeof is1d;
}

/** What each guard answers for a value of type `T`. */
export interface GuardAnswers<T> {
  isScalar: IsScalar<T>;
  isContainer: IsContainer<T>;
  isIterable: IsIterable<T>;
  isAsyncIterable: IsAsyncIterable<T>;
  isCallable: IsCallable<T>;
  isVector: IsVector<T>;
  isMatrix: IsMatrix<T>;
  is1d: Is1d<T>;
}

/** What a method may assume of a value that passed each guard. */
export interface GuardedValues {
  isScalar: unknown;
  isContainer: AnyContainer;
  isIterable: Iterable<unknown>;
  isAsyncIterable: AsyncIterable<unknown>;
  isCallable: Function;
  isVector: AnyContainer;
  isMatrix: AnyContainer;
  is1d: unknown;
}

/**
 * What passes `isContainer`, as a method's parameter has it. A view need not be iterable; `toArray` reads any of them.
 *
 * @category Dispatch
 *
 * @example
 * ```ts
 * const containers: AnyContainer[] = [[1], new Set([1]), view([1], () => 1)];
 * containers.map((container) => rankOf(container)); // => [1, 1, 1]
 * ```
 */
export type AnyContainer = Iterable<unknown> | Viewable | AsContainer<unknown, number>;
