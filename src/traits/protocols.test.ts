import {
  type IsAsyncIterable,
  isAsyncIterable,
  type IsCallable,
  isCallable,
  type IsIterable,
  isIterable,
} from 'rankwise';
import { test } from 'vitest';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';

const protocols = <T>(value: T) =>
  [isIterable(value), isAsyncIterable(value), isCallable(value)] as [IsIterable<T>, IsAsyncIterable<T>, IsCallable<T>];

test('each guard asks for the bare protocol', () => {
  expectTyped(protocols('cat')).toBe<[true, false, false]>([true, false, false]);
  expectTyped(protocols(new Map())).toBe<[true, false, false]>([true, false, false]);
  expectTyped(protocols(null)).toBe<[false, false, false]>([false, false, false]);
  expectTyped(protocols((async function* () {})())).toBe<[false, true, false]>([false, true, false]);
  expectTyped(protocols(Math.abs)).toBe<[false, false, true]>([false, false, true]);
  expectTyped(protocols(Date)).toBe<[false, false, true]>([false, false, true]);
});

test('a type that admits both gives boolean', () => {
  expectTyped(protocols<object>([])).toBe<[boolean, boolean, boolean]>([true, false, false]);
  expectTyped(protocols<any>(1)).toBe<[boolean, boolean, boolean]>([false, false, false]);
  expectTyped(protocols<ArrayLike<number>>([1])[0]).toBe<boolean>(true);
  expectTyped(protocols<ArrayLike<string>>('a')[0]).toBe<boolean>(true);
});

test('the guards narrow', () => {
  const anything = declared<unknown>('ab');
  expectTyped(isIterable(anything) ? [...anything] : null).toBe<unknown[] | null>(['a', 'b']);
  const lazy = declared<number | (() => number)>(() => 2);
  expectTyped(isCallable(lazy) ? lazy() : lazy).toBe<number>(2);
});
