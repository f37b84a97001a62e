import { type Dim, dim } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../types-test/support/expect-failure.js';
import { expectTyped } from '../types-test/support/expect-typed.js';

test('a named length is a plain number at run time', () => {
  expectTyped(dim('batch', 8)).toBe<Dim<'batch'>>(8 as Dim<'batch'>);
});

test('two names do not fit each other', () => {
  // @ts-expect-error is not assignable to type 'Dim<"time">'
  const time: Dim<'time'> = dim('batch', 8);
  expect(time).toBe(8);
});

test.each([-1, 1.5, NaN, Infinity])('%d is not a length', (length) => {
  expectFailure(() => dim('batch', length), 'INVALID_SHAPE', "dim 'batch'", String(length));
});
