import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { filesUnder, readText } from '../../scripts/project.js';
import { compileModules } from '../support/compile-modules.js';

const MAX_INSTANTIATIONS = 150_000;

const FACADE = 'docs/examples/models/tensor.ts';
const models = filesUnder('docs/examples/models', /\.ts$/).filter((file) => file !== FACADE);

test.each(models)('%s has no cast, and has planted faults', (file) => {
  const source = readText(file);
  expect(source.replaceAll(/^import .*|\/\/.*|\/\*.*/gm, '')).not.toMatch(/\bas\b|\bany\b/);
  expect(source).toContain('// compile error:');
});

test('each model, and the facade, is cheap to check', async () => {
  const files = [FACADE, ...models];
  const imported = { [basename(FACADE)]: readText(FACADE) };
  const compiled = await compileModules(files.map(readText), { compiler: '6', imported, isIsolated: true });
  for (const [index, { errors, instantiations }] of compiled.entries()) {
    expect(errors, files[index]).toHaveLength(readText(files[index]).split('// compile error:').length - 1);
    expect(instantiations, files[index]).toBeLessThan(MAX_INSTANTIATIONS);
  }
});
