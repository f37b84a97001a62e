// Writes all the files of a run, or none.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ts } from '../compiler.js';
import { InputError, quoted } from '../input-error.js';
import { kindOf } from '../paths.js';

/** The text that a file should have. */
export interface Output {
  file: string;
  text: string;
}

/** Whether a file is missing, or has another text. */
export function isStale({ file, text }: Output): boolean {
  return ts.sys.readFile(file) !== text;
}

/** Writes each text beside its file, and only when that has worked for all of them moves them into place. */
export function writeAll(outputs: readonly Output[]): void {
  const draftOf = (file: string): string => `${file}.${process.pid}.tmp`;
  const created: string[] = [];
  for (const { file, text } of outputs) {
    try {
      if (kindOf(file) === 'folder') throw Object.assign(new Error(), { code: 'EISDIR' });
      const folder = mkdirSync(dirname(file), { recursive: true });
      created.push(folder ?? draftOf(file));
      writeFileSync(draftOf(file), text);
    } catch (error) {
      for (const path of created.filter(kindOf)) rmSync(path, { recursive: true, force: true });
      const { code } = error as NodeJS.ErrnoException;
      throw new InputError(`cannot write ${quoted(file)} (${code}); give --out a folder that can be written`);
    }
  }
  for (const { file } of outputs) renameSync(draftOf(file), file);
}
