// NumPy and einops answered the cases in the two files. Set RANKWISE_SHAPE_CASES to check another file of that form.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { compilers } from '../../scripts/compilers.js';
import { failingCases, type TypeCase } from '../support/compile-cases.js';
import { IMPORT, outcomeOf, twinOf, twinsAgree } from '../support/shape-twins.js';
import { widenings } from './widenings.js';

interface Case {
  call: string;
  args: unknown[];
  result?: unknown;
  fails?: true;
}

const ownFiles = ['shapes.jsonl', 'operations.jsonl'].map((name) => join(import.meta.dirname, name));
const files = process.env.RANKWISE_SHAPE_CASES ? [process.env.RANKWISE_SHAPE_CASES] : ownFiles;
const lines = files.flatMap((file) => readFileSync(file, 'utf8').trim().split('\n'));
const cases: Case[] = lines.map((line) => JSON.parse(line));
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

// A widened length is a `Dim` named after its value, so a `Dim` in the result is checked by putting the value back.
const ADMITS = `
  type Valued<T> = T extends R.Dim<\`\${infer Value extends number}\`> ? Value : T;
  type Unnamed<T> = T extends unknown[] ? { [Axis in keyof T]: Unnamed<T[Axis]> } : Valued<T>;
  type Admits<T, Answer> = unknown extends T ? 'any' : Answer extends Unnamed<T> ? true : T;`;

test('a type that knows less of its arguments still admits the answer', async () => {
  const claims = cases
    .filter(({ fails }) => !fails)
    .flatMap(({ call, args, result }) =>
      widenings(call, args).map((types): TypeCase => [
        `Admits<${twinOf(call, types)}, ${JSON.stringify(result)}>`,
        'true',
      ]),
    );
  expect(claims.length).toBeGreaterThan(cases.length);
  expect((await failingCases(IMPORT + ADMITS, claims)).slice(0, 10)).toEqual([]);
});
