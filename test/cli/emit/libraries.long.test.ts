// The emitted declarations of the three example libraries, held to the real functions by `verify`.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runCompiler } from '../../../scripts/compilers.js';
import { readText } from '../../../scripts/project.js';
import { createProject } from '../project.js';

const project = createProject(
  {
    'source/mathjs.ts': readText('docs/examples/annotating-mathjs.ts'),
    'source/jstat.ts': readText('docs/examples/annotating-jstat.ts'),
    'types/numeric.d.ts': readText('docs/examples/annotating-numeric.d.ts'),
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        module: 'nodenext',
        types: ['node'],
        skipLibCheck: true,
        declaration: true,
        emitDeclarationOnly: true,
        rootDir: 'source',
        outDir: 'types',
      },
      include: ['source'],
    },
  },
  Object.fromEntries(['typescript', '@types/node', 'mathjs', 'jstat', 'numeric'].map((name) => [name, name])),
);
afterAll(() => project.remove());

beforeAll(async () => {
  expect((await runCompiler('7', ['-p', join(project.folder, 'tsconfig.json')])).diagnostics).toEqual([]);
  expect(await project.rankwise('emit', 'types', '--out', 'types')).toMatchObject({ status: 0, stderr: '' });
});

test.for([
  ['mathjs', /(?<=^export declare function )\w+/gm, '', 30],
  ['jstat', /(?<=^ {4})\w+(?=\()/gm, 'jStat.', 20],
  ['numeric', /(?<=^export function )\w+/gm, '', 40],
] as const)('verify accepts the overloads of %s', async ([module, declared, prefix, least]) => {
  const types = `types/${module}.d.ts`;
  expect(project.read(types)).not.toMatch(/['"]rankwise['"]/);
  const names = [...new Set(project.read(types).match(declared))].map((name) => prefix + name);
  expect(names.length).toBeGreaterThanOrEqual(least);

  const { stdout, stderr } = await project.rankwise('verify', module, ...names, '--types', types, '--json');
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout).functions).toMatchObject(names.map((name) => ({ name, status: 'true', findings: [] })));
});
