import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as fixtures from './fixtures.js';
import type { Program } from './programs.js';

/** What a program did when it was run. */
export type Outcome = { result: unknown } | { error: unknown };

/** Runs the programs, with their types stripped, against the exports of `library`. */
export function runPrograms(programs: readonly Program[], library: object): Promise<Outcome[]> {
  const list = programs.map(({ source }) => `async () => { ${source} return { result }; }`).join(',\n');
  const { code } = transformSync(`const programs = [${list}];`, { loader: 'ts' });
  const scope = { ...library, ...fixtures };
  const actions: (() => Promise<Outcome>)[] = compileFunction(
    `${code} return programs;`,
    Object.keys(scope),
  )(...Object.values(scope));
  return Promise.all(actions.map((action) => action().catch((error: unknown) => ({ error }))));
}
