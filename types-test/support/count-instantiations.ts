// The process in which compile-modules.ts runs a compiler that has an API, so that it can be killed.
// Usage: count-instantiations.ts PACKAGE FOLDER PROGRAMS_AS_JSON
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type TypeScript from 'typescript';
import type { Compiled } from './compile-modules.js';

const [packageName, folder, programs] = process.argv.slice(2);
const ts: typeof TypeScript = createRequire(import.meta.url)(packageName);

const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
const disk = ts.createCompilerHost(options);
const parsed = new Map<string, TypeScript.SourceFile | undefined>();
const host: TypeScript.CompilerHost = {
  ...disk,
  getSourceFile(file, format) {
    if (!parsed.has(file)) parsed.set(file, disk.getSourceFile(file, format));
    return parsed.get(file);
  },
};

function compile(program: TypeScript.Program, file: string): Compiled {
  const source = program.getSourceFile(file);
  const before = program.getInstantiationCount();
  let declaration = '';
  try {
    const errors = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
      ...program.emit(source, (_, text) => (declaration = text)).diagnostics,
    ].map(({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
    return { errors, declaration, instantiations: program.getInstantiationCount() - before };
  } catch (error) {
    return { errors: [`the compiler crashed: ${String(error)}`], declaration, instantiations: undefined };
  }
}

const compiled = (JSON.parse(programs) as string[][]).flatMap((names) => {
  const files = names.map((name) => join(folder, name));
  const program = ts.createProgram(files, options, host);
  return files.map((file) => compile(program, file));
});
process.stdout.write(JSON.stringify(compiled));
