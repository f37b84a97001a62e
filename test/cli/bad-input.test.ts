import { readdirSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { createProject } from './project.js';

const files = {
  'lib.js': 'export const scale = (x, k) => x * k, linalg = { solve: (x) => x };',
  'lib.d.ts':
    'export function scale(x: number, k: number): number;\nexport const linalg: { solve(x: number): number };',
  'untyped.js': 'export const scale = (x) => x;',
  'throws.js': 'throw new Error("no\\nconfiguration");',
  'exits.js': 'process.exit(3);',
  'broken.d.ts': '\nexport function scale(x: Nmber): number;',
  'global.d.ts': 'declare function scale(x: number): number;',
  'samples/unnamed.js': 'export const scale = [1, 2];',
  'samples/no-list.js': 'export default { scale: 1 };',
  'samples/misspelt.js': 'export default { scael: [1, 2] };',
  'samples/unfit.js': "export default { scale: [1, 'two'] };",
};
const project = createProject(files);
afterAll(() => project.remove());

test.each([
  ['verify', 'verify needs a module; write rankwise verify <module> [name...]'],
  ['verify lib.js --timeout 2s', '--timeout is "2s"; use a whole number from 1 to 3600000'],
  [
    'verify no-such-package',
    'cannot find the module "no-such-package"; install the package, or give the path of a file',
  ],
  ['verify ./lbi.js', 'cannot find the module "./lbi.js"; give the path of a JavaScript file'],
  ['verify throws.js', 'loading "throws.js" threw Error: no; make it load in Node first'],
  [
    'verify exits.js',
    'loading "exits.js" ended the process with status 3; give a module that only exports its functions',
  ],
  [
    'verify untyped.js',
    'the compiler finds no declarations for "untyped.js"; name them with --types FILE, or write them with rankwise infer',
  ],
  ['verify lib.js --types lbi.d.ts', 'cannot find the file "lbi.d.ts"; give --types a .d.ts file'],
  ['verify lib.js --types lib.js', '"lib.js" is not TypeScript; give --types a .d.ts file'],
  [
    'verify lib.js --types broken.d.ts',
    "the declarations do not compile; mend broken.d.ts:2: Cannot find name 'Nmber'. Did you mean 'Number'?",
  ],
  ['verify lib.js --types global.d.ts', '"global.d.ts" declares no module "lib.js"; export the functions from it'],
  ['verify lib.js', "no function of the module has one of rankwise's types; name the functions to verify"],
  ['verify lib.js linalg.slove --tsd a.ts', 'unknown function "linalg.slove"; did you mean linalg.solve?'],
  ['verify lib.js linalg', '"linalg" is not declared as a function; name a function, such as linalg.solve'],
  ['verify lib.js scale --tsd lib.d.ts', '--tsd "lib.d.ts" would overwrite an input; name another file'],
  ['verify lib.js scale --tsd samples', '--tsd "samples" is a folder; name a file'],
  [
    'verify lib.js scale --samples none.js',
    'cannot find the samples "none.js"; write the file, as in export default { add: [1, 2] }',
  ],
  [
    'verify lib.js scale --samples samples/unnamed.js',
    '"samples/unnamed.js" has no default export of samples by name; write one, as in export default { add: [1, 2] }',
  ],
  [
    'verify lib.js scale --samples samples/no-list.js',
    'the sample for "scale" is not a list; put its arguments in [ ], even if there is one',
  ],
  [
    'verify lib.js scale --samples samples/misspelt.js',
    'the samples name an unknown function "scael"; did you mean scale?',
  ],
  [
    'verify lib.js scale --samples samples/unfit.js',
    `the sample for "scale", [1, 'two'], does not fit its type; give one item for each of (x: number, k: number)`,
  ],
])('%s is refused in one line', async (line, message) => {
  const before = readdirSync(project.folder);
  expect(await project.rankwise(...line.split(' '))).toEqual({
    status: 2,
    stdout: '',
    stderr: `rankwise: ${message}\n`,
  });
  expect(readdirSync(project.folder)).toEqual(before);
  expect(project.read('lib.d.ts')).toBe(files['lib.d.ts']);
});

test.each([
  ['no TypeScript', {}],
  ['TypeScript 7.1.2', { typescript: 'typescript-7' }],
])('a project with %s is told what to install', async (found, packages) => {
  const bare = createProject(files, packages);
  const run = await bare.rankwise('verify', 'lib.js', 'scale').finally(() => bare.remove());
  const cause = `the command needs the compiler API of TypeScript 5.4 to 6, and this project has ${found}`;
  expect(run).toEqual({
    status: 2,
    stdout: '',
    stderr: `rankwise: ${cause}; run npm install --save-dev @typescript/typescript6\n`,
  });
});
