// Writes out one reference to a type of rankwise, or to an alias that cannot be written out by itself.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { overloadsOf } from '../overloads/annotations.js';
import type { Entry } from '../overloads/entry.js';
import { type Site, Unwritable } from '../site.js';
import { type Doc, docOf } from '../text/comments.js';
import { joinLines, layoutAt } from '../text/layout.js';
import { applied } from '../text/type-text.js';
import { CONTAINERS, writeContainer } from '../types/containers.js';
import { argumentsOf, type Part } from '../types/part.js';
import { rankwiseName } from '../types/symbols.js';
import { overloadLines } from './declarations.js';
import { isMarkedExport } from './leftovers.js';

/** The text for an annotation or a container; `undefined` for a type that the compiler has to resolve. */
export function writeKnownType(site: Site, part: Part): string | undefined {
  const doc = ownerDoc(site.scope);
  const entries = overloadsOf(site, part, doc);
  if (entries) return callSignatures(site, entries, doc);

  const name = rankwiseName(site.checker, part.node);
  if (name === 'Hint') return 'unknown';
  const given = (): string[] => argumentsOf(site.checker, part).map((argument) => site.write(argument));
  if (name === 'IfOption' && outlivesCalls(argumentsOf(site.checker, part)[0])) {
    return applied(site.helper('ByFlag'), given());
  }
  const container = CONTAINERS.get(name);
  if (!container) return undefined;
  if (container.admitsOthers && isHandedToCaller(site.scope)) {
    const what = `${name} in a result, where it may be a container that is no array`;
    throw new Unwritable(site.scope, what, 'declare what is really returned, such as NestedArray<Item> or Item[]');
  }
  return writeContainer(container, given(), site.helper);
}

/** Whether a part is a type parameter that no overload can replace: one of a class, an interface or an exported alias. */
function outlivesCalls(part: Part | undefined): boolean {
  const owner = part?.type.isTypeParameter() ? part.type.symbol.declarations?.[0]?.parent : undefined;
  if (!owner) return false;
  return ts.isTypeAliasDeclaration(owner) ? isMarkedExport(owner) : !ts.isFunctionLike(owner);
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
