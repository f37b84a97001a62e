import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCompiler } from '../../scripts/compilers.js';
import { withScratch } from '../../scripts/project.js';

const source = `
  import type { Elementwise } from 'rankwise';
  declare const abs: Elementwise<(x: number) => number>;
  export const pair: [number, number] = abs([1, 2]);`;

test.each([
  ['5.4', 'es5'],
  ['7', 'es5'],
  ['7', 'es6'],
] as const)('on TypeScript %s, the declarations compile under lib %s with no skipLibCheck', async (version, lib) => {
  const { diagnostics } = await withScratch((folder) => {
    const compilerOptions = { noEmit: true, strict: true, module: 'nodenext', lib: [lib], types: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    writeFileSync(join(folder, 'use.ts'), source);
    return runCompiler(version, ['-p', folder]);
  });
  expect(diagnostics).toEqual([]);
});
