// After an edit the checker starts afresh, so a file pays for all its calls on every keystroke, the first one too.
import { dirname } from 'node:path';
import ts from 'typescript';

/** What checking a file after one edit took. */
export interface Keystroke {
  /** Processor time. */
  milliseconds: number;
  instantiations: number;
}

/** A function that edits `source`, as if it were open at the path `file`, and checks it. Throws if it has an error. */
export function editorOn(file: string, source: string): () => Keystroke {
  let version = 0;
  const textOf = (name: string): string => (name === file ? `${source} // ${version}` : (ts.sys.readFile(name) ?? ''));
  const service = ts.createLanguageService({
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(textOf(name)),
    getCurrentDirectory: () => dirname(file),
    getCompilationSettings: () => ({
      strict: true,
      lib: ['lib.es2022.d.ts'],
      types: [],
      module: ts.ModuleKind.NodeNext,
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => ts.sys.fileExists(name),
    readFile: (name) => ts.sys.readFile(name),
  });
  return () => {
    version++;
    const start = process.cpuUsage();
    const [error] = service.getSemanticDiagnostics(file);
    const { user, system } = process.cpuUsage(start);
    if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
    return { milliseconds: (user + system) / 1000, instantiations: service.getProgram()!.getInstantiationCount() };
  };
}

/** The median time of each editor, over so many `rounds` in which they take turns. */
export function medianTimes(editors: readonly (() => Keystroke)[], rounds: number): number[] {
  const times = editors.map((): number[] => []);
  for (let round = 0; round < rounds; round++) editors.forEach((edit, index) => times[index].push(edit().milliseconds));
  return times.map((each) => each.sort((a, b) => a - b)[Math.floor(rounds / 2)]);
}
