import { describe, expect, test } from 'vitest';
import { compilers, type CompilerVersion } from '../../scripts/compilers.js';
import { testEachProgram } from './expect-compiled.js';
import { programs } from './programs.js';
import { runInScope } from './scope.js';

test.for(programs.filter(([, call]) => call))('%s gives its value', async ([source, call, , value]) => {
  expect(await runInScope(source, call!)).toEqual(value);
});

// Alone, a program pays for all that it uses. That is quick only on 7; programs.long.test.ts does it on the others.
describe.each(Object.keys(compilers) as CompilerVersion[])('on TypeScript %s', (compiler) => {
  testEachProgram({ compiler, isIsolated: compiler === '7' });
});
