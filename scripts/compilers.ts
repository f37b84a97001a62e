import { execFile } from 'node:child_process';
import { join } from 'node:path';

/** The project's root folder. */
export const root: string = join(import.meta.dirname, '..');

/** The package name of each supported TypeScript version. Their `tsc` bins collide, so each is run by its path. */
export const compilers = {
  '5.4': 'typescript-5.4',
  '5.9': 'typescript-5.9',
  '6': 'typescript',
  '7': 'typescript-7',
} as const;

/** A supported TypeScript version. */
export type CompilerVersion = keyof typeof compilers;

/** One compiler error. `text` holds every line of the message; an error without a place has no `file` and line 0. */
export interface Diagnostic {
  file: string;
  line: number;
  text: string;
}

/** What one run of `tsc` reported. */
export interface Compilation {
  diagnostics: Diagnostic[];
  output: string;
}

/** The script that starts one version of `tsc`. */
export function compilerPath(version: CompilerVersion): string {
  return join(root, 'node_modules', compilers[version], 'bin', 'tsc');
}

/** Runs one version of `tsc` from the project's root. Rejects if it fails without reporting an error. */
export function runCompiler(version: CompilerVersion, args: readonly string[]): Promise<Compilation> {
  return new Promise((resolve, reject) => {
    const options = { cwd: root, maxBuffer: 2 ** 30 };
    execFile(process.execPath, [compilerPath(version), '--pretty', 'false', ...args], options, (failure, output) => {
      const diagnostics = [...output.matchAll(/^(?:(.*)\((\d+),\d+\): )?error (.*(?:\n .*)*)/gm)].map(
        ([, file = '', line = '0', text = '']) => ({ file, line: Number(line), text }),
      );
      if (failure && diagnostics.length === 0) reject(failure);
      else resolve({ diagnostics, output });
    });
  });
}
