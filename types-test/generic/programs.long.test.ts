import { describe } from 'vitest';
import { testEachProgram } from './expect-compiled.js';

describe.each(['5.4', '5.9', '6'] as const)('alone, on TypeScript %s', (compiler) => {
  testEachProgram({ compiler, isIsolated: true });
});
