// A tool that resolves the package one way while Node resolves it another loads two copies, whose error classes differ.
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../scripts/compilers.js';
import { createWorkspace, type Project } from './consumer.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

/** Two libraries that depend on the package, one of each format, as they lie in a user's node_modules. */
const LIBRARIES = {
  'node_modules/es-library/package.json': { name: 'es-library', type: 'module', exports: './index.js' },
  'node_modules/es-library/index.js': "import { only } from 'rankwise'; export const fail = () => only([1, 2]);",
  'node_modules/cjs-library/package.json': { name: 'cjs-library', main: './index.js' },
  'node_modules/cjs-library/index.js': "const { only } = require('rankwise'); exports.fail = () => only([1, 2]);",
};

const IMPORTS = `import { ShapeError } from 'rankwise';
  import { fail as failInEs } from 'es-library';
  import { fail as failInCjs } from 'cjs-library';`;

const TESTS = `${IMPORTS}
  test('an ES library', () => expect(failInEs).toThrow(ShapeError));
  test('a CommonJS library', () => expect(failInCjs).toThrow(ShapeError));`;

const SCRIPT = `${IMPORTS}
  for (const fail of [failInEs, failInCjs]) {
    try {
      fail();
    } catch (error: unknown) {
      console.log(error instanceof ShapeError);
    }
  }`;

describe("an error from a library is of the user's ShapeError", () => {
  let project: Project;
  const runTool = (script: string, args: string[], flags: string[] = []) =>
    project.run(process.execPath, ...flags, join(root, 'node_modules', script), ...args);

  beforeAll(async () => {
    project = workspace.project('user');
    await project.install(await workspace.tarball());
    project.write({ ...LIBRARIES, 'errors.test.js': TESTS, 'main.ts': SCRIPT });
  });

  test('under Vitest', async () => {
    const report = await runTool('vitest/vitest.mjs', ['run', '--globals', '--reporter=json']);
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 2, success: true });
  });

  test('under Jest in ES mode', async () => {
    const args = ['--json', '--no-cache', '--no-watchman'];
    const report = await runTool('jest/bin/jest.js', args, ['--experimental-vm-modules']);
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 2, success: true });
  });

  test('under tsx', async () => {
    expect(await runTool('tsx/dist/cli.mjs', ['main.ts'])).toBe('true\ntrue');
  });
});
