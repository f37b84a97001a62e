import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CompilerVersion, oneChecker, root, runCompiler } from '../../scripts/compilers.js';
import { IS_EXACT } from './exact-claim.js';
import { type FlagSet, flagSets } from './flags.js';

/** The text of a type, and the text of the type that it must equal. */
export type TypeCase = readonly [actual: string, expected: string];

/**
 * Compiles generated cases after `imports`, in a folder just below the project's root, and describes each that fails.
 * Set `RANKWISE_COMPILER` to use another version than the quickest.
 */
export async function failingCases(
  imports: string,
  cases: readonly TypeCase[],
  flags: FlagSet = 'strict',
): Promise<string[]> {
  const header = [...imports.split('\n'), `type Same<A, B> = ${IS_EXACT}<A, B> extends true ? true : { actual: A };`];
  const lines = cases.map(([actual, expected], index) => `const case${index}: Same<${actual}, ${expected}> = true;`);
  const project = {
    extends: '../tsconfig.base.json',
    compilerOptions: { noEmit: true, noErrorTruncation: true, ...flagSets[flags] },
  };
  const scratch = mkdtempSync(join(root, '.check-'));
  try {
    writeFileSync(join(scratch, 'cases.ts'), [...header, ...lines].join('\n'));
    writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(project));
    const version = (process.env.RANKWISE_COMPILER ?? '7') as CompilerVersion;
    const { diagnostics } = await runCompiler(version, ['-p', scratch, ...oneChecker(version)]);
    return diagnostics.map(({ line, text }) => `${cases[line - header.length - 1]?.join(' should be ')}: ${text}`);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
