// What the compiler must make of each generic program, and of each mistake.
import { beforeAll, expect, test } from 'vitest';
import type { Compiled, Settings } from '../support/compile-modules.js';
import { claimOnResult } from '../support/exact-claim.js';
import { privateNamesIn } from '../support/private-names.js';
import { mistakes, type Program, programs } from './programs.js';
import { compileInScope, MAX_INSTANTIATIONS } from './scope.js';

function withClaim([source, call, type]: Program): string {
  if (!call) return source;
  return `${source}
    const result = ${call};
    ${claimOnResult(type!)}`;
}

/** Declares a test for each of them, under these settings. */
export function testEachProgram(settings: Settings): void {
  let compiled: Compiled[];
  beforeAll(async () => {
    compiled = await compileInScope([...programs.map(withClaim), ...mistakes.map(([source]) => source)], settings);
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
    const [, message, mayBeLong] = mistakes[index];
    const { errors, instantiations } = compiled[programs.length + index];
    expect(errors).toEqual([expect.stringContaining(message)]);
    expect((mayBeLong ? errors[0].split('\n')[0] : errors[0]).length).toBeLessThan(1000);
    expect(privateNamesIn(errors[0].split('\n')[0], ['Item'])).toEqual([]);
    expect(instantiations).toBeLessThan(MAX_INSTANTIATIONS);
  });
}
