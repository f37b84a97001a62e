// Runs `emit` in the test's own process, so that the compiler's library and the built package are read once for all tests.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type ts from 'typescript';
import { root } from '../../../scripts/compilers.js';
import { createCompile } from '../../../src/cli/declarations/programs.js';
import { rewriteAll } from '../../../src/cli/emit/rewrite-all.js';

type Files = Record<string, string>;

const compile = createCompile({ roots: [], aliases: {}, texts: new Map() });

/** Does some work on files in a temporary folder, from which the package resolves by its name. */
function withFiles<Result>(files: Files, work: (texts: Map<string, string>) => Result): Result {
  const folder = mkdtempSync(join(root, '.check-'));
  const texts = new Map(Object.entries(files).map(([name, text]) => [join(folder, name), text]));
  try {
    for (const [file, text] of texts) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
    return work(texts);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The program of some files, and the last of them. */
export function programOf(files: Files): { program: ts.Program; last: ts.SourceFile } {
  return withFiles(files, (texts) => {
    const program = compile(texts);
    return { program, last: program.getSourceFile([...texts.keys()].at(-1)!)! };
  });
}

/** The output for some files, by their names. */
export function emitFiles(files: Files, rank = 2): Files {
  const outputs = withFiles(files, (texts) => [...rewriteAll(compile, texts, rank).values()]);
  return Object.fromEntries(Object.keys(files).map((name, index) => [name, outputs[index]]));
}

/** The output for one file, which may use any name of rankwise as `R.Name`. */
export function emitText(text: string, rank = 2): string {
  return emitFiles({ 'index.d.ts': `import type * as R from 'rankwise';\n${text}\n` }, rank)['index.d.ts'].trimEnd();
}

/** Its lines without the helpers, with each entry on one, and with `V`, `M` and `T3` for read-only arrays of numbers. */
export function emitShort(text: string, rank = 2): string[] {
  return emitText(text, rank)
    .replace(/\(\n\s*([^]*?),?\n\s*\)/g, (_, parameters: string) => `(${parameters.replace(/\n\s*/g, ' ')})`)
    .replaceAll('readonly (readonly (readonly number[])[])[]', 'T3')
    .replaceAll('readonly (readonly number[])[]', 'M')
    .replaceAll('readonly number[]', 'V')
    .replace(/^export (?:declare )?function |;$/gm, '')
    .split(/\n\n\/\*\* An (?:axis|item)|\n\n\/\*\* `On`/)[0]
    .split('\n');
}
