import { afterAll, expect, test } from 'vitest';
import { fixtures } from './fixtures.js';
import { createProject } from './project.js';

const project = createProject({
  ...fixtures('untyped.cjs'),
  'samples.js': "export default { nameOf: [{ name: 'Ada' }] };",
  'vectors.cjs': `
    exports.cross = ([a, b, c], [x, y, z, ...rest]) => rest.length ? NaN : [b * z - c * y, c * x - a * z, a * y - b * x];
    exports.median = (xs) => {
      const [sorted, half] = [xs.slice().sort((a, b) => a - b), xs.length >> 1];
      return xs.length % 2 ? sorted[half] : (sorted[half - 1] + sorted[half]) / 2;
    };
    exports.max = (xs) => xs.reduce((most, x) => (x > most ? x : most));
    exports.unique = (xs) => [...new Set(xs)];
    exports.compact = (xs) => xs.filter(Boolean);`,
  'clamp.cjs': "module.exports = (x) => Math.min(x, 3);\nmodule.exports['*'] = (x) => 2 * x;",
});
afterAll(() => project.remove());

test('each kind of function gets its annotation and rules', async () => {
  const names = 'subtract larger acos negateAll round upper sum linalg.dot linalg.transpose diff delete odds nameOf';
  const run = await project.rankwise('infer', 'untyped.cjs', ...names.split(' '), '--samples', 'samples.js');
  expect(run).toMatchObject({ status: 0, stderr: '' });
  expect(run.stdout).toMatchInlineSnapshot(`
    "import type { Batched, Elementwise, Reduction, WithShapes } from 'rankwise';

    type Vector = readonly number[];
    type Matrix = readonly Vector[];

    export declare const subtract: Elementwise<(a: number, b: number) => number>;
    export declare const larger: Elementwise<(a: number, b: number) => boolean, { stretch: 'scalars' }>;
    export declare const acos: Elementwise<(x: number) => number>;
    export declare const negateAll: Elementwise<(xs: number) => number, { ranks: 1 }>;
    export declare const round: Elementwise<(x: number, digits?: number) => number, { whole: [1] }>;
    export declare const upper: Elementwise<(text: string) => string>;
    export declare const sum: Reduction<number, number, { ranks: 1 | 2 | 3; negativeAxes: false; keepDims: 'keepdims' }>;
    export declare const linalg: {
      dot: WithShapes<'(n),(n)->()', (a: Vector, b: Vector) => number>;
      transpose: WithShapes<'(m,n)->(n,m)', (rows: Matrix) => number[][]>;
    };
    export declare const diff: WithShapes<'(n)->(n-1)', (xs: Vector) => number[]>;
    declare const _delete: Batched<(key: number) => Promise<string>>;
    export { _delete as delete };
    export declare function odds(xs: Vector): number[];
    export declare const nameOf: Elementwise<(users: { name: string }) => string>;
    "
  `);
});

test('a function with no form that works asks for a sample, and the others are written', async () => {
  const ask = 'Give --samples a file with valid arguments, one item for each array:';
  expect(await project.rankwise('infer', 'untyped.cjs', 'nameOf', 'odds', '--out', 'types/out.d.cts')).toEqual({
    status: 1,
    stdout: '',
    stderr: `No form of nameOf works. ${ask} export default { nameOf: [/* users */] };\n`,
  });
  expect(project.read('types/out.d.cts')).toBe(
    'type Vector = readonly number[];\n\nexport declare function odds(xs: Vector): number[];\n',
  );
});

test('a length is fixed only where the function needs it, and not where a matrix happens to work', async () => {
  const { stdout } = await project.rankwise('infer', 'vectors.cjs', 'cross', 'median');
  expect(stdout).toContain("const cross: WithShapes<'(3),(3)->(3)',");
  expect(stdout).toContain('const median: Reduction<number, number, { ranks: 1; axis: false }>;');
});

test('a function of a vector is not taken for one of a matrix, whose rows it treats as items', async () => {
  const { stdout } = await project.rankwise('infer', 'vectors.cjs', 'max');
  expect(stdout).toContain('const max: Reduction<number, number, { ranks: 1; axis: false }>;');
});

test('a filter that keeps all the usual elements is not taken to keep its length', async () => {
  const { stdout } = await project.rankwise('infer', 'vectors.cjs', 'unique', 'compact');
  expect(stdout).toContain('function unique(xs: Vector): number[];');
  expect(stdout).toContain('function compact(xs: Vector): number[];');
});

test('a module that is a function, with a name that is no identifier', async () => {
  expect((await project.rankwise('infer', 'clamp.cjs', 'default', '*')).stdout).toBe(`declare const library: {
  (x: number): number;
  '*'(x: number): number;
};
export = library;
`);
});

test.each([
  ['infer untyped.cjs', 'infer needs a module and its functions; write rankwise infer <module> <name...>'],
  ['infer untyped.cjs linalg.dto', 'unknown function "linalg.dto"; did you mean linalg.dot?'],
  ['infer untyped.cjs toString', 'unknown function "toString"; name a function, such as subtract'],
  ['infer untyped.cjs sum --out untyped.cjs', '--out "untyped.cjs" would overwrite an input; name another file'],
])('%s is refused in one line', async (line, message) => {
  expect(await project.rankwise(...line.split(' '))).toEqual({
    status: 2,
    stdout: '',
    stderr: `rankwise: ${message}\n`,
  });
});
