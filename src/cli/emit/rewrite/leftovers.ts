// Takes out of a rewritten file what only served the annotations: imports, and declarations that nothing uses any more.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { docRange } from '../text/comments.js';
import { applyEdits, type Edit, removing } from '../text/edits.js';
import { findAll } from '../types/symbols.js';

/** What has to go from a file whether or not it is used. */
export interface Unwanted {
  /** Its imports, exports and type aliases, each by its {@link declarationKey}. */
  keys: ReadonlySet<string>;
  /** The modules that it may not mention. */
  modules: ReadonlySet<string>;
}

/** What tells a declaration from the others of its file, before and after the file is rewritten. */
export function declarationKey(declaration: TS.NamedDeclaration): string {
  const namespace = ts.findAncestor(declaration.parent, ts.isModuleDeclaration);
  return [namespace && declarationKey(namespace), declaration.kind, declaration.name?.getText()].join();
}

/** The text without what is unwanted, and without what the `original` used and the text does not. */
export function withoutLeftovers(text: string, original: TS.SourceFile, unwanted: Unwanted): string {
  const before = countNames(original);
  for (;;) {
    const file = ts.createSourceFile(original.fileName, text, ts.ScriptTarget.Latest, true);
    const now = countNames(file);
    const isUnused = (name: string, own: TS.Node): boolean => {
      const inside = countNames(own).get(name);
      return now.get(name) === inside && before.get(name) !== inside;
    };
    const edits = [
      ...file.typeReferenceDirectives.flatMap((each) => (unwanted.modules.has(each.fileName) ? line(text, each) : [])),
      ...findAll(file, ts.isStatement).flatMap((statement) => editsOf(statement, unwanted, isUnused)),
    ];
    if (edits.length === 0) return text;
    text = applyEdits(text, closeGaps(text, edits));
  }
}

function editsOf(
  statement: TS.Statement,
  { keys, modules }: Unwanted,
  isUnused: (name: string, own: TS.Node) => boolean,
): Edit[] {
  const { text } = statement.getSourceFile();
  const whole = (start: number): Edit[] => [removing(text, start, statement.end)];
  const isUnwanted = (declaration: TS.NamedDeclaration): boolean => keys.has(declarationKey(declaration));

  if (ts.isImportEqualsDeclaration(statement)) return isUnwanted(statement) ? whole(statement.getStart()) : [];
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
    const { moduleSpecifier } = statement;
    const module = moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : undefined;
    if (module !== undefined && modules.has(module)) return whole(statement.getStart());
    const list = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
    if (!list || !('elements' in list)) return [];
    const kept = [...list.elements].filter(
      (each) => !isUnwanted(each) && !(ts.isImportSpecifier(each) && isUnused(each.name.text, each)),
    );
    if (kept.length === list.elements.length) return [];
    const hasDefault = ts.isImportDeclaration(statement) && statement.importClause?.name;
    if (kept.length === 0 && !hasDefault) return whole(statement.getStart());
    return [{ start: list.getStart(), end: list.end, text: `{ ${kept.map((each) => each.getText()).join(', ')} }` }];
  }

  const isCandidate =
    ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement) || ts.isFunctionDeclaration(statement);
  if (!isCandidate || !statement.name) return [];
  const isGone = isUnwanted(statement) || (isPrivate(statement) && isUnused(statement.name.text, statement));
  return isGone ? whole(docRange(statement)?.pos ?? statement.getStart()) : [];
}

/** Whether a file or a namespace exports only what it marks. Without such a statement it exports all that it declares. */
export function listsItsExports({ statements }: TS.SourceFile | TS.ModuleBlock): boolean {
  return statements.some((each) => ts.isExportAssignment(each) || ts.isExportDeclaration(each));
}

/** Whether a statement has the keyword `export`. */
export function isMarkedExport(statement: TS.Statement): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
}

function isPrivate(statement: TS.Statement): boolean {
  return !isMarkedExport(statement) && listsItsExports(statement.parent as TS.SourceFile | TS.ModuleBlock);
}

function countNames(node: TS.Node): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { text } of findAll(node, ts.isIdentifier)) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

function line(text: string, { pos, end }: TS.TextRange): Edit {
  const lineEnd = text.indexOf('\n', end);
  return { start: text.lastIndexOf('\n', pos) + 1, end: lineEnd < 0 ? text.length : lineEnd + 1, text: '' };
}

/** Joins removals that touch. Where one would leave two blank lines, or one at the top, it takes the blank line too. */
function closeGaps(text: string, edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of [...edits].sort((one, other) => one.start - other.start)) {
    const last = joined.at(-1);
    const current = last && last.text === '' && edit.text === '' && last.end >= edit.start ? last : { ...edit };
    if (current !== last) joined.push(current);
    current.end = Math.max(current.end, edit.end);
    const isAfterBlank = /(?:^|\{\r?\n|\n\r?\n)$/.test(text.slice(Math.max(0, current.start - 4), current.start));
    if (current.text === '' && isAfterBlank)
      current.end += /^(?:\r?\n)*/.exec(text.slice(current.end))?.[0].length ?? 0;
  }
  return joined;
}
