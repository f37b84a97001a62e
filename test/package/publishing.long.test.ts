// What docs/publishing.md promises to the author of a library, tried on the installed tarball.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { type CompilerVersion, root } from '../../scripts/compilers.js';
import { createWorkspace, type Project } from './consumer.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

const OLDEST_AND_NEWEST: CompilerVersion[] = ['5.4', '7'];

/** A project that has installed the tarball, with these options added to its tsconfig.json. */
async function installed(name: string, options: object = {}, manifest: object = {}): Promise<Project> {
  const project = workspace.project(name, manifest);
  const { compilerOptions } = JSON.parse(project.read('tsconfig.json'));
  project.write({ 'tsconfig.json': { compilerOptions: { ...compilerOptions, skipLibCheck: true, ...options } } });
  await project.install(await workspace.tarball());
  return project;
}

describe('CommonJS', () => {
  test('Jest loads the package with no configuration', async () => {
    const project = await installed('with-jest', {}, { type: 'commonjs' });
    project.write({
      'double.test.js': `const { lift } = require('rankwise');
        test('doubles', () => expect(lift((x) => 2 * x)([[1], [2]])).toEqual([[2], [4]]));`,
    });
    const jest = join(root, 'node_modules/jest/bin/jest.js');
    const report = await project.run(process.execPath, jest, '--json', '--no-cache', '--no-watchman');
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, success: true });
  });

  test('a package on module: node16 imports values and types', async () => {
    const project = await installed('on-node16', { module: 'node16' }, { type: 'commonjs' });
    project.write({
      'index.ts': `import { lift } from 'rankwise';
        import type { Elementwise } from 'rankwise';
        export const double = lift((x: number) => 2 * x);
        export const halved = (halve: Elementwise<(x: number) => number>): [number] => halve(double([1]));`,
    });
    for (const version of OLDEST_AND_NEWEST) expect(await project.compile(version), version).toEqual([]);
    expect(await project.run(process.execPath, '-p', "require('./index.js').double([1]).join()")).toBe('2');
  });

  test('a program that imports and requires the package gets one copy, in Node and in a bundle', async () => {
    const project = await installed('both-ways');
    project.write({
      'required.cjs': "module.exports = require('rankwise');",
      'main.js': `import * as imported from 'rankwise';
        import required from './required.cjs';
        const kind = imported.dispatch('kind').method([required.isVector], () => 'vector');
        try {
          required.only([1, 2]);
        } catch (error) {
          console.log(error instanceof imported.ShapeError, kind([1]), Object.keys(imported).includes('default'));
        }`,
    });
    buildSync({ absWorkingDir: project.folder, entryPoints: ['main.js'], outfile: 'bundle.js', bundle: true });
    for (const args of [['main.js'], ['--no-experimental-require-module', 'main.js'], ['bundle.js']]) {
      expect(await project.run(process.execPath, ...args), args.join(' ')).toBe('true vector false');
    }
  });

  test('a library of each format sees the traits of the other', async () => {
    const project = await installed('both-formats', { module: 'node16', rootDir: '.', outDir: 'out' });
    const classIn = (name: string) => `import { scalarTrait, shapeOf } from 'rankwise';
      export class ${name} extends Array<number> { readonly [scalarTrait] = true; }
      export const measure${name} = <T,>(value: T) => shapeOf(value);`;
    project.write({
      'path.cts': classIn('Path'),
      'route.mts': classIn('Route'),
      'main.mts': `import { measurePath, Path } from './path.cjs';
        import { measureRoute, Route } from './route.mjs';
        export const shapes: [[], []] = [measurePath(new Route()), measureRoute(new Path())];
        // This file does not import rankwise, yet its declarations must name it.
        export const both = <T,>(value: T) => [measurePath(value), measureRoute(value)] as const;`,
    });
    for (const version of OLDEST_AND_NEWEST) {
      expect(await project.compile(version), version).toEqual([]);
      expect(project.read('out/main.d.mts'), version).toMatch(/import\("rankwise"[^)]*\)\.MeasuredShape/);
      expect(project.read('out/main.d.mts'), version).not.toContain('node_modules');
    }
  });
});

