// Loads the user's modules. This runs in the process that makes the calls.
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError, quoted } from '../input-error.js';
import { isPath } from '../paths.js';
import { describeThrown } from './thrown.js';

/** A loaded module. `exports` is its namespace or, for CommonJS, its `module.exports`. */
export interface Loaded {
  exports: unknown;
  isCommonJs: boolean;
}

const projectFile = join(process.cwd(), 'package.json');
const require = createRequire(projectFile);

/** Loads a package or a file, as a file in the working folder would. */
export async function loadModule(module: string): Promise<Loaded> {
  const file = isPath(module) ? required(resolve(module)) : (imported(module) ?? required(module));
  if (file !== undefined) return loadFile(file, module);
  const fix = isPath(module) ? 'give the path of a JavaScript file' : 'install the package, or give the path of a file';
  throw new InputError(`cannot find the module ${quoted(module)}; ${fix}`);
}

/** Loads the samples, and checks that each is a list. */
export async function loadSamples(file: string): Promise<Map<string, unknown[]>> {
  const example = 'export default { add: [1, 2] }';
  if (!existsSync(file))
    throw new InputError(`cannot find the samples ${quoted(file)}; write the file, as in ${example}`);
  const { exports, isCommonJs } = await loadFile(require.resolve(resolve(file)), file);
  const table: unknown = Object(exports).default ?? (isCommonJs ? exports : undefined);
  if (typeof table !== 'object' || table === null || Array.isArray(table)) {
    throw new InputError(`${quoted(file)} has no default export of samples by name; write one, as in ${example}`);
  }
  for (const [name, sample] of Object.entries(table)) {
    if (Array.isArray(sample)) continue;
    throw new InputError(
      `the sample for ${quoted(name)} is not a list; put its arguments in [ ], even if there is one`,
    );
  }
  return new Map(Object.entries(table));
}

async function loadFile(file: string, name: string): Promise<Loaded> {
  try {
    const namespace: { default?: unknown } = await import(pathToFileURL(file).href);
    const isCommonJs = require.cache[file] !== undefined && require.cache[file].exports === namespace.default;
    return { exports: isCommonJs ? namespace.default : namespace, isCommonJs };
  } catch (error) {
    const fix = /\.[cm]?tsx?$/.test(file) ? 'give the JavaScript file that it describes' : 'make it load in Node first';
    throw new InputError(`loading ${quoted(name)} threw ${describeThrown(error)}; ${fix}`);
  }
}

/** The file that `import` finds for a package. */
function imported(name: string): string | undefined {
  try {
    const file = fileURLToPath(import.meta.resolve(name, pathToFileURL(projectFile)));
    return statSync(file).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

/** The file that `require` finds. It also knows a folder's `main`, and a path with no extension. */
function required(name: string): string | undefined {
  try {
    const file = require.resolve(name);
    return existsSync(file) ? file : undefined;
  } catch {
    return undefined;
  }
}
