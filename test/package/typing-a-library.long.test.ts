import { afterAll, expect, test } from 'vitest';
import { readText } from '../../scripts/project.js';
import { createWorkspace } from './consumer.js';
import { follow } from './tutorial.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

test('Typing a library works word for word, and so do the commands of the README', { timeout: 600_000 }, async () => {
  const { project, run } = await follow('docs/typing-a-library.md', workspace, 'numeric-types');

  const annotated = project.read('annotated/index.d.ts');
  project.write({
    'annotated/index.d.ts': annotated.replace('Reduction<number, number,', 'Reduction<number, unknown,'),
  });
  await expect(run('npm run tsd')).rejects.toThrow('unknown is not assignable to parameter of type number');
  await expect(run('npm run emit -- --check')).rejects.toThrow('types/index.d.ts is not up to date');

  await run(
    readText('README.md')
      .match(/^npx rankwise .*/gm)!
      .join('\n'),
  );
  expect(project.read('types/api.d.ts')).toContain('export declare function add(');
});
