// A library built on the algebra emits declarations, so a generic wrapper's inferred type must be one it can name.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCompiler } from '../../scripts/compilers.js';
import { withScratch } from '../../scripts/project.js';

const calls = [
  'broadcastShape([s, [m]])',
  'broadcastShape([s, s, [3]], "leading")',
  'broadcastShape([[m, 1], [m, n]])',
  'matmulShape([2, 3], s)',
  'matmulShape([m, 2, 3], [n, 3, 2])',
  'permuteShape(s)',
  'permuteShape([2, 3], [m, n])',
  'squeezeShape([m, 1])',
  'unsqueezeShape(s, m)',
  'concatShape([[m], [n]])',
  'stackShape([[m], [n]])',
  'reduceShape(s, 0)',
  'signatureShape("(n),(n)->(n)", [s, [n]])',
];

const HEAD = '<S extends R.Shape, M extends number, N extends number>(s: S, m: M, n: N)';
const source = [
  "import * as R from 'rankwise';",
  ...calls.map((call, index) => `export const shape${index} = ${HEAD} => R.${call};`),
  ...calls.map((call, index) => `export const rank${index} = ${HEAD}: number => R.${call}.length;`),
].join('\n');

test('generic wrappers have short declarations, and their results are shapes', () =>
  withScratch(async (folder) => {
    const compilerOptions = { declaration: true, emitDeclarationOnly: true, rootDir: '.' };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: '../tsconfig.base.json', compilerOptions }));
    writeFileSync(join(folder, 'wrappers.ts'), source);
    expect((await runCompiler('7', ['-p', folder])).diagnostics).toEqual([]);
    const lines = readFileSync(join(folder, 'wrappers.d.ts'), 'utf8').split('\n');
    expect(lines.filter((line) => line.length > 500)).toEqual([]);
  }));
