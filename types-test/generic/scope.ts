// Compiles and runs modules that have the package and library.ts in scope.
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as rankwise from 'rankwise';
import { readText } from '../../scripts/project.js';
import { type Compiled, compileModules, type Settings } from '../support/compile-modules.js';
import * as library from './library.js';

/** The most that one module may cost. */
export const MAX_INSTANTIATIONS = 200_000;

const IMPORTS = `import { ${Object.keys(rankwise).join(', ')} } from 'rankwise';
import type * as R from 'rankwise';
import { ${Object.keys(library).join(', ')}, type Item, type Point, type Tree, type V } from './library.js';
`;

/** Compiles each source as a module. */
export function compileInScope(sources: readonly string[], settings: Settings): Promise<Compiled[]> {
  const imported = { ...settings.imported, 'library.ts': readText('types-test/generic/library.ts') };
  return compileModules(
    sources.map((source) => IMPORTS + source),
    { ...settings, imported },
  );
}

/** Runs a module, and gives the value of an `expression` on its exports. `overrides` replace names in its scope. */
export async function runInScope(source: string, expression: string, overrides: object = {}): Promise<unknown> {
  const body = `async function main() { ${source.replaceAll('export ', '')}\nreturn ${expression}; }`;
  const scope = { ...rankwise, ...library, ...overrides };
  const { code } = transformSync(body, { loader: 'ts' });
  return compileFunction(`${code} return main();`, Object.keys(scope))(...Object.values(scope));
}
