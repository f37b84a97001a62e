import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, type CompilerVersion } from '../../scripts/compilers.js';
import type { Compiled } from '../support/compile-modules.js';
import { privateNamesIn } from '../support/private-names.js';
import { mistakes, type Program, programs } from './programs.js';
import { compileInScope, MAX_INSTANTIATIONS, runInScope } from './scope.js';

function withClaim([source, call, type]: Program): string {
  if (!call) return source;
  return `${source}
    const result = ${call};
    const isExact: import('ts-toolbelt/out/Any/Equals.js').Equals<typeof result, ${type}> = 1;`;
}

test.for(programs.filter(([, call]) => call))('%s gives its value', async ([source, call, , value]) => {
  expect(await runInScope(source, call!)).toEqual(value);
});

describe.each(Object.keys(compilers) as CompilerVersion[])('on TypeScript %s', (compiler) => {
  let compiled: Compiled[];
  beforeAll(async () => {
    const sources = [...programs.map(withClaim), ...mistakes.map(([source]) => source)];
    // Alone, a program pays for all that it uses. That is quick only on 7; programs.long.test.ts does it on the others.
    compiled = await compileInScope(sources, { compiler, isIsolated: compiler === '7' });
  });

  test.each(programs.map(([source], index) => [source, index]))('%s compiles, and can be published', (_, index) => {
    const { errors, instantiations, declaration } = compiled[index];
    expect(errors).toEqual([]);
    expect(instantiations).toBeLessThan(MAX_INSTANTIATIONS);
    expect(privateNamesIn(declaration, ['Item', 'Point', 'Tree'])).toEqual([]);
    expect(declaration).not.toContain('infer ');
    expect(declaration.length).toBeLessThan(3000);
  });

  test.each(mistakes.map(([source], index) => [source, index]))('%s is one error', (_, index) => {
    const [, message, miss] = mistakes[index];
    const { errors, instantiations } = compiled[programs.length + index];
    expect(errors).toEqual([expect.stringContaining(message)]);
    expect(errors[0].length < 1000 ? undefined : 'too long').toBe(miss);
    expect(privateNamesIn(errors[0].split('\n')[0], ['Item'])).toEqual([]);
    expect(instantiations).toBeLessThan(MAX_INSTANTIATIONS);
  });
});
