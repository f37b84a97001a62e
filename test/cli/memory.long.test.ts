import { afterAll, expect, test } from 'vitest';
import { fixtures, verified } from './fixtures.js';
import { createProject } from './project.js';

const project = createProject(fixtures('unruly.js', 'unruly.d.ts'));
afterAll(() => project.remove());

test('a call that fills the memory stops, and a random one gives the same each time', async () => {
  const { functions } = await verified(
    project,
    'unruly.js',
    'rolls',
    'fillsTheHeap',
    'fillsBuffers',
    '--timeout',
    '60000',
  );
  expect(functions.fillsTheHeap.findings).toMatchObject([{ kind: 'stops', got: 'ran out of memory' }]);
  expect(functions.fillsBuffers.findings).toMatchObject([{ kind: 'stops', got: 'ran out of memory' }]);
  expect(functions.rolls.findings[0].got).toBe(`'${((123_456_789 * 48_271) % (2 ** 31 - 1)) / (2 ** 31 - 1)}'`);
});
