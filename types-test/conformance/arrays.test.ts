// NumPy answered the cases in arrays.jsonl. A reduction there is a sum in which each entry is weighted by its place.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { reduceAlong, reshape, ShapeError, transpose } from 'rankwise';
import { afterEach, expect, test, vi } from 'vitest';
import { failingCases, type TypeCase } from '../support/compile-cases.js';
import { formOf } from './form-of.js';

interface Case {
  call: 'reduceAlong' | 'transpose' | 'reshape';
  args: [any, any, any];
  result?: unknown;
  fails?: true;
}

const lines = readFileSync(join(import.meta.dirname, 'arrays.jsonl'), 'utf8')
  .trim()
  .split('\n');
const cases: Case[] = lines.map((line) => JSON.parse(line));

const weighted = (line: number[]) => line.reduce((sum, x, index) => sum + x * (index + 1), 0);
const functions: Record<Case['call'], (...args: Case['args']) => unknown> = {
  reduceAlong: (value, axis, options) => reduceAlong(value, axis, weighted, options),
  transpose,
  reshape,
};

afterEach(() => vi.unstubAllEnvs());

test('the functions give the reference answers', () => {
  expect(cases).toHaveLength(180);
  for (const { call, args, result, fails } of cases) {
    if (fails) expect(() => functions[call](...args), JSON.stringify(args)).toThrow(ShapeError);
    else expect(functions[call](...args), JSON.stringify(args)).toStrictEqual(result);
  }
});

test.each(['5.4', '7'])('each call has the form of its answer, or does not compile, on %s', async (version) => {
  vi.stubEnv('RANKWISE_COMPILER', version);
  const statements = cases.map(({ call, args }, index) => {
    const sources = args.map((argument) => JSON.stringify(argument));
    if (call === 'reduceAlong') sources.splice(2, 0, '(line) => line.length');
    return `const v${index} = R.${call}(${sources.join(', ')});`;
  });
  const claims = cases.flatMap(({ fails, result }, index): TypeCase[] =>
    fails ? [] : [[`typeof v${index}`, formOf(result)]],
  );
  const faults = await failingCases(["import * as R from 'rankwise';", ...statements].join('\n'), claims);
  expect(faults.filter((fault) => !fault.includes('ShapeMismatch<'))).toEqual([]);
  expect(faults).toHaveLength(cases.length - claims.length);
});
