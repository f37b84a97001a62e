import { test } from 'vitest';
import { expectNoFault } from './expect-no-fault.js';

test.each([
  ['5.4', 50, 1],
  ['6', 50, 2],
  ['7', 300, 3],
] as const)('on TypeScript %s, %i modules compile, publish and keep the promise', async (compiler, count, seed) => {
  await expectNoFault(seed, count, { compiler });
});

test.each(['loose', 'strictest'] as const)('and so do 100 under the %s flags', async (flags) => {
  await expectNoFault(4, 100, { compiler: '7', flags });
});
