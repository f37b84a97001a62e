// Runs `rankwise verify` on the annotations of docs/examples: what each function returns belongs to its type.
import { afterAll, expect, test } from 'vitest';
import { readText } from '../../scripts/project.js';
import { verified } from '../../test/cli/fixtures.js';
import { createProject } from '../../test/cli/project.js';

const installed = ['typescript', '@types/node', 'mathjs', 'jstat', 'numeric'];
const project = createProject({}, Object.fromEntries(installed.map((name) => [name, name])));
afterAll(() => project.remove());

test.each([
  ['mathjs', 'annotating-mathjs.ts', 33],
  ['jstat', 'annotating-jstat.ts', 21],
  ['numeric', 'annotating-numeric.d.ts', 48],
])('the annotations of %s are true', async (library, file, least) => {
  project.write({ [file]: readText(`docs/examples/${file}`) });
  const { status, functions } = await verified(project, library, '--types', file);
  expect(Object.values(functions).filter((each) => each.status !== 'true')).toEqual([]);
  expect(Object.keys(functions).length).toBeGreaterThanOrEqual(least);
  expect(status).toBe(0);
});
