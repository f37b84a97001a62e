import { describe } from 'vitest';
import { testGenericRanks } from './generic-rank-calls.js';
import { testWrappedExports } from './wrapped-exports.js';

describe.each(['5.4', '5.9', '6'] as const)('on TypeScript %s', (compiler) => {
  testGenericRanks(compiler);
  testWrappedExports(compiler);
});
