// Turns a declaration whose type has overloads into one declaration for each.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { overloadsOf, overloadsOfSignature } from '../overloads/annotations.js';
import { readSignature } from '../overloads/declared.js';
import { type Entry, entryLines } from '../overloads/entry.js';
import type { Site } from '../site.js';
import { type Doc, docOf, docRange, mergeDocs } from '../text/comments.js';
import type { Edit } from '../text/edits.js';
import { type Layout, layoutAt, onOwnLines } from '../text/layout.js';
import { type Bindings, membersOf, type Part, partOf, unfold } from '../types/part.js';
import { aliasOf, mentionsRankwise } from '../types/symbols.js';

/** The modifiers of a property that a method cannot have. */
const ONLY_FOR_PROPERTIES = new Set(['readonly', 'declare', 'accessor']);

/** The edit for a variable, a member or a signature that becomes overloads; `undefined` for any other node. */
export function declarationEdit(site: Site, node: TS.Node, bindings: Bindings | undefined): Edit | undefined {
  const lines = ts.isVariableStatement(node)
    ? variableLines(site, node)
    : ts.isPropertySignature(node) || ts.isPropertyDeclaration(node)
      ? propertyLines(site, node, bindings)
      : isSignature(node)
        ? signatureLines(site, node, bindings)
        : undefined;
  if (!lines) return undefined;

  // A plain comment between the doc comment and the declaration stays, above the first entry.
  const { text } = node.getSourceFile();
  const range = docRange(node);
  const between = range ? text.slice(range.end, node.getStart()).trim() : '';
  return onOwnLines(node, range?.pos ?? node.getStart(), [...(between ? [between] : []), ...lines]);
}

/** The lines of some entries, each under the comment. */
export function overloadLines(head: string, entries: readonly Entry[], doc: Doc, layout: Layout): string[] {
  return entries.flatMap((entry) => [...mergeDocs(doc, entry.doc), ...entryLines(head, entry, layout)]);
}

function variableLines(site: Site, statement: TS.VariableStatement): string[] | undefined {
  const { checker } = site;
  const modifiers = (statement.modifiers ?? []).map((modifier) => `${modifier.getText()} `).join('');
  const variables = statement.declarationList.declarations.map((declaration, index) => {
    const part = partOf(checker, declaration.type);
    const doc = commentFor(site, index === 0 ? [declaration, statement] : [declaration], part);
    return { declaration, part, doc, entries: overloadsOf(site, part, doc) };
  });
  if (!variables.some(({ entries }) => entries)) return undefined;

  const keyword = statement.declarationList.getFirstToken()?.getText();
  return variables.flatMap(({ declaration, part, doc, entries }) => {
    const name = declaration.name.getText();
    if (entries) return overloadLines(`${modifiers}function ${name}`, entries, doc, layoutAt(statement));
    return [
      ...doc,
      `${modifiers}${keyword} ${declaration.type ? `${name}: ${site.write(part)}` : declaration.getText()};`,
    ];
  });
}

function propertyLines(
  site: Site,
  property: TS.PropertySignature | TS.PropertyDeclaration,
  bindings: Bindings | undefined,
): string[] | undefined {
  const declared = partOf(site.checker, property.type, bindings);
  const given = membersOf(site.checker, declared).filter(({ type }) => !(type.flags & ts.TypeFlags.Undefined));
  const part = property.questionToken && given.length === 1 ? given[0]! : declared;
  const doc = commentFor(site, [property], part);
  const entries = overloadsOf(site, part, doc);
  if (!entries) return undefined;
  const modifiers = [...(property.modifiers ?? [])].map((each) => each.getText());
  // Without its quotes, a method of this name would be a construct signature.
  const name = property.name.getText().replace(/^new$/, "'new'") + (property.questionToken ? '?' : '');
  const head = [...modifiers.filter((word) => !ONLY_FOR_PROPERTIES.has(word)), name].join(' ');
  return overloadLines(head, entries, doc, layoutAt(property));
}

function isSignature(node: TS.Node): node is TS.SignatureDeclaration {
  return (
    ts.isFunctionDeclaration(node) ||
    ts.isMethodSignature(node) ||
    ts.isMethodDeclaration(node) ||
    ts.isCallSignatureDeclaration(node) ||
    ts.isConstructSignatureDeclaration(node)
  );
}

function signatureLines(
  site: Site,
  node: TS.SignatureDeclaration,
  bindings: Bindings | undefined,
): string[] | undefined {
  if (!node.typeParameters || !mentionsRankwise(site.checker, node)) return undefined;
  const entries = overloadsOfSignature(site, readSignature(site.checker, node, bindings));
  const head = node.getSourceFile().text.slice(node.getStart(), node.typeParameters.pos - '<'.length);
  return entries && overloadLines(head, entries, [], layoutAt(node));
}

/** The first comment that one of the declarations has, or else an alias of the type. */
function commentFor(site: Site, declarations: readonly TS.Node[], part: Part | undefined): Doc {
  const own = declarations.map(docOf).find((doc) => doc.length > 0);
  const alias = aliasOf(site.checker, part?.node);
  return own ?? (part && alias ? commentFor(site, [alias], unfold(site.checker, part)) : []);
}
