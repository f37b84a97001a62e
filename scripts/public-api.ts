import { readFileSync } from 'node:fs';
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

function textOf(tag: ts.JSDocTag): string {
  const text = ts.getTextOfJSDocComment(tag.comment) ?? '';
  // Only an example keeps its line breaks.
  const line = tag.tagName.text === 'example' ? text : text.replaceAll(/\s+/g, ' ');
  return ts.isJSDocParameterTag(tag) ? `\`${tag.name.getText()}\`: ${line.replace(/^- /, '')}` : line;
}

/** The texts of an export's tags of one name. */
export function tagsOf({ tags }: PublicExport, name: string): string[] {
  return tags.filter((tag) => tag.name === name).map(({ text }) => text);
}

/** The names that the built package declares but does not export. */
export function privateNames(): string[] {
  return [...readFileSync(rollUp, 'utf8').matchAll(/^declare (?:type|interface) (\w+)/gm)].map(([, name = '']) => name);
}

/** Reads the exports of the built roll-up. */
export function publicExports(): PublicExport[] {
  const program = ts.createProgram([rollUp], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(rollUp);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error('dist/index.d.cts is missing; run `npm run build`.');
  return checker.getExportsOfModule(module).map((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const declarations = symbol.declarations ?? [];
    // Of several overloads, the first speaks for the name.
    const doc = declarations.flatMap((declaration) => ts.getJSDocCommentsAndTags(declaration)).find(ts.isJSDoc);
    return {
      name: exported.name,
      isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
      summary: ts.getTextOfJSDocComment(doc?.comment) ?? '',
      tags: (doc?.tags ?? []).map((tag) => ({ name: tag.tagName.text, text: textOf(tag) })),
      declarations,
    };
  });
}
