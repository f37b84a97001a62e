import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { readText, sourceFiles } from '../../scripts/project.js';

/** A file may import from its own layer and from those before it. `.` is the root files but for the index. */
const LAYERS = [
  '.',
  'inference',
  'arithmetic',
  'algebra',
  'traits',
  'shape',
  'forms',
  'broadcast',
  'annotate',
  'dispatch',
  'index.ts',
];

/** Only types are taken from these, and the roll-up inlines them. It cannot follow ts-toolbelt's root import. */
const INLINED = /^type-fest$|^ts-toolbelt\/out\/.*\.js$/;

function layerOf(file: string): number {
  const [, top = '', ...below] = file.replace(/\.js$/, '.ts').split('/');
  return file.startsWith('src/') ? LAYERS.indexOf(below.length > 0 || top === 'index.ts' ? top : '.') : -1;
}

function forbiddenImports(file: string, text: string): string[] {
  const { importedFiles, typeReferenceDirectives, libReferenceDirectives } = ts.preProcessFile(text, true, true);
  return [...importedFiles, ...typeReferenceDirectives, ...libReferenceDirectives]
    .map(({ fileName }) => fileName)
    .filter((specifier) => {
      if (!specifier.startsWith('.')) return !INLINED.test(specifier);
      const layer = layerOf(posix.join(posix.dirname(file), specifier));
      return layer < 0 || layer > layerOf(file);
    });
}

test('every source file is in a known layer', () => {
  expect(sourceFiles()).toContain('src/index.ts');
  expect(sourceFiles().filter((file) => layerOf(file) < 0)).toEqual([]);
});

test('the source imports only from earlier layers, and nothing from Node', () => {
  const faults = sourceFiles().flatMap((file) =>
    forbiddenImports(file, readText(file)).map((specifier) => `${file} imports ${specifier}`),
  );
  expect(faults).toEqual([]);
});

test.each([
  ['src/traits/a.ts', '../shape/b.js'],
  ['src/algebra/patterns/a.ts', '../../traits/b.js'],
  ['src/inference/a.ts', '../arithmetic/index.js'],
  ['src/broadcast/engine/a.ts', '../../annotate/b.js'],
  ['src/core.ts', './algebra/index.js'],
  ['src/dispatch/a.ts', '../index.js'],
  ['src/dispatch/a.ts', '../../scripts/project.js'],
  ['src/shape/a.ts', 'node:util'],
  ['src/shape/a.ts', 'fs'],
  ['src/shape/a.ts', 'rankwise'],
  ['src/shape/a.ts', 'ts-toolbelt'],
])('%s may not import %s', (file, specifier) => {
  expect(forbiddenImports(file, `import type { A } from '${specifier}';`)).toEqual([specifier]);
});
