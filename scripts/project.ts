import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { root } from './compilers.js';

/** The built declaration roll-up. It is CommonJS, so that both module formats can share it. */
export const rollUp: string = join(root, 'dist', 'index.d.cts');

/** The text of a file, given by its path from the root. */
export function readText(file: string): string {
  return readFileSync(join(root, file), 'utf8');
}

/** The files under a folder whose paths match, as sorted paths from the root. Skips installed and hidden folders. */
export function filesUnder(folder: string, pattern: RegExp): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .flatMap((entry) => {
      const path = join(folder, entry.name).replaceAll(sep, '/');
      if (entry.isDirectory()) return filesUnder(path, pattern);
      return pattern.test(path) ? [path] : [];
    })
    .sort();
}

/** Whether a path passes the filters of a command line: it holds one of them, or there is none. */
export function isSelected(file: string, filters: readonly string[]): boolean {
  return filters.length === 0 || filters.some((part) => file.includes(part));
}

/** The library's source files, without their tests. */
export function sourceFiles(): string[] {
  return filesUnder('src', /(?<!\.test)\.ts$/);
}

/** Lends a temporary folder inside the project, where `rankwise` and the development dependencies resolve. */
export async function withScratch<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(root, '.check-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
