import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createProject } from './project.js';
import { tsdFaults } from './tsd-faults.js';

const ODD_NAME = "it's */ `${odd}`\n\\ имя.x";
const ODD_TEXT = JSON.stringify("'); throw 1; //\u2028\n");
const FILE = 'types/lib.test-d.ts';

const project = createProject(
  {
    'package.json': { type: 'module', tsd: { compilerOptions: { types: [], lib: ['es2020'] } } },
    'lib.js': `export const linalg = { trace: () => 0 }, add = (x) => x, lies = () => 'text', Unit = { Foot: 'ft' };
      export const odd = { ${JSON.stringify(ODD_NAME)}: (mode) => [mode] };
      export const measure = (x, unit) => ({ unit }), hidden = async () => [{ sizes: [1] }];`,
    'lib.d.ts': `export const linalg: { trace(rows: number[][]): number };
      type Alike<T> = { -readonly [Index in keyof T]: number };
      export function add<const T extends readonly number[]>(x: T, y: Alike<T> & { length: T['length'] }): Alike<T>;
      export function lies(): number;
      export const odd: { ${JSON.stringify(ODD_NAME)}(mode: ${ODD_TEXT}): [${ODD_TEXT}] };
      export enum Unit { Foot = 'ft' }
      export function measure(x: { at: Date }[], unit: Unit): { unit: Unit };
      interface Hidden { readonly sizes: number[]; name?: string }
      export function hidden(): Promise<Hidden[]>;
      export {};`,
  },
  { typescript: 'typescript', tsd: 'tsd' },
);
afterAll(() => project.remove());

test('nothing is written if there are findings', async () => {
  const { status, stderr } = await project.rankwise('verify', 'lib.js', 'lies', '--tsd', FILE);
  expect({ status, stderr }).toEqual({ status: 1, stderr: `${FILE} is not written until every function is true.\n` });
  expect(existsSync(join(project.folder, 'types'))).toBe(false);
});

test('the file passes under tsd, and fails only where a type changes', async () => {
  const names = ['linalg.trace', 'add', 'measure', 'hidden', `odd.${ODD_NAME}`];
  expect(await project.rankwise('verify', 'lib.js', ...names, '--tsd', FILE)).toMatchObject({ status: 0 });
  expect(project.read(FILE)).toMatchInlineSnapshot(`
    "// Written by \`rankwise verify\`, which checked each of these types against the real function.
    import { expectError, expectType } from 'tsd';
    import * as lib from '../lib.js';

    declare const matrix: number[][];
    declare const vector: number[];
    declare const cube: number[][][];
    declare const item1Vector: { at: Date }[];
    declare const item1Scalar: { at: Date };
    declare const item1Matrix: { at: Date }[][];
    declare const item2Vector: lib.Unit[];
    declare const item3Vector: '\\'); throw 1; //\\u2028\\n'[];

    // linalg.trace
    expectType<number>(lib.linalg.trace(matrix));
    expectError(lib.linalg.trace(vector));
    expectError(lib.linalg.trace(cube));

    // add
    expectType<number[]>(lib.add(vector, vector));
    expectType<[number, number]>(lib.add([2, 3], [3, 5]));
    expectError(lib.add(2, vector));
    expectError(lib.add(matrix, vector));
    expectError(lib.add(vector, 3));
    expectError(lib.add(vector, matrix));
    expectError(lib.add([2, 3, 5], [3]));

    // measure
    expectType<{ unit: lib.Unit; }>(lib.measure(item1Vector, 'ft' as lib.Unit));
    expectError(lib.measure(item1Scalar, 'ft' as lib.Unit));
    expectError(lib.measure(item1Matrix, 'ft' as lib.Unit));
    expectError(lib.measure(item1Vector, item2Vector));

    // hidden
    expectType<Promise<({ readonly sizes: number[]; name?: undefined | string })[]>>(lib.hidden());

    // 'odd.it\\'s */ \`\${odd}\`\\n\\\\ имя.x'
    expectType<['\\'); throw 1; //\\u2028\\n']>(lib.odd['it\\'s */ \`\${odd}\`\\n\\\\ имя.x']('\\'); throw 1; //\\u2028\\n'));
    expectError(lib.odd['it\\'s */ \`\${odd}\`\\n\\\\ имя.x'](item3Vector));
    "
  `);

  project.write({ 'lib.d.ts': project.read('lib.d.ts').replace('number[][]): number', 'number[][] | number[]): 0') });
  expect(await tsdFaults(project, 'lib.d.ts', FILE)).toEqual([
    'expectType<number>(lib.linalg.trace(matrix));',
    'expectError(lib.linalg.trace(vector));',
  ]);
});
