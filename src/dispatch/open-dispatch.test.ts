import { anything, isVector, openDispatch, rest } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { expectTyped } from '../../types-test/support/expect-typed.js';

test('a method added later is seen by earlier callers, even after a call', () => {
  const show = openDispatch<[value: unknown], string>('show').add([anything], () => '?');
  const showAll = (values: unknown[]) => values.map((value) => show(value));
  expect(showAll([1, new Date(0)])).toEqual(['?', '?']);
  expect(show.add([Date], (date) => String(date.getTime()))).toBe(show);
  expectTyped(showAll([1, new Date(0)])).toBe<string[]>(['?', '0']);
});

test('the same patterns replace a method', () => {
  const level = openDispatch<[number], number>('level')
    .add([Number], () => 1)
    .add([Number], () => 2);
  expect(level(0)).toBe(2);
});

test('a method may add another while it runs', () => {
  const load = openDispatch<[unknown], string>('load');
  load.add([anything], (value) => load.add([Date], () => 'date')(value));
  expect(load(new Date())).toBe('date');
});

test('a refused method changes nothing', () => {
  const one = openDispatch<[number], number>('one').add([Number], () => 1);
  expectFailure(() => one.add([Number], null as never), 'INVALID_METHOD');
  expect(one(0)).toBe(1);
});

test('parameters are narrowed within the declared ones', () => {
  const sum = openDispatch<[xs: number | number[], ...scales: number[]], number>('sum');
  sum.add([isVector, rest(anything)], (xs, ...scales) => {
    expectTyped(xs).toBe<number[]>([1, 2]);
    expectTyped(scales).toBe<number[]>([3]);
    return xs.length;
  });
  expectTyped(sum([1, 2], 3)).toBe<number>(2);
});

test('calls and results are checked against the declared signature', () => {
  const show = openDispatch<[value: number | string], string>('show');
  // @ts-expect-error Type 'number' is not assignable to type 'string'
  show.add([Number], (n) => n);
  // @ts-expect-error is not assignable to parameter of type
  expectFailure(() => show(true), 'NO_METHOD', 'show(boolean)');
  // @ts-expect-error is not assignable to parameter of type
  expectFailure(() => [1].map(show), 'NO_METHOD');
});
