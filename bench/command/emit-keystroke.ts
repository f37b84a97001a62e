// What one keystroke costs a caller of numeric, with the emitted typings and with those of DefinitelyTyped. After an edit
// the checker starts afresh, so the file pays for each call again.
import { join } from 'node:path';
import ts from 'typescript';
import { readText } from '../../scripts/project.js';
import { createProject } from '../../test/cli/project.js';

/** Calls that all differ, and that both typings take. */
const CALLS = `declare const v: number[], m: number[][];
export const results = [
  numeric.add(1, 2), numeric.add(v, 2), numeric.add(m, m), numeric.sub(v, v), numeric.mul(m, 2), numeric.div(1, v),
  numeric.abs(v), numeric.sqrt(m), numeric.exp(numeric.neg(v)), numeric.lt(v, 0), numeric.sum(m), numeric.norm2(v),
  numeric.dot(m, v), numeric.dot(v, v), numeric.solve(m, v), numeric.det(m), numeric.inv(numeric.transpose(m)),
];`;

/** A function that edits a file of calls once, and gives the processor time of checking it, in milliseconds. */
function editorOn(folder: string, typings: string): () => number {
  const file = join(folder, 'caller.cts');
  let version = 0;
  const textOf = (name: string) =>
    name === file ? `import numeric = require('./${typings}');\n${CALLS} // ${version}` : ts.sys.readFile(name);
  const service = ts.createLanguageService({
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(textOf(name) ?? ''),
    getCurrentDirectory: () => folder,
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
    if (error) throw new Error(`${typings}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
    return (user + system) / 1000;
  };
}

/** The median time of an odd number of edits with each of some typings, which take turns. */
function mediansOf(folder: string, typings: string[], rounds: number): number[] {
  const editors = typings.map((name) => ({ edit: editorOn(folder, name), times: [] as number[] }));
  for (let round = 0; round < rounds; round++) for (const { edit, times } of editors) times.push(edit());
  return editors.map(({ times }) => times.sort((one, other) => one - other)[(rounds - 1) / 2]);
}

/** Prints the cost with each of the typings. Gives the emitted typings' as a multiple of those by hand. */
export async function compareKeystrokes(): Promise<number> {
  const project = createProject({
    'package.json': { type: 'commonjs' },
    'by-hand.d.ts': readText('node_modules/@types/numeric/index.d.ts'),
    'annotated.d.ts': readText('docs/examples/annotating-numeric.d.ts'),
  });
  const { status, stdout, stderr } = await project.rankwise('emit', 'annotated.d.ts');
  if (status !== 0) throw new Error(stderr);
  project.write({ 'emitted.d.ts': stdout });

  // The annotations come apart, so that their garbage is not collected on the others' time.
  const [byHand, emitted] = mediansOf(project.folder, ['by-hand', 'emitted'], 201);
  const [annotated] = mediansOf(project.folder, ['annotated'], 21);
  project.remove();

  for (const [name, time] of Object.entries({ '@types/numeric': byHand, emitted, annotated })) {
    console.log(`${time.toFixed(1).padStart(6)} ms ${(time / byHand).toFixed(2).padStart(5)}x  ${name}`);
  }
  return emitted / byHand;
}
