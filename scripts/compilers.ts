import { spawn } from 'node:child_process';
import { once } from 'node:events';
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

/**
 * Node's flags for a process that compiles and then ends. With a roomy heap, and less eagerness to optimise, it takes a third
 * less processor time. The last flag exists only up to Node 20.
 */
export const compilerFlags: readonly string[] = [
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--initial-old-space-size=1000',
  '--single-threaded-gc',
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=1000000'] : []),
];

/** The time that one run may take. A compiler that runs on can take all the memory. */
export const TIME_LIMIT_SECONDS: number = 170;

/** Runs one version of `tsc` from the project's root. Rejects if it runs out of time, or fails without reporting an error. */
export async function runCompiler(version: CompilerVersion, args: readonly string[]): Promise<Compilation> {
  // TypeScript 7 is a native process that outlives its launcher, so the launcher leads a group that is killed whole.
  const hasGroups = process.platform !== 'win32';
  const child = spawn(
    process.execPath,
    [...(version === '7' ? [] : compilerFlags), compilerPath(version), '--pretty', 'false', ...args],
    {
      cwd: root,
      detached: hasGroups,
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  const kill = (): void => void process.kill(hasGroups ? -child.pid! : child.pid!, 'SIGKILL');
  const timer = setTimeout(kill, TIME_LIMIT_SECONDS * 1000);
  process.once('exit', kill);

  let output = '';
  let crash = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (crash += text));
  const [status, signal] = await once(child, 'close');
  clearTimeout(timer);
  process.off('exit', kill);

  if (signal === 'SIGKILL') throw new Error(`TypeScript ${version} did not finish within ${TIME_LIMIT_SECONDS} s.`);
  const diagnostics = [...output.matchAll(/^(?:(.*)\((\d+),\d+\): )?error (.*(?:\n .*)*)/gm)].map(
    ([, file = '', line = '0', text = '']) => ({ file, line: Number(line), text }),
  );
  if (status !== 0 && diagnostics.length === 0)
    throw new Error(`TypeScript ${version} failed:\n${crash.slice(0, 2000)}`);
  return { diagnostics, output };
}
