// `rankwise emit` as it is run: its operands, its flags, and the files that it writes.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createProject } from '../project.js';

const ANNOTATED = `import type { Elementwise } from 'rankwise';

/** Größe. */
export const größe: Elementwise<(x: number) => 0, { ranks: 1 }>;
`;
const WRITTEN = `/** Größe. */
export function größe(x: readonly number[]): 0[];
`;
const crlf = (text: string) => text.replaceAll('\n', '\r\n');

const project = createProject(
  {
    'types/index.d.ts': ANNOTATED,
    'types/index.js': 'export {};',
    'types/saved/windows.d.mts': `\uFEFF${crlf(ANNOTATED)}`,
    'types/saved/utf16.d.cts': Buffer.from(`\uFEFF${ANNOTATED}`, 'utf16le'),
    'types/plain.d.ts': 'export const n : 1\n',
    'bad/a.d.ts': ANNOTATED,
    'bad/b.d.ts': "\nexport * from 'rankwise';",
    'broken.d.ts': 'export const f: Missing;',
    'empty/note.txt': '',
  },
  { typescript: 'typescript-5.4' },
);
afterAll(() => project.remove());

const filesIn = (folder: string) =>
  readdirSync(join(project.folder, folder), { recursive: true, encoding: 'utf8' }).sort();

test('prints one file', async () => {
  expect(await project.rankwise('emit', 'types/index.d.ts')).toEqual({ status: 0, stdout: WRITTEN, stderr: '' });
});

test('writes a folder, as each file was saved, and --check tells whether that is up to date', async () => {
  expect(await project.rankwise('emit', 'types', '--out', 'types/out')).toMatchObject({ status: 0, stderr: '' });
  expect(filesIn('types/out')).toEqual([
    'index.d.ts',
    'plain.d.ts',
    'saved',
    'saved/utf16.d.cts',
    'saved/windows.d.mts',
  ]);
  expect(project.read('types/out/saved/windows.d.mts')).toBe(crlf(WRITTEN));
  expect(project.read('types/out/saved/utf16.d.cts')).toBe(WRITTEN);
  expect(project.read('types/out/plain.d.ts')).toBe('export const n : 1\n');

  const check = () => project.rankwise('emit', 'types', '--out', 'types/out', '--check');
  expect(await check()).toEqual({ status: 0, stdout: 'types/out is up to date\n', stderr: '' });
  project.write({ 'types/out/index.d.ts': 'stale' });
  expect(await check()).toMatchObject({ status: 1, stdout: expect.stringContaining('index.d.ts is not up to date') });
  expect(project.read('types/out/index.d.ts')).toBe('stale');
});

test('resolves twins and dispatchers with the oldest compiler too', async () => {
  project.write({
    'asked.d.ts': `import type * as R from 'rankwise';
export function size<T extends R.OneOrMany<1>>(x: T): R.RankOf<T>;
export const kind: R.Dispatched<R.Method<[DateConstructor], (x: Date) => 0>>;`,
  });
  expect((await project.rankwise('emit', 'asked.d.ts')).stdout.split('\n')).toEqual([
    'export function size(x: 1): 0;',
    'export function size(x: readonly 1[]): 1;',
    'export function size(x: 1 | readonly 1[]): 0 | 1;',
    'export function kind(x: Date): 0;',
  ]);
});

test('writes where the input is', async () => {
  project.write({ 'dist/index.d.ts': ANNOTATED });
  expect(await project.rankwise('emit', 'dist', '--out', 'dist')).toMatchObject({ status: 0 });
  expect(project.read('dist/index.d.ts')).toBe(WRITTEN);
  expect(filesIn('dist')).toEqual(['index.d.ts']);
});

test('changes no file if one cannot be written out', async () => {
  const { status, stderr } = await project.rankwise('emit', 'bad', '--out', 'bad');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^rankwise: bad\/b\.d\.ts:2: cannot write out .*\n$/)]);
  expect(project.read('bad/a.d.ts')).toBe(ANNOTATED);
});

test('changes no file if one cannot be saved', async () => {
  project.write({ 'blocked/index.d.ts': 'old', 'blocked/saved': 'a file where a folder must go' });
  const { status, stderr } = await project.rankwise('emit', 'types/index.d.ts', 'types/saved', '--out', 'blocked');
  expect([status, stderr]).toEqual([2, expect.stringContaining('give --out a folder that can be written')]);
  expect(filesIn('blocked')).toEqual(['index.d.ts', 'saved']);
  expect(project.read('blocked/index.d.ts')).toBe('old');
});

test.for([
  [[], 'emit needs a file'],
  [['nowhere.d.ts'], 'cannot find "nowhere.d.ts"'],
  [['types/index.js'], 'is not a .d.ts, .d.mts or .d.cts file; run tsc --declaration'],
  [['empty'], '"empty" holds no .d.ts'],
  [['bad'], 'there are 2 files, and only one can be printed; add --out FOLDER'],
  [['bad', '--check'], '--check has nothing to compare with'],
  [['bad', '--out', 'broken.d.ts'], '--out "broken.d.ts" is a file; name a folder'],
  [['bad', '--rank', '9'], '--rank is "9"; use a whole number from 0 to 8'],
  [['bad', '--rnak', '1'], 'did you mean --rank?'],
  [['broken.d.ts'], "the declarations do not compile; mend broken.d.ts:1: Cannot find name 'Missing'"],
] as const)('emit %j is refused in one line', async ([args, message]) => {
  const { status, stdout, stderr } = await project.rankwise('emit', ...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)]);
});
