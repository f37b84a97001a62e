import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../scripts/compilers.js';
import { createWorkspace } from '../package/consumer.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

const HALF = '(x) => (Array.isArray(x) ? x.map(half) : x / 2)';

test.each([
  ['5.4', 'commonjs', { typescript: 'typescript-5.4' }],
  ['6', 'module', { typescript: 'typescript' }],
  ['7', 'commonjs', { typescript: 'typescript-7', '@typescript/typescript6': '@typescript/typescript6' }],
])('the tarball infers and verifies on TypeScript %s, in a %s project', async (version, type, packages) => {
  const project = workspace.project(`on-${version}`, { type });
  await project.install(await workspace.tarball());
  for (const [name, source] of Object.entries(packages)) {
    const link = join(project.folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', source), link, 'junction');
  }
  project.write({
    'half.mjs': `export const half = ${HALF};`,
    'half.cjs': `const half = ${HALF}; module.exports = { half };`,
  });
  const rankwise = (...args: string[]) => project.run('npm', 'exec', '--offline', '--', 'rankwise', ...args);

  await rankwise('infer', 'half.mjs', 'half', '--out', 'half.d.mts');
  expect(project.read('half.d.mts')).toContain('export declare const half: Elementwise<(x: number) => number>;');
  project.write({ 'half.d.cts': project.read('half.d.mts').replace('=> number', '=> string') });

  expect(await rankwise('verify', 'half.mjs')).toMatch(/^true +half/);
  await expect(rankwise('verify', 'half.cjs')).rejects.toThrow('has type string, but returned 1');
});
