import ts from 'typescript';
import { rollUp } from './project.js';

/** One name that the built package exports, and its doc comment. */
export interface PublicExport {
  name: string;
  /** Whether it exists at run time. */
  isValue: boolean;
  /** The Markdown before the first tag. `{@link name}` is left as written. */
  summary: string;
  tags: { name: string; text: string }[];
  declarations: readonly ts.Declaration[];
}

/** Reads the exports of the built roll-up. */
export function publicExports(): PublicExport[] {
  const program = ts.createProgram([rollUp], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(rollUp);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error('dist/index.d.ts is missing; run `npm run build`.');
  return checker.getExportsOfModule(module).map((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    return {
      name: exported.name,
      isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      tags: symbol.getJsDocTags(checker).map(({ name, text }) => ({ name, text: ts.displayPartsToString(text) })),
      declarations: symbol.declarations ?? [],
    };
  });
}
