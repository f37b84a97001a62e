import { join, resolve } from 'node:path';
import type TS from 'typescript';
import { ts } from '../compiler.js';
import { RESOLUTION } from './resolve.js';

/** Makes a program of some files that exist only in memory, given by their paths, and of what they import. */
export type Compile = (files: ReadonlyMap<string, string>) => TS.Program;

/** What every program of one run shares. */
export interface Setting {
  /** Files that are part of each program, whether or not they are imported. */
  roots: readonly string[];
  /** The file that each of these module names stands for. */
  aliases: Readonly<Record<string, string>>;
  /** Files that exist only in memory, by their paths. */
  texts: ReadonlyMap<string, string>;
}

/** Gives a way to compile many programs that differ in a few files. Every other file is read once. */
export function createCompile({ roots, aliases, texts }: Setting): Compile {
  const options: TS.CompilerOptions = {
    ...RESOLUTION,
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ESNext,
    jsx: ts.JsxEmit.Preserve,
    allowImportingTsExtensions: true,
    esModuleInterop: true,
    types: hasNodeTypes() ? ['node'] : [],
    paths: {
      ...RESOLUTION.paths,
      ...Object.fromEntries(Object.entries(aliases).map(([name, file]) => [name, [file]])),
    },
  };
  const disk = ts.createCompilerHost(options);
  const parsed = new Map<string, TS.SourceFile | undefined>();
  let previous: TS.Program | undefined;

  return (files) => {
    const host: TS.CompilerHost = {
      ...disk,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      fileExists: (name) => texts.has(resolve(name)) || disk.fileExists(name),
      getSourceFile(name, language) {
        const text = files.get(resolve(name));
        if (text !== undefined) return ts.createSourceFile(name, text, language);
        if (!parsed.has(name)) {
          const content = texts.get(resolve(name)) ?? disk.readFile(name);
          parsed.set(name, content === undefined ? undefined : ts.createSourceFile(name, content, language));
        }
        return parsed.get(name);
      },
    };
    previous = ts.createProgram({ rootNames: [...roots, ...files.keys()], options, host, oldProgram: previous });
    return previous;
  };
}

/** Declarations often use `Buffer` and the like, and leave it to the project to bring them in. */
function hasNodeTypes(): boolean {
  const from = join(process.cwd(), 'importer.ts');
  return (
    ts.resolveTypeReferenceDirective('node', from, RESOLUTION, ts.sys).resolvedTypeReferenceDirective !== undefined
  );
}
