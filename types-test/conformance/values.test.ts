// NumPy answered the trailing cases in values.jsonl and Julia the leading ones, each a broadcast of x * 100 + y.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Align, lift } from 'rankwise';
import { afterEach, expect, test, vi } from 'vitest';
import { compilers } from '../../scripts/compilers.js';
import { failingCases, type TypeCase } from '../support/compile-cases.js';
import { expectFailure } from '../support/expect-failure.js';
import type { FlagSet } from '../support/flags.js';
import { formOf } from './form-of.js';

interface Case {
  align: Align;
  args: [any, any];
  result?: unknown;
  fails?: true;
}

const lines = readFileSync(join(import.meta.dirname, 'values.jsonl'), 'utf8')
  .trim()
  .split('\n');
const cases: Case[] = lines.map((line) => JSON.parse(line));

afterEach(() => vi.unstubAllEnvs());

test('lift gives the reference answers', () => {
  expect(cases).toHaveLength(300);
  for (const { align, args, result, fails } of cases) {
    const call = () => lift((x: number, y: number) => x * 100 + y, { align })(...args);
    if (fails) expectFailure(call, 'SHAPE_MISMATCH', 'cannot broadcast');
    else expect(call(), JSON.stringify(args)).toStrictEqual(result);
  }
});

const settings: [version: string, flags: FlagSet][] = [
  ...Object.keys(compilers).map((version): [string, FlagSet] => [version, 'strict']),
  ['7', 'loose'],
  ['7', 'strictest'],
];

test.each(settings)(
  'each call has the form of its answer, or does not compile, on %s under the %s flags',
  async (version, flags) => {
    vi.stubEnv('RANKWISE_COMPILER', version);
    const setUp = `import { lift } from 'rankwise';
    const trailing = lift((x: number, y: number) => x * 100 + y);
    const leading = lift((x: number, y: number) => x * 100 + y, { align: 'leading' });`;
    const call = ({ align, args }: Case, index: number) =>
      `const v${index} = ${align}(${JSON.stringify(args).slice(1, -1)});`;
    const claims = cases.map((item, index): TypeCase => [
      `typeof v${index}`,
      item.fails ? 'never' : formOf(item.result),
    ]);
    const faults = await failingCases([setUp, ...cases.map(call)].join('\n'), claims, flags);
    expect(faults.filter((fault) => !fault.includes('cannot broadcast'))).toEqual([]);
    expect(faults).toHaveLength(cases.filter(({ fails }) => fails).length);
  },
);
