import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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

  test('brings no other package, and no source', () => {
    const listed = (path: string) => readdirSync(join(consumer.folder, path)).filter((name) => !name.startsWith('.'));
    expect(listed('node_modules')).toEqual(['rankwise']);
    expect(listed('node_modules/rankwise').sort()).toEqual([
      'CONTRIBUTING.md',
      'LICENSE',
      'README.md',
      'THIRD-PARTY-NOTICES.md',
      'dist',
      'docs',
      'package.json',
    ]);
  });

  test.each(Object.keys(compilers) as CompilerVersion[])('compiles and runs on TypeScript %s', async (version) => {
    const files = { ...byImport, ...byRequire };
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

  // The default profile is the strictest: it has every mode of resolution that the others have.
  test('passes Are the Types Wrong', async () => {
    const attw = join(root, 'node_modules/.bin/attw');
    expect(await consumer.run(attw, await workspace.tarball(), '--no-emoji')).toContain('No problems found');
  });

  test('has every file that its README and manual link to', () => {
    const installed = join(consumer.folder, 'node_modules/rankwise');
    const pages = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.md'));
    const targets = pages.flatMap((page) =>
      [...readFileSync(join(installed, page), 'utf8').matchAll(/\]\((?!https?:|#)([\w./-]+)[#)]/g)].map(([, link]) =>
        join(dirname(page), link),
      ),
    );
    expect(targets).toContain(join('docs', 'limits.md'));
    expect(targets.filter((target) => !existsSync(join(installed, target)))).toEqual([]);
  });
});

test('an install from a git URL builds the package', async () => {
  const repository = workspace.checkout('repository');
  // npm installs every development dependency before it runs `prepare`; the copy keeps only those that a build uses.
  const manifest = JSON.parse(repository.read('package.json'));
  const needed = /^(?:tsx|typescript-7|@microsoft\/api-extractor|type-fest|ts-toolbelt|esbuild|typescript)$/;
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
