import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compilers, type CompilerVersion, root } from '../../scripts/compilers.js';
import { createWorkspace, type Project } from './consumer.js';
import { byImport, byRequire, printed } from './sample-program.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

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

  test('has the command, which says what to install if there is no compiler', async () => {
    const rankwise = join(consumer.folder, 'node_modules/.bin/rankwise');
    expect(await consumer.run(rankwise, 'verify', '--help')).toContain('runs those functions');
    await expect(consumer.run(rankwise, 'verify', 'lib')).rejects.toThrow(
      'npm install --save-dev @typescript/typescript6',
    );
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
