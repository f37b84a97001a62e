import { afterEach, expect, test, vi } from 'vitest';
import { compilers } from '../../scripts/compilers.js';
import { failingCases } from '../support/compile-cases.js';
import { IMPORT, outcomeOf, twinsAgree } from '../support/shape-twins.js';
import { cases } from './shape-cases.js';

const calls = [...new Set(cases.map(({ call }) => call))];

afterEach(() => vi.unstubAllEnvs());

test.each(calls)('%s gives the reference answers', (name) => {
  for (const { call, args, result, fails } of cases.filter((item) => item.call === name)) {
    expect(outcomeOf(call, args), JSON.stringify(args)).toEqual(fails ? { message: expect.any(String) } : { result });
  }
});

test.each(Object.keys(compilers))('each type gives the result or message of its function on %s', async (version) => {
  vi.stubEnv('RANKWISE_COMPILER', version);
  const claims = cases.map(({ call, args }) => twinsAgree(call, args));
  expect((await failingCases(IMPORT, claims)).slice(0, 10)).toEqual([]);
});

test.each(['loose', 'strictest'] as const)('and under the %s flags', async (flags) => {
  const claims = cases.map(({ call, args }) => twinsAgree(call, args));
  expect((await failingCases(IMPORT, claims, flags)).slice(0, 10)).toEqual([]);
});
