import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../scripts/compilers.js';
import { createWorkspace } from './consumer.js';
import { byImport, printed } from './sample-program.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

test('an install from a git URL builds the package', async () => {
  const repository = workspace.checkout('repository');
  // npm installs every development dependency before it runs `prepare`; the copy keeps only those that a build uses.
  const manifest = JSON.parse(repository.read('package.json'));
  const needed =
    /^(?:tsx|typescript-7|@microsoft\/api-extractor|type-fest|ts-toolbelt|esbuild|typescript|@types\/node)$/;
  const kept = Object.entries(manifest.devDependencies).filter(([name]) => needed.test(name));
  repository.write({ 'package.json': { ...manifest, devDependencies: Object.fromEntries(kept) } });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  await repository.run('git', 'init');
  await repository.run('git', 'add', '.');
  await repository.run('git', ...identity, 'commit', '--message', 'Copy the checkout');
  expect(await repository.run('git', 'ls-files', 'dist')).toBe('');

  const consumer = workspace.project('git-consumer');
  await consumer.install(`git+${pathToFileURL(repository.folder).href}`);
  consumer.write(byImport);
  expect(await consumer.compile('7')).toEqual([]);
  expect(await consumer.run(process.execPath, 'by-import.mjs')).toBe(printed);

  symlinkSync(join(root, 'node_modules/typescript'), join(consumer.folder, 'node_modules/typescript'), 'junction');
  consumer.write({ 'half.js': 'export const half = (x) => (Array.isArray(x) ? x.map(half) : x / 2);' });
  const rankwise = join(consumer.folder, 'node_modules/.bin/rankwise');
  expect(await consumer.run(rankwise, 'infer', 'half.js', 'half')).toContain('Elementwise<(x: number) => number>');
});
