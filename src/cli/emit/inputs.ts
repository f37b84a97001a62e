// Finds the declaration files that the operands name, and where the output of each goes.
import { type Dirent, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ts } from '../compiler.js';
import { InputError, quoted } from '../input-error.js';
import { distinct } from '../lists.js';
import { kindOf, pathFrom } from '../paths.js';

const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** A declaration file. */
export interface Input {
  /** Its full path. */
  file: string;
  /** Its path below the folder that holds all the operands, which it also has below `--out`. */
  name: string;
  text: string;
}

/** Reads the files, and those in the folders at any depth. The folder `out` is not searched, unless it is an operand. */
export function readInputs(operands: readonly string[], out: string | undefined): Input[] {
  const skipped = out === undefined ? undefined : resolve(out);
  const files = operands.flatMap((operand) => filesOf(operand, skipped));
  const folders = operands.map((operand) =>
    kindOf(operand) === 'folder' ? resolve(operand) : dirname(resolve(operand)),
  );
  const root = folders.reduce(commonFolder);
  return distinct(files, (file) => file).map((file) => ({ file, name: relative(root, file), text: read(file) }));
}

function filesOf(operand: string, skipped: string | undefined): string[] {
  const kind = kindOf(operand);
  if (!kind) throw new InputError(`cannot find ${quoted(operand)}; name a declaration file, or a folder of them`);
  const files = kind === 'folder' ? filesUnder(resolve(operand), skipped) : [resolve(operand)];
  const declarations = files.filter((file) => DECLARATION_FILE.test(file));
  if (declarations.length > 0) return declarations;
  const cause = kind === 'folder' ? 'holds no' : 'is not a';
  throw new InputError(
    `${quoted(operand)} ${cause} .d.ts, .d.mts or .d.cts file; run tsc --declaration, and name what it writes`,
  );
}

function filesUnder(folder: string, skipped: string | undefined): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return [path];
    return entry.name === 'node_modules' || entry.name.startsWith('.') || path === skipped
      ? []
      : filesUnder(path, skipped);
  });
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((one, other) => (one.name < other.name ? -1 : 1));
  } catch {
    throw unreadable(folder);
  }
}

function commonFolder(one: string, other: string): string {
  const isOutside = relative(one, other).split(sep)[0] === '..';
  return isOutside ? commonFolder(dirname(one), other) : one;
}

function read(file: string): string {
  const text = ts.sys.readFile(file);
  if (text === undefined) throw unreadable(file);
  return text;
}

function unreadable(path: string): InputError {
  return new InputError(
    `cannot read ${quoted(pathFrom(process.cwd(), path))}; check that it exists, and its permissions`,
  );
}
