import { expect, test } from 'vitest';
import { compareDrawn } from './compare.js';

test("the overloads take an annotation's plain calls and no others, and their results cover its own", () => {
  const { faults, compiled, calls } = compareDrawn(1, 40);
  expect(faults).toEqual([]);
  expect(compiled / calls).toBeGreaterThan(0.4);
  expect(compiled / calls).toBeLessThan(0.9);
});

test.for([
  ['false', /\): .*;$/gm, '): symbol;'],
  ['wide', /\): .*;$/gm, '): unknown;'],
  ['refused', /readonly number\[\]/g, 'never'],
  ['admitted', /^(export function f\d+)\(.*;$/gm, '$&\n$1(...any: unknown[]): any;'],
] as const)('a planted fault is caught: %s', ([kind, pattern, replacement]) => {
  const { faults } = compareDrawn(2, 4, (written) => written.replace(pattern, replacement));
  expect(faults).toContainEqual(expect.stringMatching(`^${kind}:`));
});
