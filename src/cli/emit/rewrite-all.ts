// From the texts of some declaration files to those without rankwise. Nothing is written here.
import type TS from 'typescript';
import { ts } from '../compiler.js';
import { checkCompiles } from '../declarations/compile-errors.js';
import type { Compile } from '../declarations/programs.js';
import { InputError } from '../input-error.js';
import { pathFrom } from '../paths.js';
import { rewriteFiles } from './rewrite/files.js';
import { createResolver } from './types/resolver.js';

/** Texts by the full paths of their files. */
export type Texts = ReadonlyMap<string, string>;

/** Rewrites files that may import each other, with entries up to a rank. */
export function rewriteAll(compile: Compile, texts: Texts, rank: number): Texts {
  const program = compile(texts);
  const paths = [...texts.keys()];
  const files = paths.map((path) => program.getSourceFile(path)!);
  for (const file of files) checkCompiles(program, file);

  const resolver = createResolver(compile, texts);
  const outputs = rewriteFiles(files, { checker: program.getTypeChecker(), resolver, rank });
  const rewritten = new Map(paths.map((path, index) => [path, outputs[index]!]));

  const changed = paths.filter((path) => rewritten.get(path) !== texts.get(path));
  if (changed.length > 0) checkOutput(compile(rewritten), paths);
  return rewritten;
}

/** Overloads can clash with what stands around them, as where a subclass overrides the property that they replace. */
function checkOutput(program: TS.Program, paths: readonly string[]): void {
  for (const path of paths) {
    const file = program.getSourceFile(path)!;
    const [error] = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    if (!error) continue;
    const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0);
    const written = file.text.split('\n')[line]?.trim();
    const [reason] = ts.flattenDiagnosticMessageText(error.messageText, '\n').split('\n');
    throw new InputError(
      `${pathFrom(process.cwd(), path)}: written out, \`${written}\` would not compile (${reason}); declare it by hand`,
    );
  }
}
