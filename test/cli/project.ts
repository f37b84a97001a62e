import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { compilerFlags, root, TIME_LIMIT_SECONDS } from '../../scripts/compilers.js';

/** How a run of the command ended. */
export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Files by their paths in a project. An object is written as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

/** A temporary project outside the checkout, with the built package installed. */
export interface CommandProject {
  readonly folder: string;
  write(files: Files): void;
  read(file: string): string;
  /** Runs `rankwise` in the project, to its end. */
  rankwise(...args: string[]): Promise<Run>;
  /** Starts `rankwise` in the project. */
  start(...args: string[]): ChildProcess;
  remove(): void;
}

/**
 * Makes a project. `packages` maps each name to install to the development dependency that stands for it, as in
 * `{ typescript: 'typescript-5.4', numeric: 'numeric' }`. Call `remove` when done.
 */
export function createProject(
  files: Files = {},
  packages: Record<string, string> = { typescript: 'typescript' },
): CommandProject {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rankwise-')));
  const installed = join(folder, 'node_modules/rankwise');
  // A link would let the command find the checkout's own compilers.
  for (const part of ['package.json', 'dist']) cpSync(join(root, part), join(installed, part), { recursive: true });
  for (const [name, source] of Object.entries(packages)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', source), link, 'junction');
  }

  const project: CommandProject = {
    folder,
    write(added) {
      for (const [file, content] of Object.entries(added)) {
        const isData = typeof content === 'string' || content instanceof Uint8Array;
        mkdirSync(dirname(join(folder, file)), { recursive: true });
        writeFileSync(join(folder, file), isData ? content : JSON.stringify(content));
      }
    },
    read: (file) => readFileSync(join(folder, file), 'utf8'),
    rankwise: (...args) => finished(project.start(...args)),
    start: (...args) => startCommand(installed, folder, args),
    remove: () => rmSync(folder, { recursive: true }),
  };
  project.write({ 'package.json': { name: 'project', type: 'module' }, ...files });
  return project;
}

function startCommand(installed: string, cwd: string, args: readonly string[]): ChildProcess {
  return spawn(process.execPath, [...compilerFlags, join(installed, 'dist/cli/bin.js'), ...args], {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIME_LIMIT_SECONDS * 1000,
    killSignal: 'SIGKILL',
  });
}

/** Waits for the command to end. */
async function finished(command: ChildProcess): Promise<Run> {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    command[name]?.setEncoding('utf8').on('data', (text: string) => (output[name] += text));
  }
  const [status] = await once(command, 'close');
  return { status, ...output };
}
