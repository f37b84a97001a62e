import type TS from 'typescript';
import { ts } from '../compiler.js';
import { InputError } from '../input-error.js';
import { pathFrom } from '../paths.js';
import { isRankwiseFile } from './annotations.js';

/** The errors for a name or a module that is not found. It is then `any`, which every value would belong to. */
const NOT_FOUND = new Set([2304, 2305, 2307, 2503, 2552, 2580, 2591, 2694, 2724, 7016]);

/**
 * Throws for the first error in the declarations. The project's own files must have none. An installed package is
 * commonly compiled with `skipLibCheck`, so there only its entry is read, and only for what would make a type `any`.
 */
export function checkCompiles(program: TS.Program, entry: TS.SourceFile): void {
  const isInstalled = (file: TS.SourceFile): boolean => file.fileName.includes('/node_modules/');
  const isOwn = (file: TS.SourceFile): boolean =>
    !isInstalled(file) && !isRankwiseFile(file) && !program.isSourceFileDefaultLibrary(file);
  const files = isInstalled(entry) ? [entry] : program.getSourceFiles().filter(isOwn);

  for (const file of files) {
    const [error] = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file).filter(({ code }) => !isInstalled(file) || NOT_FOUND.has(code)),
    ];
    if (!error) continue;
    const line = file.getLineAndCharacterOfPosition(error.start ?? 0).line + 1;
    const place = `${pathFrom(process.cwd(), file.fileName)}:${line}`;
    throw new InputError(`the declarations do not compile; mend ${place}: ${firstLine(error)}`);
  }
}

/** An error without its elaboration. */
function firstLine({ messageText }: TS.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, '\n').split('\n', 1)[0] ?? '';
}
