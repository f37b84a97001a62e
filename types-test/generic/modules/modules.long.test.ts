import { expect, test } from 'vitest';
import { drawModules } from './draw.js';
import { describeFaults, findFaults } from './fuzz.js';

test.each([
  ['5.4', 50, 1],
  ['6', 50, 2],
  ['7', 300, 3],
] as const)('on TypeScript %s, %i modules compile, publish and keep the promise', async (compiler, count, seed) => {
  const { faults, returned } = await findFaults(drawModules(seed, count), { compiler });
  expect(describeFaults(faults)).toBe('');
  // A module that throws has no value to check.
  expect(returned).toBeGreaterThan(0.8 * count);
});

test.each(['loose', 'strictest'] as const)('and so do 100 under the %s flags', async (flags) => {
  const { faults } = await findFaults(drawModules(4, 100), { compiler: '7', flags });
  expect(describeFaults(faults)).toBe('');
});
