import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compilers, type CompilerVersion, root } from '../../scripts/compilers.js';
import { createWorkspace, type Project } from './consumer.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

const program = `
  declare const console: { log(text: string): void };
  const hypot = rankwise.lift((x: number, y: number) => Math.hypot(x, y));
  const pair: [number, number] = hypot([3, 5], [4, 12]);
  try {
    // @ts-expect-error
    hypot([1, 2, 3], [1, 2]);
  } catch (error) {
    console.log(JSON.stringify([pair, error instanceof rankwise.ShapeError]));
  }`;
const printed = '[[5,13],true]';
const byImport = { 'by-import.mts': `import * as rankwise from 'rankwise';${program}` };
const byRequire = { 'by-require.cts': `import rankwise = require('rankwise');${program}` };

describe('the packed tarball', () => {
  let consumer: Project;
  beforeAll(async () => {
    consumer = workspace.project('consumer');
    await consumer.install(await workspace.tarball());
  });

  test('brings no other package, and no source or test', () => {
    const listed = (path: string) => readdirSync(join(consumer.folder, path)).filter((name) => !name.startsWith('.'));
    expect(listed('node_modules')).toEqual(['rankwise']);
    expect(listed('node_modules/rankwise').sort()).toEqual([
      'LICENSE',
      'README.md',
      'THIRD-PARTY-NOTICES.md',
      'dist',
      'package.json',
    ]);
  });

  test.each(Object.keys(compilers) as CompilerVersion[])('compiles and runs on TypeScript %s', async (version) => {
    // TypeScript lets CommonJS require an ES module from 5.8 on.
    const canRequire = version !== '5.4';
    const files = { ...byImport, ...(canRequire && byRequire) };
    const tsconfig = { ...JSON.parse(consumer.read('tsconfig.json')), files: Object.keys(files) };
    consumer.write({ ...files, 'tsconfig.json': tsconfig });
    expect(await consumer.compile(version)).toEqual([]);
    for (const file of Object.keys(files)) {
      expect(await consumer.run(process.execPath, file.replace(/ts$/, 'js'))).toBe(printed);
    }
  });

  test('passes publint', async () => {
    const publint = join(root, 'node_modules/.bin/publint');
    expect(await consumer.run(publint, '--strict', await workspace.tarball())).toContain('All good');
  });

  test('passes Are the Types Wrong', async () => {
    const attw = join(root, 'node_modules/.bin/attw');
    const verdict = await consumer.run(attw, await workspace.tarball(), '--profile', 'esm-only', '--no-emoji');
    expect(verdict).toMatch(/node16 \(from ESM\).*OK/);
  });
});

test('an install from a git URL builds the package', async () => {
  const repository = workspace.checkout('repository');
  // npm installs every development dependency before it runs `prepare`; the copy keeps only those that a build uses.
  const manifest = JSON.parse(repository.read('package.json'));
  const needed = /^(?:tsx|typescript-7|@microsoft\/api-extractor|type-fest|ts-toolbelt)$/;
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
});
