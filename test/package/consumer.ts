import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import { type CompilerVersion, root, runCompiler } from '../../scripts/compilers.js';

/** A package in a temporary folder outside the checkout. */
export interface Project {
  readonly folder: string;
  /** Writes files by their paths in the project; an object is written as JSON. */
  write(files: Record<string, string | object>): void;
  read(file: string): string;
  /** Runs a program in the folder and gives its output. Rejects, with the output, if it fails. */
  run(command: string, ...args: string[]): Promise<string>;
  /** `npm install` of tarballs or git URLs. */
  install(...sources: string[]): Promise<void>;
  /** Compiles the project, emitting what its tsconfig.json asks for, and gives the errors. */
  compile(version: CompilerVersion): Promise<string[]>;
  /** `npm pack`; gives the tarball's path. */
  pack(): Promise<string>;
}

/** A temporary folder of projects. Call `remove` when done. */
export interface Workspace {
  /**
   * A new ES module package, with a strict tsconfig.json that has `skipLibCheck` off and emits JavaScript and
   * declarations beside the sources. `manifest` adds to its package.json.
   */
  project(name: string, manifest?: object): Project;
  /** A copy of the checkout, without what is installed. */
  checkout(name: string): Project;
  /** The tarball of the package as it is built now, packed once. */
  tarball(): Promise<string>;
  remove(): void;
}

const compilerOptions = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  declaration: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
};

const NOT_COPIED = /(?:^|[/\\])(?:node_modules|\.git|\.check-.*)$|^(?:build|coverage|\.cache)$/;

/** `npm run` tells its children where the project is; an npm started by a test must not hear of it. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_local_prefix$/i.test(name)),
);

function projectAt(folder: string): Project {
  const project: Project = {
    folder,
    write(files) {
      for (const [file, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, file)), { recursive: true });
        writeFileSync(join(folder, file), typeof content === 'string' ? content : JSON.stringify(content));
      }
    },
    read: (file) => readFileSync(join(folder, file), 'utf8'),
    async run(command, ...args) {
      try {
        return (await promisify(execFile)(command, args, { cwd: folder, env })).stdout.trim();
      } catch (cause) {
        throw new Error(`${String(cause)}\n${(cause as { stdout?: string }).stdout ?? ''}`, { cause });
      }
    },
    async install(...sources) {
      await project.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...sources);
    },
    async compile(version) {
      const { diagnostics } = await runCompiler(version, ['-p', folder]);
      return diagnostics.map(({ file, line, text }) => `${relative(folder, join(root, file))}:${line} ${text}`);
    },
    pack: async () => join(folder, await project.run('npm', 'pack', '--silent')),
  };
  return project;
}

/** Makes a workspace outside the checkout, where none of the development dependencies resolve. */
export function createWorkspace(): Workspace {
  const folder = mkdtempSync(join(tmpdir(), 'rankwise-'));
  let tarball: Promise<string> | undefined;

  function checkout(name: string): Project {
    cpSync(root, join(folder, name), { recursive: true, filter: (path) => !NOT_COPIED.test(relative(root, path)) });
    return projectAt(join(folder, name));
  }

  /** Packing runs `prepare`, which would rebuild dist/ under other tests, so a copy without scripts is packed. */
  function pack(): Promise<string> {
    const copy = checkout('packed');
    copy.write({ 'package.json': { ...JSON.parse(copy.read('package.json')), scripts: {} } });
    return copy.pack();
  }

  return {
    project(name, manifest) {
      const project = projectAt(join(folder, name));
      project.write({
        'package.json': { name, version: '1.0.0', type: 'module', ...manifest },
        'tsconfig.json': { compilerOptions },
      });
      return project;
    },
    checkout,
    tarball: () => (tarball ??= pack()),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
