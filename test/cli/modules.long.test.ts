import { afterAll, expect, test } from 'vitest';
import { verified } from './fixtures.js';
import { createProject } from './project.js';

const LIE = 'export function size(x: number[]): string;';
const project = createProject({
  'default-function.js': 'export default (x) => x.length;',
  'default-function.d.ts': 'export default function size(x: number[]): string;',
  'default-object.js': 'export default { unit: 1, size(x) { return x.length * this.unit; } };',
  'default-object.d.ts': 'declare const lib: { size(x: number[]): string };\nexport default lib;',
  'transpiled.cjs': 'exports.__esModule = true; exports.default = (x) => x.length;',
  'transpiled.d.cts': 'export default function size(x: number[]): string;',
  'node_modules/import-only/package.json': { type: 'module', exports: { import: './main.js' } },
  'node_modules/import-only/main.js': 'export const size = await Promise.resolve((x) => x.length);',
  'node_modules/import-only/main.d.ts': LIE,
  'node_modules/require-only/package.json': { exports: { require: './main.js' } },
  'node_modules/require-only/main.js': 'exports.size = (x) => x.length;',
  'node_modules/require-only/main.d.ts': LIE,
  'node_modules/untyped/index.js': 'exports.size = (x) => x.length;',
  'ambient.d.ts': `declare module 'other' {}\ndeclare module 'untyped' { ${LIE} }`,
  'tsconfig.json': { compilerOptions: { paths: { untyped: ['./typings/untyped.d.ts'] } } },
  'typings/untyped.d.ts': LIE,
  'папка #1/a b%.js': '\uFEFFexport const size = (x) => x.length;\r\n',
  'папка #1/a b%.d.ts': Buffer.from(`\uFEFF${LIE}\r\n`, 'utf16le'),
});
afterAll(() => project.remove());

test.each([
  ['default-function.js', 'default'],
  ['default-object.js', 'size'],
  ['transpiled.cjs', 'default'],
  ['import-only', 'size'],
  ['require-only', 'size'],
  ['untyped', 'size', '--types', 'ambient.d.ts'],
  ['untyped', 'size'],
  ['папка #1/a b%.js', 'size'],
])('%s is loaded, and its declarations are found', async (module, name, ...flags) => {
  const { functions } = await verified(project, module, name, ...flags);
  expect(functions[name].findings).toEqual([{ kind: 'type', call: `${name}([2])`, type: 'string', got: '1' }]);
});

test('a function of many parameters is sampled, within the cap', async () => {
  const parameters = Array.from({ length: 12 }, (_, index) => `x${index}: number | number[] | number[][]`);
  project.write({
    'many.js': 'export const many = (...xs) => (Array.isArray(xs[11]) ? [] : 0);',
    'many.d.ts': `export function many(${parameters.join()}): number;`,
  });
  const { functions } = await verified(project, 'many.js', 'many');
  expect(functions.many.status).toBe('false');
  expect(functions.many.calls).toBeLessThanOrEqual(400);
});
