import ts from 'typescript';
import type { ParsedSnippet } from './claims.js';

/** Replaces the text from `start` to `end`, or inserts at `start`. */
export interface Edit {
  start: number;
  end?: number;
  text: string;
}

/** Edits that put text on both sides of a node. */
export function around(node: ts.Node, before: string, after: string): Edit[] {
  return [
    { start: node.getStart(), text: before },
    { start: node.end, text: after },
  ];
}

/** Applies edits, and keeps every other piece of code on its line. An edit inside a replaced range is dropped. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const { start, end = start, text } of [...edits].sort((a, b) => a.start - b.start)) {
    if (start < done) continue;
    result += source.slice(done, start) + text + source.slice(start, end).replace(/[^\n]/g, '');
    done = end;
  }
  return result + source.slice(done);
}

/** The names that a top-level node declares or imports. */
export function declaredNames(node: ts.Node): ts.Identifier[] {
  if (ts.isIdentifier(node)) return [node];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredNames);
  if (ts.isImportDeclaration(node)) {
    return [node.importClause?.name, node.importClause?.namedBindings].flatMap((part) =>
      part ? declaredNames(part) : [],
    );
  }
  if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) {
    return [...node.elements].flatMap(declaredNames);
  }
  const { name } = node as ts.NamedDeclaration;
  return name ? declaredNames(name) : [];
}

/** The exported names that a module mentions and does not declare itself. */
export function missingImports(tree: ts.SourceFile, exported: readonly string[]): string[] {
  const mentioned = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (!ts.isIdentifier(node)) ts.forEachChild(node, visit);
    else if (ts.isShorthandPropertyAssignment(node.parent) || (node.parent as ts.NamedDeclaration).name !== node) {
      mentioned.add(node.text);
    }
  };
  visit(tree);
  // The annotations are comments, and name types and values too.
  for (const [word] of (tree.text.match(/\/\/ (?:type:|=>).*/g) ?? []).join().matchAll(/\w+/g)) mentioned.add(word);
  for (const { text } of tree.statements.flatMap(declaredNames)) mentioned.delete(text);
  return exported.filter((name) => mentioned.has(name));
}

/** A last line that makes a snippet a module, and gives a doc comment its imports. */
export function closingLine({ tree, importsAll }: ParsedSnippet, exported: readonly string[]): string {
  return importsAll ? `\nimport { ${missingImports(tree, exported).join(', ')} } from 'rankwise';` : '\nexport {};';
}
