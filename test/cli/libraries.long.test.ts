import { afterAll, expect, test } from 'vitest';
import { verified } from './fixtures.js';
import { createProject } from './project.js';
import { tsdFaults } from './tsd-faults.js';

const installed = ['typescript', 'tsd', 'mathjs', 'numeric', '@types/numeric'];
const project = createProject(
  { 'package.json': { type: 'module', tsd: { compilerOptions: { types: [], lib: ['es2022'] } } } },
  Object.fromEntries(installed.map((name) => [name, name])),
);
afterAll(() => project.remove());

test("three of mathjs's own typings are false", async () => {
  const { status, functions } = await verified(project, 'mathjs', 'dotMultiply', 'dotDivide', 'larger');
  expect(status).toBe(1);
  expect(Object.values(functions).map(({ findings: [first] }) => first)).toEqual([
    { kind: 'type', call: 'dotMultiply([2], [[3]])', type: 'number[]', got: '[[6]]' },
    { kind: 'type', call: 'dotDivide([2], [[3]])', type: 'number[]', got: `[[${2 / 3}]]` },
    { kind: 'type', call: 'larger(2, [3])', type: expect.stringContaining('MathCollection'), got: '[false]' },
  ]);
});

test('@types/numeric admits a call of add that never returns', async () => {
  const { status, functions } = await verified(project, 'numeric', 'add');
  expect(status).toBe(1);
  expect(functions.add.findings).toContainEqual(expect.objectContaining({ kind: 'stops' }));
});

test('numeric is inferred, verified and pinned with tsd', async () => {
  const inferred = await project.rankwise(
    'infer',
    'numeric',
    'add',
    'abs',
    'sum',
    'dot',
    'solve',
    '--out',
    'numeric.d.ts',
  );
  expect(inferred).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(project.read('numeric.d.ts')).toMatchInlineSnapshot(`
    "import type { Elementwise, Reduction, WithShapes } from 'rankwise';

    type Vector = readonly number[];
    type Matrix = readonly Vector[];

    export declare const add: Elementwise<(x: number, y: number) => number, { stretch: 'scalars' }>;
    export declare const abs: Elementwise<(x: number) => number, { ranks: 1 | 2 | 3 }>;
    export declare const sum: Reduction<number, number, { axis: false }>;
    export declare const dot: WithShapes<'(n?,k),(k,m?)->(n?,m?)', (x: Vector | Matrix, y: Vector | Matrix) => number | number[] | number[][]>;
    export declare const solve: WithShapes<'(n,n),(n)->(n)', (A: Matrix, b: Vector) => number[]>;
    "
  `);

  const { status, functions } = await verified(
    project,
    'numeric',
    '--types',
    'numeric.d.ts',
    '--tsd',
    'numeric.test-d.ts',
  );
  expect({ status, names: Object.keys(functions).sort() }).toEqual({
    status: 0,
    names: ['abs', 'add', 'dot', 'solve', 'sum'],
  });
  expect(project.read('numeric.test-d.ts')).toContain('expectError(lib.abs(scalar));');
  expect(await tsdFaults(project, 'numeric.d.ts', 'numeric.test-d.ts')).toEqual([]);
});
