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
    'lib.js': `export const linalg = { trace: () => 0 }, add = (x) => x, lies = () => 'text', Unit = { Foot: 'ft' };
      export const odd = { ${JSON.stringify(ODD_NAME)}: (mode) => [mode] };
      export const measure = (x, unit) => ({ unit }), hidden = () => ({ size: 1 });`,
    'lib.d.ts': `export const linalg: { trace(rows: number[][]): number };
      type Alike<T> = { -readonly [Index in keyof T]: number };
      export function add<const T extends readonly number[]>(x: T, y: Alike<T> & { length: T['length'] }): Alike<T>;
      export function lies(): number;
      export const odd: { ${JSON.stringify(ODD_NAME)}(mode: ${ODD_TEXT}): [${ODD_TEXT}] };
      export enum Unit { Foot = 'ft' }
      export function measure(x: { at: Date }[], unit: Unit): { unit: Unit };
      interface Hidden { size: number }
      export function hidden(): Hidden;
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
  expect(project.read(FILE)).toMatchInlineSnapshot();

  project.write({ 'lib.d.ts': project.read('lib.d.ts').replace('number[][]): number', 'number[][] | number[]): 0') });
  expect(await tsdFaults(project, 'lib.d.ts', FILE)).toEqual([
    'expectType<number>(lib.linalg.trace(matrix));',
    'expectError(lib.linalg.trace(vector));',
  ]);
});
