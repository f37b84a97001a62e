import { broadcastTuples, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { expectTyped } from '../../types-test/support/expect-typed.js';

test('tuples come in row-major order', () => {
  expectTyped([
    ...broadcastTuples([
      [['a'], ['b']],
      [1, 2],
    ]),
  ]).toBe<[string, number][]>([
    ['a', 1],
    ['a', 2],
    ['b', 1],
    ['b', 2],
  ]);
  expectTyped([...broadcastTuples([[['a', 'b']], [1]], { align: 'leading' })]).toBe<[string, number][]>([
    ['a', 1],
    ['b', 1],
  ]);
  expectTyped([...broadcastTuples([[1, [2, 3]], 'x'])]).toBe<[number, string][]>([
    [1, 'x'],
    [2, 'x'],
    [3, 'x'],
  ]);
  expectTyped([...broadcastTuples([1, 'x'])]).toBe<[number, string][]>([[1, 'x']]);
});

test('nothing is copied or read ahead', () => {
  const row = [1, 2];
  const tuples = broadcastTuples([view([1e9, 1], ([index]) => index!), row]);
  expect(tuples.next().value).toEqual([0, 1]);
  row[1] = 7;
  expect(tuples.next().value).toEqual([0, 7]);
  expect([...broadcastTuples([view([1e12, 0], () => 0)])]).toEqual([]);
});

test('shapes are checked before the first tuple is asked for', () => {
  // prettier-ignore
  // @ts-expect-error cannot broadcast [3] with [2]
  expectFailure(() => broadcastTuples([[1, 2, 3], [1, 2]]), 'SHAPE_MISMATCH', '[3] with [2]');
});
