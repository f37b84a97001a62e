import { expect, test } from 'vitest';
import { compileInScope } from '../generic/scope.js';
import { largePrograms } from './programs.js';

// TypeScript 7 is the quickest, and counts as the others do. `npm run bench:large` times them on TypeScript 6.
test.for(largePrograms)('%s has its type, in under a million instantiations', async ([, source, type]) => {
  const claim = `const isExact: import('ts-toolbelt/out/Any/Equals.js').Equals<typeof result, ${type}> = 1;`;
  const [{ errors, instantiations }] = await compileInScope([`${source}\n${claim}`], { compiler: '7' });
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(1_000_000);
});
