import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe } from 'vitest';
import { type CompilerVersion, root } from '../../scripts/compilers.js';
import { type Driver, type Editor, editorOf } from './editor.js';
import { startServer } from './lsp-driver.js';
import { startService } from './service-driver.js';

/**
 * Defines the same tests for the language services of these `versions`, by default 6 and 7. Each reads the built roll-up.
 *
 * ```ts
 * inEachEditor((editor) => {
 *   test('hover', async () => {
 *     expect((await editor.hover('const «»x = [1];'))?.text).toBe('const x: number[]');
 *   });
 * });
 * ```
 */
export function inEachEditor(
  defineTests: (editor: Editor, version: CompilerVersion) => void,
  versions: readonly CompilerVersion[] = ['6', '7'],
): void {
  describe.each(versions)('in the editor of TypeScript %s', (version) => {
    let driver: Driver;
    beforeAll(async () => {
      const folder = mkdtempSync(join(root, '.check-'));
      const file = join(folder, 'open.ts').replaceAll('\\', '/');
      const project = { extends: '../tsconfig.base.json', files: ['open.ts'] };
      writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));
      writeFileSync(file, '');
      driver = await (version === '7' ? startServer(file) : startService(file, version));
      return async () => {
        await driver.close();
        rmSync(folder, { recursive: true });
      };
    });
    defineTests(
      editorOf(() => driver),
      version,
    );
  });
}
