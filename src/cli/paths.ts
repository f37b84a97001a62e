import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { InputError, quoted } from './input-error.js';

/** Whether a `<module>` is a path, and not the name of a package. Some packages have names like `decimal.js`. */
export function isPath(module: string): boolean {
  return /^\.\.?(?:[/\\]|$)/.test(module) || isAbsolute(module) || kindOf(module) === 'file';
}

/** What lies at a path, if anything can be seen there. */
export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** A path from a folder, with forward slashes. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/');
}

/** Refuses, before any work is done, an output that is a folder or one of the inputs. */
export function checkOutput(flag: string, file: string, inputs: readonly (string | undefined)[]): void {
  if (kindOf(file) === 'folder') throw new InputError(`${flag} ${quoted(file)} is a folder; name a file`);
  if (inputs.some((input) => input !== undefined && resolve(input) === resolve(file))) {
    throw new InputError(`${flag} ${quoted(file)} would overwrite an input; name another file`);
  }
}

/** Writes a file, and the folders that lead to it. */
export function writeOutput(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot write ${quoted(file)} (${code}); name a file in a folder that can be written`);
  }
}
