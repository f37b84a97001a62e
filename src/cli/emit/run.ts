import { join } from 'node:path';
import { createCompile } from '../declarations/programs.js';
import { InputError, quoted } from '../input-error.js';
import { kindOf } from '../paths.js';
import { EXIT, type ExitStatus } from '../verb.js';
import { readInputs } from './inputs.js';
import { isStale, writeAll } from './outputs.js';
import { rewriteAll } from './rewrite-all.js';

/** What the command line asks of `emit`. */
export interface EmitOptions {
  operands: readonly string[];
  out: string | undefined;
  rank: number;
  check: boolean;
}

/** Rewrites the files, and then prints, writes or compares the result. */
export function runEmit({ operands, out, rank, check }: EmitOptions): ExitStatus {
  if (out !== undefined && kindOf(out) === 'file')
    throw new InputError(`--out ${quoted(out)} is a file; name a folder`);
  const inputs = readInputs(operands, out);
  if (out === undefined && inputs.length > 1) {
    throw new InputError(`there are ${inputs.length} files, and only one can be printed; add --out FOLDER`);
  }
  const compile = createCompile({ roots: [], aliases: {}, texts: new Map() });
  const texts = rewriteAll(compile, new Map(inputs.map(({ file, text }) => [file, text])), rank);
  if (out === undefined) {
    process.stdout.write([...texts.values()].join(''));
    return EXIT.ok;
  }

  const outputs = inputs.map(({ file, name }) => ({ file: join(out, name), text: texts.get(file)! }));
  const stale = outputs.filter(isStale);
  if (!check) writeAll(stale);
  for (const { file } of stale) console.log(check ? `${file} is not up to date` : `Wrote ${file}`);
  if (stale.length === 0) console.log(`${out} is up to date`);
  else if (check) console.log('Run the same command without --check.');
  return check && stale.length > 0 ? EXIT.findings : EXIT.ok;
}