test('a library builds under isolatedDeclarations', async () => {
  const project = await installed('isolated', { isolatedDeclarations: true });
  project.write({
    'library.ts': `import * as R from 'rankwise';
      export const add: R.Lifted<(x: number, y: number) => number> = R.lift((x: number, y: number) => x + y);
      export const count: R.SignatureLifted<'(n)->()', (row: number[]) => number> = R.lift('(n)->()', (row: number[]) => row.length);
      export const pad: R.Lifted<(text: string, marks: string[]) => string, { whole: [1] }> = R.lift((text: string, marks: string[]) => marks.join(text), { whole: [1] });
      export const height: R.Degenerate<(rows: number[][]) => number, 2> = R.degenerate((rows: number[][]) => rows.length, 2);
      export const sizes: R.OneOrManyFunction<(words: string[]) => number[]> = R.oneOrMany((words: string[]) => words.map((word) => word.length));
      export function next<T extends R.Nested<number>>(x: T): R.BroadcastResult<[T, number], number> {
        return add(x, 1);
      }`,
    'user.ts': `import { count, height, next, pad, sizes } from './library.js';
      export const results: [[number, number], [number], [string], number, number] =
        [next([1, 2]), count([[1]]), pad(['a'], ['(', ')']), height(1), sizes('ab')];`,
  });
  for (const version of ['5.9', '7'] as const) expect(await project.compile(version), version).toEqual([]);
  const print = "import('./user.js').then(({ results }) => console.log(JSON.stringify(results)))";
  expect(await project.run(process.execPath, '-e', print)).toBe('[[2,3],[1],["(a)"],1,2]');
});

test('after emit, a library of wrappers serves a user who has no rankwise', async () => {
  const library = await installed('emitted', { outDir: 'dist', rootDir: 'src' });
  library.write({
    'src/index.ts': `import { arrayOf, degenerate, dispatch, lift, type Nested, oneOrMany } from 'rankwise';
      export const add = lift((x: number, y: number) => x + y);
      export const count = lift('(n)->()', (row: number[]) => row.length);
      export const height = degenerate((rows: number[][]) => rows.length, 2);
      export const sizes = oneOrMany(async (words: string[]) => words.map((word) => word.length));
      export const kind = dispatch('kind').method([Number], (n) => n > 0).method([arrayOf(String)], (texts) => texts.join());
      export const next = <T extends Nested<number>>(x: T) => add(x, 1);`,
  });
  expect(await library.compile('7')).toEqual([]);
  await library.install(join(root, 'node_modules/typescript'));
  await library.run('npx', 'rankwise', 'emit', 'dist', '--out', 'dist');

  const user = workspace.project('without-rankwise');
  user.write({
    'library.d.ts': library.read('dist/index.d.ts'),
    'main.ts': `import { add, count, height, kind, next, sizes } from './library.js';
      export const results: [number[][], number[], number, Promise<number>, boolean, string, number[]] =
        [add([1], [[2]]), count([[1]]), height(1), sizes('ab'), kind(1), kind(['a']), next([1])];`,
  });
  for (const version of OLDEST_AND_NEWEST) expect(await user.compile(version), version).toEqual([]);
});

test.for([true, false])('JavaScript under checkJs gets types and errors, with strict %s', async (strict) => {
  const project = await installed(`check-js-${strict}`, { strict, allowJs: true, checkJs: true, noEmit: true });
  project.write({
    'main.js': [
      "import { lift, shapeOf, toArray } from 'rankwise';",
      'const add = lift(/** @param {number} x @param {number} y */ (x, y) => x + y);',
      '/** @type {[number, number]} */ export const pair = add([1, 2], 1);',
      '/** @type {[1, 2]} */ export const shape = shapeOf([pair]);',
      '/** @type {string[]} */ export const words = toArray(/** @type {string | string[]} */ ("a"));',
      'add([1, 2, 3], pair);',
    ].join('\n'),
  });
  for (const version of OLDEST_AND_NEWEST) {
    expect(await project.compile(version), version).toEqual([
      expect.stringMatching(/^main\.js:6 .*cannot broadcast \[3\] with \[2\]/),
    ]);
  }
});
