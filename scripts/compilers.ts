import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import module from 'node:module';
import path, { join } from 'node:path';
import url from 'node:url';
import nativeCompilerPath from '../node_modules/typescript-7/lib/getExePath.js';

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

/** The command that starts one version of `tsc`. TypeScript 7 skips its launcher, which takes longer than a small program. */
export function compilerCommand(version: CompilerVersion): [program: string, ...args: string[]] {
  if (version === '7') return [nativeCompilerPath({ fs, module, path, url })];
  return [process.execPath, ...compilerFlags, join(root, 'node_modules', compilers[version], 'bin', 'tsc')];
}

/** The flags for a run that shares the cores with many others: each further checker of TypeScript 7 repeats the first's work. */
export function oneChecker(version: CompilerVersion): string[] {
  return version === '7' ? ['--singleThreaded'] : [];
}

/** The time that one run may take. A compiler that runs on can take all the memory. */
export const TIME_LIMIT_SECONDS: number = 170;

/** Runs one version of `tsc` from the project's root. Rejects if it runs out of time, or fails without reporting an error. */
export async function runCompiler(version: CompilerVersion, args: readonly string[]): Promise<Compilation> {
  const [program, ...flags] = compilerCommand(version);
  const child = spawn(program, [...flags, '--pretty', 'false', ...args], {
    cwd: root,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const kill = (): void => void child.kill('SIGKILL');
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
