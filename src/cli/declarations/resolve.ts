// Finds the file that declares a module.
import { join, resolve } from 'node:path';
import type TS from 'typescript';
import { ts } from '../compiler.js';
import { InputError, quoted } from '../input-error.js';
import { isPath, kindOf } from '../paths.js';

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

/** How modules are resolved: as leniently as a bundler does, with Node's conditions and the project's `paths`. */
export const RESOLUTION: TS.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ['node'],
  paths: projectPaths(),
};

/** The `paths` of the nearest tsconfig.json, made absolute. A project often replaces a package's typings by them. */
function projectPaths(): TS.MapLike<string[]> {
  const file = ts.findConfigFile(process.cwd(), (name) => ts.sys.fileExists(name));
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => {} };
  const options = (file && ts.getParsedCommandLineOfConfigFile(file, {}, host)?.options) || {};
  const base = options['baseUrl'] ?? options['pathsBasePath'];
  const entries = Object.entries(options.paths ?? {});
  return Object.fromEntries(
    entries.map(([name, targets]) => [
      name,
      targets.map((target) => resolve(typeof base === 'string' ? base : '.', target)),
    ]),
  );
}

/** The declarations of a module: the file of `--types`, or else the one that the compiler finds. */
export function declarationFile(module: string, types: string | undefined): string {
  if (types === undefined) {
    const found = resolveTypes(isPath(module) ? resolve(module) : module, process.cwd());
    if (found) return found;
    const fix = 'name them with --types FILE, or write them with rankwise infer';
    throw new InputError(`the compiler finds no declarations for ${quoted(module)}; ${fix}`);
  }
  if (kindOf(types) !== 'file')
    throw new InputError(`cannot find the file ${quoted(types)}; give --types a .d.ts file`);
  if (!TYPESCRIPT_FILE.test(types))
    throw new InputError(`${quoted(types)} is not TypeScript; give --types a .d.ts file`);
  return resolve(types);
}

/** The declarations that a file in a folder gets for a module, by `import` or else by `require`. */
export function resolveTypes(module: string, folder: string): string | undefined {
  const importer = join(folder, 'importer.ts');
  for (const mode of [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS] as const) {
    const { resolvedModule } = ts.resolveModuleName(module, importer, RESOLUTION, ts.sys, undefined, undefined, mode);
    if (resolvedModule && TYPESCRIPT_FILE.test(resolvedModule.resolvedFileName)) {
      return resolve(resolvedModule.resolvedFileName);
    }
  }
  return undefined;
}
