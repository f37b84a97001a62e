import { afterAll, expect, test } from 'vitest';
import { createWorkspace } from './consumer.js';
import { follow } from './tutorial.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

test('Getting started works word for word', async () => {
  const { project, run } = await follow('docs/getting-started.md', workspace, 'geo');
  project.write({ 'geo.test-d.ts': project.read('geo.test-d.ts').replace('boolean[]', 'boolean') });
  await expect(run('npm test')).rejects.toThrow('boolean[] is not assignable to parameter of type boolean');
});
