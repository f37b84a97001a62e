import { expect, test } from 'vitest';
import { readText } from '../../../scripts/project.js';
import { MAX_COMBINED, MAX_WRITTEN_RANK } from '../../../src/cli/emit/limits.js';
import { emitFiles } from './in-process.js';

const page = readText('docs/emit.md');

test('the example in the manual is what emit writes', () => {
  const [, input, output] = /```ts\n([^]*?)```\n\n```text\n([^]*?)```/.exec(page)!;
  expect(emitFiles({ 'index.d.ts': input })).toEqual({ 'index.d.ts': output });
});

test('the manual states the caps', () => {
  expect(page).toContain(`from 0 to ${MAX_WRITTEN_RANK}`);
  expect(page).toContain(`Past ${MAX_COMBINED} parameters`);
});
