import { afterAll, expect, test } from 'vitest';
import { compilers, type CompilerVersion } from '../../../scripts/compilers.js';
import { readText } from '../../../scripts/project.js';
import { createWorkspace } from '../../package/consumer.js';
import { emitFiles } from './in-process.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

const written = emitFiles({ 'numeric.d.ts': readText('docs/examples/annotating-numeric.d.ts') });

test('emitting the emitted typings of numeric changes nothing', () => {
  expect(emitFiles(written)).toEqual(written);
});

test.for(Object.keys(compilers) as CompilerVersion[])(
  'they compile without rankwise, under lib: es5, on TypeScript %s',
  async (version) => {
    const project = workspace.project(`on-${version}`);
    const compilerOptions = { strict: true, lib: ['es5'], module: 'nodenext', types: [], noEmit: true };
    project.write({
      ...written,
      'tsconfig.json': { compilerOptions },
      'main.ts': `import { add, dot, solve, sum } from './numeric.js';
        export const results: [number[][], number[], number[], number] =
          [add([[1]], 2), dot([[1]], [1]), solve([[1]], [1], true), sum([[1]])];
        add([[1]], [1]);`,
    });
    expect(await project.compile(version)).toEqual([expect.stringMatching(/^main\.ts:4 .*No overload matches/)]);
  },
);
