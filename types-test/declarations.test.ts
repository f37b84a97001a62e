import { afterAll, beforeAll, expect, test } from 'vitest';
import { createWorkspace, type Project } from '../test/package/consumer.js';
import { IS_EXACT } from './support/exact-claim.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

/** Nothing here is annotated with a result type, so the compiler has to name each one. */
const library = `
  import * as rw from 'rankwise';

  export type Point = [number, number];
  const isPoint = (value: unknown): value is Point => Array.isArray(value) && typeof value[0] === 'number';

  export const hypot = rw.lift((x: number, y: number) => Math.hypot(x, y));
  export const sum = rw.lift('(n)->()', (terms: number[]) => terms.reduce((total, term) => total + term, 0));
  export const height = rw.degenerate((matrix: number[][], unit: string) => matrix.length + unit, [2, 0]);
  export const upper = rw.oneOrMany((words: string[]) => words.map((word) => word.toUpperCase()));
  export const norm = rw.oneOrMany(async (points: Point[]) => points.map((p) => Math.hypot(...p)), { isItem: isPoint });
  export const size = rw.dispatch('size').method([Number], (n) => n).method([rw.arrayOf(String)], (words) => words.join(''));
  export const add = hypot as rw.Overloads<(x: number, y: number) => number>;

  export const hypotOf = <T extends number | number[]>(x: T) => hypot(hypot(x, 0), 4);
  export const hypotsOf = <T extends number>(xs: T[]) => hypot(xs, [4]);
  export const sumOf = <T extends number[] | number[][]>(x: T) => sum(x);
  export const loopsOf = <T extends rw.Nested<number>>(x: T) =>
    [rw.broadcast([x, 2], (a, b) => a * b), rw.outer([x, [1]], (a, b) => a + b), [...rw.broadcastTuples([x])]] as const;
  export const measuresOf = <T>(x: T) => [rw.shapeOf(x), rw.rankOf(x), rw.sizeOf(x)] as const;
  export const lifted = <F extends (x: number) => string>(fn: F) => rw.lift(fn);
  export const heightOf = <T extends number | number[]>(x: T) => height(x, 'm');
  export const upperOf = <T extends string | string[]>(x: T) => upper(upper(x));
  export const normOf = <T extends Point | Point[]>(x: T) => norm(x);
  export const sizeOf = <T extends number | string[]>(x: T) => size(x);
  export const formsOf = <T extends rw.UpToRank<number, 2>>(x: T) =>
    [rw.toArray(x), rw.toMatrix(x), rw.toRank(x, 3), rw.flattenDeep(x), rw.squeeze(x), rw.only(x)] as const;
  export const columnOf = <T extends number>(xs: T[]) => [rw.toMatrix(xs), rw.flattenDeep(xs), rw.only(xs)] as const;
  export const batched = <Key>(load: (keys: Key[]) => string[]) => rw.oneOrMany(load);

  export const whole = rw.asScalar([3, 4]);
  export const letters = rw.asContainer('ab');
  export const batch = rw.dim('batch', 2);
  export const zeros = rw.view([batch, 3], () => 0);
  export const ifMatrix = (rows: number[][]) => (rw.isMatrix(rows) ? rows : undefined);
  export const ifMany = (words: rw.OneOrMany<string>) => (rw.isContainer(words) ? words : undefined);
  export const ifNested = (x: rw.Nested<number>) => (rw.isScalar(x) ? undefined : x);
  export const ifScalar = (value: unknown) => (rw.isScalar(value) ? value : undefined);`;

/** An expression, its type and its value. Each is checked inside the library and again in its consumer. */
const uses: [expression: string, type: string, value: unknown][] = [
  ['lib.hypot([3, 5], [4, 12])', '[number, number]', [5, 13]],
  ['lib.sum([[1, 2], [3, 4]])', '[number, number]', [3, 7]],
  ["lib.height([1, 2], 'm')", 'string', '2m'],
  ["lib.upper(['a'])", '[string]', ['A']],
  ['await lib.norm([3, 4])', 'number', 5],
  ["lib.size(['a', 'b'])", 'string', 'ab'],
  ['lib.add([3], 4)', 'number[]', [5]],
  ['lib.hypotOf(3)', 'number', 5],
  ['lib.hypotsOf(row)', 'number[]', [5]],
  ['lib.sumOf(row)', 'number', 3],
  ['lib.loopsOf(row)[0]', 'number[]', [6]],
  ['lib.loopsOf(row)[1]', '[number][]', [[4]]],
  ['lib.measuresOf(row)', 'readonly [[number], 1, number]', [[1], 1, 1]],
  ['lib.lifted((x: number) => String(x))([1])', '[string]', ['1']],
  ['lib.heightOf(1)', 'string', '1m'],
  ["lib.upperOf('a')", 'string', 'A'],
  ['await lib.normOf([[3, 4]])', '[number]', [5]],
  ['lib.sizeOf(1)', 'number', 1],
  ['lib.formsOf(row)[1]', '[number][]', [[3]]],
  ['lib.formsOf(row)[4]', 'number | number[]', 3],
  ['lib.columnOf(row)[0]', '[number][]', [[3]]],
  ['lib.batched((keys: number[]) => keys.map(String))(1)', 'string', '1'],
  ['rw.toArray(lib.whole).length', '1', 1],
  ['lib.upper(lib.letters)', 'string[]', ['A', 'B']],
  ['rw.shapeOf(lib.zeros)', "[rw.Dim<'batch'>, 3]", [2, 3]],
  ['lib.ifMatrix([row])?.[0]', 'number[] | undefined', [3]],
];

const program = (from: string) => `
  import * as rw from 'rankwise';
  import * as lib from '${from}';
  declare const console: { log(text: string): void };
  type Same<A, B> = ${IS_EXACT}<A, B> extends true ? true : { actual: A };
  const row = [3];
  ${uses.map(([use, type], at) => `const use${at} = ${use}; true satisfies Same<typeof use${at}, ${type}>;`).join('\n')}
  console.log(JSON.stringify([${uses.map((_, at) => `use${at}`).join()}]));
  // @ts-expect-error
  () => lib.hypot([1, 2, 3], [1, 2]);
  // @ts-expect-error
  () => lib.height([[[1]]], 'm');
  // @ts-expect-error
  () => lib.upper(1);`;

let author: Project;
let consumer: Project;

beforeAll(async () => {
  const manifest = { exports: './index.js', files: ['index.js', 'index.d.ts'], peerDependencies: { rankwise: '*' } };
  author = workspace.project('library', manifest);
  consumer = workspace.project('application');
  author.write({ 'index.ts': library, 'inside.ts': program('./index.js') });
  consumer.write({ 'main.ts': program('library') });
  const tarball = await workspace.tarball();
  await Promise.all([author.install('--no-save', tarball), consumer.install(tarball)]);
});

test.each(['5.4', '7'] as const)(
  'a library emits its declarations on TypeScript %s, and its consumer sees the same types',
  async (version) => {
    expect(await author.compile(version)).toEqual([]);
    // An `any` would mean that the compiler gave up on a type, and a large file that it copied one out.
    expect(author.read('index.d.ts')).not.toMatch(/\bany\b/);
    expect(author.read('index.d.ts').length).toBeLessThan(8000);

    const published = ['package.json', 'index.js', 'index.d.ts'];
    consumer.write(Object.fromEntries(published.map((file) => [`node_modules/library/${file}`, author.read(file)])));
    expect(await consumer.compile(version)).toEqual([]);
    expect(JSON.parse(await consumer.run(process.execPath, 'main.js'))).toEqual(uses.map(([, , value]) => value));
  },
);
