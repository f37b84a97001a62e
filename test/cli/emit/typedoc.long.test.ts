import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../../scripts/compilers.js';
import { createProject } from '../project.js';

const project = createProject({
  'annotated/index.d.ts': `import type { Elementwise } from 'rankwise';
    /**
     * Scales it.
     * @param x - What to scale.
     */
    export const scale: Elementwise<(x: number) => number>;`,
  'tsconfig.json': { compilerOptions: { module: 'nodenext', lib: ['es2022'], types: [] }, include: ['types'] },
});
afterAll(() => project.remove());

test('TypeDoc lists an emitted function under Functions, with the comments of each entry', async () => {
  expect(await project.rankwise('emit', 'annotated', '--out', 'types')).toMatchObject({ status: 0 });
  const typedoc = join(root, 'node_modules/typedoc/bin/typedoc');
  const flags = ['--json', 'api.json', '--treatWarningsAsErrors', '--disableSources', '--name', 'scale'];
  execFileSync(process.execPath, [typedoc, 'types/index.d.ts', ...flags], { cwd: project.folder });

  const { groups, children } = JSON.parse(project.read('api.json'));
  expect(groups).toMatchObject([{ title: 'Functions' }]);
  const says = (text: string) => ({ summary: [{ kind: 'text', text }] });
  const entry = { comment: says('Scales it.'), parameters: [{ name: 'x', comment: says('What to scale.') }] };
  expect(children).toMatchObject([{ name: 'scale', signatures: [entry, entry, entry, entry] }]);
});
