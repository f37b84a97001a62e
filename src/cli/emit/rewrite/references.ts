// Writes out one reference to a type of rankwise, or to an alias that cannot be written out by itself.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { overloadsOf } from '../overloads/annotations.js';
import type { Entry } from '../overloads/entry.js';
import { type Site, Unwritable } from '../site.js';
import { type Doc, docOf } from '../text/comments.js';
import { joinLines, layoutAt } from '../text/layout.js';
import { CONTAINERS, writeContainer } from '../types/containers.js';
import { argumentsOf, type Part } from '../types/part.js';
import { rankwiseName } from '../types/symbols.js';
import { overloadLines } from './declarations.js';

/** The text for an annotation or a container; `undefined` for a type that the compiler has to resolve. */
export function writeKnownType(site: Site, part: Part): string | undefined {
  const doc = ownerDoc(site.scope);
  const entries = overloadsOf(site, part, doc);
  if (entries) return callSignatures(site, entries, doc);

  const name = rankwiseName(site.checker, part.node);
  if (name === 'Hint') return 'unknown';
  const container = CONTAINERS.get(name);
  if (!container) return undefined;
  if (container.admitsOthers && isHandedToCaller(site.scope)) {
    const what = `${name} in a result, where it may be a container that is no array`;
    throw new Unwritable(site.scope, what, 'declare what is really returned, such as NestedArray<Item> or Item[]');
  }
  const given = argumentsOf(site.checker, part).map((argument) => site.write(argument));
  return writeContainer(container, given, site.helper);
}

/** Overloads where no declaration can stand: an object type with a call signature for each. */
export function callSignatures({ scope }: Site, entries: readonly Entry[], doc: Doc): string {
  const layout = layoutAt(scope);
  const lines = overloadLines('', entries, doc, { ...layout, margin: layout.margin + layout.step });
  return joinLines(['{', ...lines.map((line) => layout.step + line), '}'], layout);
}

/** The comment on the declaration whose type a node is, alone or with others. */
export function ownerDoc(node: TS.Node): Doc {
  const { parent } = node;
  if (ts.isIntersectionTypeNode(parent) || ts.isUnionTypeNode(parent) || ts.isParenthesizedTypeNode(parent)) {
    return ownerDoc(parent);
  }
  if (ts.isVariableDeclaration(parent)) return docOf(parent.parent.parent);
  const isOwner =
    ts.isTypeAliasDeclaration(parent) || ts.isPropertySignature(parent) || ts.isPropertyDeclaration(parent);
  return isOwner || ts.isGetAccessor(parent) ? docOf(parent) : [];
}

/** Whether values of the type at a node come from the library: it is a result, or a parameter of a callback. */
function isHandedToCaller(node: TS.Node): boolean {
  let isResult = false;
  let isFlipped = false;
  for (let each = node; !ts.isSourceFile(each); each = each.parent) {
    if (ts.isTypeParameterDeclaration(each)) return false;
    if (ts.isParameter(each)) isFlipped = !isFlipped;
    const owner = each.parent;
    isResult ||= ts.isParameter(each) || (ts.isFunctionLike(owner) && owner.type === each);
  }
  return isResult && !isFlipped;
}
