// Compiles modules as a published library would be: under `declaration: true`, against the built package.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import {
  compilerFlags,
  compilers,
  type CompilerVersion,
  oneChecker,
  root,
  runCompiler,
  TIME_LIMIT_SECONDS,
} from '../../scripts/compilers.js';
import { rollUp, withScratch } from '../../scripts/project.js';
import { type FlagSet, flagSets } from './flags.js';

/** What the compiler made of one module. */
export interface Compiled {
  errors: string[];
  declaration: string;
  /** What checking it and writing its declarations added. TypeScript 7 counts only for a whole program. */
  instantiations: number | undefined;
}

/** How to compile. */
export interface Settings {
  compiler: CompilerVersion;
  flags?: FlagSet;
  /** Files that the modules import, by name. */
  imported?: Record<string, string>;
  /** Whether each module is a program of its own, and so pays for all that it is the first to use. */
  isIsolated?: boolean;
  /** The text of the package's declarations. */
  declarations?: string;
}

const COMPILER_OPTIONS = {
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: '.',
  outDir: 'out',
  paths: { rankwise: ['./rankwise.d.ts'] },
};

/** Compiles the modules, which are named `module0.ts` and so on. Rejects if the compiler does not finish. */
export function compileModules(sources: readonly string[], settings: Settings): Promise<Compiled[]> {
  const {
    compiler,
    flags = 'strict',
    imported = {},
    isIsolated = false,
    declarations = readFileSync(rollUp, 'utf8'),
  } = settings;
  return withScratch(async (folder) => {
    const names = sources.map((_, index) => `module${index}.ts`);
    const files = { ...imported, 'rankwise.d.ts': declarations };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    names.forEach((name, index) => writeFileSync(join(folder, name), sources[index]));
    const base = { extends: '../tsconfig.base.json', compilerOptions: { ...COMPILER_OPTIONS, ...flagSets[flags] } };
    writeFileSync(join(folder, 'base.json'), JSON.stringify(base));
    const programs = isIsolated ? names.map((name) => [name]) : [names];
    return compiler === '7' ? compileNatively(folder, programs) : compileAndCount(folder, programs, compiler);
  });
}

function writeProject(folder: string, files: readonly string[]): void {
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: './base.json', files }));
}

async function compileNatively(folder: string, programs: readonly string[][]): Promise<Compiled[]> {
  const compiled: Compiled[] = [];
  for (const names of programs) {
    writeProject(folder, names);
    const { diagnostics, output } = await runCompiler('7', ['-p', folder, '--extendedDiagnostics', ...oneChecker('7')]);
    const stray = diagnostics.find(({ file }) => !names.includes(basename(file)));
    if (stray) throw new Error(`${stray.file}:${stray.line} ${stray.text}`);
    for (const name of names) {
      const emitted = join(folder, 'out', name.replace(/\.ts$/, '.d.ts'));
      compiled.push({
        errors: diagnostics.filter(({ file }) => basename(file) === name).map(({ text }) => text),
        declaration: existsSync(emitted) ? readFileSync(emitted, 'utf8') : '',
        instantiations: names.length === 1 ? Number(/^Instantiations: +(\d+)/m.exec(output)?.[1]) : undefined,
      });
    }
  }
  return compiled;
}

async function compileAndCount(folder: string, programs: string[][], compiler: CompilerVersion): Promise<Compiled[]> {
  writeProject(folder, programs.flat());
  const script = join(import.meta.dirname, 'count-instantiations.ts');
  const args = [...compilerFlags, '--import', 'tsx', script, compilers[compiler], folder, JSON.stringify(programs)];
  const options = { cwd: root, timeout: TIME_LIMIT_SECONDS * 1000, killSignal: 'SIGKILL', maxBuffer: 2 ** 28 } as const;
  const { stdout } = await promisify(execFile)(process.execPath, args, options);
  return JSON.parse(stdout);
}
