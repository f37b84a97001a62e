import { expect, test } from 'vitest';
import { mistakes, programs } from './programs.js';
import { compileInScope, MAX_INSTANTIATIONS } from './scope.js';

const sources = [...programs, ...mistakes].map(([source]) => source);

test.each(['5.4', '5.9', '6'] as const)(
  'on TypeScript %s, each program is as sound and cheap alone',
  async (compiler) => {
    const compiled = await compileInScope(sources, { compiler, isIsolated: true });
    for (const [index, { errors, instantiations }] of compiled.entries()) {
      expect(errors, sources[index]).toHaveLength(index < programs.length ? 0 : 1);
      expect(instantiations, sources[index]).toBeLessThan(MAX_INSTANTIATIONS);
    }
  },
);
