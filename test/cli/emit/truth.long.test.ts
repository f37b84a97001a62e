import { expect, test } from 'vitest';
import { compareDrawn } from './compare.js';

test('the overloads of 200 more annotations are true', { timeout: 600_000 }, () => {
  expect(compareDrawn(3, 200).faults).toEqual([]);
});
