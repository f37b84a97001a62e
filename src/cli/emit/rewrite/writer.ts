// Walks over the source, and copies it with each use of rankwise written out. The author's types inside an annotation
// are copied by the same walk, to the place where they are needed.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { isFromRankwise } from '../../declarations/annotations.js';
import { distinct } from '../../lists.js';
import { overloadsOf } from '../overloads/annotations.js';
import { type Site, unless, Unwritable } from '../site.js';
import { applyEdits, type Edit, replacing } from '../text/edits.js';
import { applied, inPlaceOf } from '../text/type-text.js';
import type { HelperName } from '../types/helpers.js';
import { argumentsOf, type Bindings, type Part, partOf, unfold } from '../types/part.js';
import { keyOf, printType, standIn } from '../types/print.js';
import type { Resolver } from '../types/resolver.js';
import {
  aliasesUsedBy,
  aliasOf,
  isReference,
  isTypeOf,
  isWithin,
  mentionsRankwise,
  rankwiseName,
  type Reference,
  symbolOf,
} from '../types/symbols.js';
import { baseEdits } from './bases.js';
import { declarationEdit } from './declarations.js';
import { keepsMeaning, movedName } from './moved-names.js';
import { callSignatures, ownerDoc, writeKnownType } from './references.js';

/** What is the same for every site of a file. */
export interface Setting {
  checker: TS.TypeChecker;
  resolver: Resolver;
  rank: number;
  helper: (name: HelperName, scope: TS.Node) => string;
  /** The aliases that are being tried, in which they may refer to themselves. */
  trying: readonly TS.TypeAliasDeclaration[];
}

/** Where copied text goes, and whether rankwise's types are written out in it or only quoted. */
interface Copy {
  setting: Setting;
  scope: TS.Node;
  bindings: Bindings | undefined;
  mode: 'written' | 'quoted';
}

/** The edits that write out every use of rankwise in a file, but for its imports and for aliases that have to go. */
export function editsFor(setting: Setting, file: TS.SourceFile): Edit[] {
  return editsIn(file, { setting, scope: file, bindings: undefined, mode: 'written' });
}

/** Whether an alias can stay. One that cannot is resolved wherever it is used. */
export function isWritable(setting: Setting, alias: TS.TypeAliasDeclaration): boolean {
  const { checker, resolver, trying } = setting;
  if (trying.includes(alias)) return true;
  const trial = { ...setting, trying: [...trying, alias], helper: (name: string) => name };
  const write = (): string => siteAt(trial, alias.type).write(partOf(checker, alias.type));
  const succeeds = (): boolean => !mentionsRankwise(checker, alias.type) || unless(Unwritable, write) !== undefined;
  return resolver.once(alias.type, succeeds, true);
}

/** The site at a node. */
export function siteAt(setting: Setting, scope: TS.Node): Site {
  const site: Site = {
    checker: setting.checker,
    scope,
    rank: setting.rank,
    write: (part) => copyPart(part, { setting, scope, bindings: undefined, mode: 'written' }),
    quote: (part) => copyPart(part, { setting, scope, bindings: undefined, mode: 'quoted' }),
    resolve(quoted, around) {
      const answer = setting.resolver.ask(quoted, typeParametersAround(site, around), scope);
      return answer ? printType(answer, site, authorNames(site, around)) : 'unknown';
    },
    helper: (name) => setting.helper(name, scope),
  };
  return site;
}

function copyPart({ type, node, bindings, text }: Part, copy: Copy): string {
  const { setting, scope, mode } = copy;
  if (text) return text[mode];
  if (!node) return printType({ checker: setting.checker, scope, type }, siteAt(setting, scope));
  const inner = { ...copy, bindings };
  return (
    replacementOf(node, inner) ??
    applyEdits(node.getSourceFile().text, editsBelow(node, inner), node.getStart(), node.end)
  );
}

function editsIn(node: TS.Node, copy: Copy): Edit[] {
  const { setting, bindings, mode } = copy;
  if (mode === 'written' && !ts.isTypeNode(node)) {
    if (ts.isTypeAliasDeclaration(node) && !isWritable(setting, node)) return [];
    const site = siteFor(node, copy);
    if (ts.isComputedPropertyName(node) && isFromRankwise(symbolOf(setting.checker, node.expression))) {
      throw new Unwritable(
        site.scope,
        `the key ${node.getText()}`,
        'mark it @internal, and compile with stripInternal',
      );
    }
    const find = (): Edit | undefined => declarationEdit(site, node, bindings);
    const edit = ts.isSourceFile(copy.scope) ? setting.resolver.once(node, find, replacing(node, '')) : find();
    if (edit) return [edit];
    const edits = ts.isInterfaceDeclaration(node) ? baseEdits(site, node) : undefined;
    if (edits) return [...edits, ...editsBelow(node, copy, ts.isHeritageClause)];
  }
  const text = ts.isTypeNode(node) ? replacementOf(node, copy) : undefined;
  return text === undefined ? editsBelow(node, copy) : [replacing(node, inPlaceOf(node, text))];
}

function editsBelow(node: TS.Node, copy: Copy, isDone: (child: TS.Node) => boolean = () => false): Edit[] {
  const edits: Edit[] = [];
  node.forEachChild((child) => {
    if (!isDone(child)) for (const edit of editsIn(child, copy)) edits.push(edit);
  });
  return edits;
}

/** The text for a type that cannot be copied word for word. */
function replacementOf(node: TS.TypeNode, copy: Copy): string | undefined {
  const { setting, bindings, mode } = copy;
  const { checker } = setting;
  if (mode === 'quoted' && ts.isThisTypeNode(node)) return standIn('this');
  if (mode === 'written' && ts.isFunctionTypeNode(node)) {
    const site = siteFor(node, copy);
    const entries = overloadsOf(site, partOf(checker, node, bindings), []);
    return entries && callSignatures(site, entries, ownerDoc(site.scope));
  }
  if (!isReference(node)) return undefined;

  const part = partOf(checker, node, bindings);
  if (part.node !== node) return copyPart(part, copy);
  const site = siteFor(node, copy);
  const alias = aliasOf(checker, node);
  if (mode === 'written' && (rankwiseName(checker, node) || (alias && !isWritable(setting, alias)))) {
    return writeReference(site, node, part);
  }
  if (keepsMeaning(site, node)) return undefined;

  const name = movedName(site, node);
  const given = argumentsOf(checker, part).map((argument) => copyPart(argument, copy));
  if (name) return applied(name, given);
  const body = alias && !aliasesUsedBy(checker, alias.type).has(alias) ? unfold(checker, part) : undefined;
  if (body) return copyPart(body, copy);
  throw new Unwritable(site.scope, `${node.getText()}, which has no name here`, 'export it from its file');
}

function writeReference(site: Site, node: Reference, part: Part): string {
  if (isTypeOf(node)) throw new Unwritable(site.scope, node.getText(), 'write its type in its place');
  if (ts.isExpressionWithTypeArguments(node)) {
    throw new Unwritable(site.scope, `the base ${node.expression.getText()}`, 'declare the members that it gives');
  }
  const known = writeKnownType(site, part);
  if (known !== undefined) return known;
  if (part.bindings?.size) return site.resolve(site.quote(part), part);
  return printType({ checker: site.checker, scope: site.scope, type: part.type }, site, authorNames(site, part));
}

/** Text that is rewritten where it stands has its own scope; text from elsewhere has that of its new place. */
function siteFor(node: TS.Node, { setting, scope }: Copy): Site {
  return siteAt(setting, isWithin(node, scope) ? node : scope);
}

/** The author's aliases among the type arguments of a part. The compiler forgets one that stands for a primitive. */
function authorNames(site: Site, part: Part): Map<string, string> {
  const { checker } = site;
  const named = argumentsOf(checker, part).filter(
    ({ node, type }) =>
      node && aliasOf(checker, node) && !isGenericUse(node) && !type.isLiteral() && !mentionsRankwise(checker, node),
  );
  return new Map(named.map((argument) => [keyOf(checker, argument.type), site.write(argument)]));
}

function isGenericUse(node: TS.Node): boolean {
  return isReference(node) && node.typeArguments !== undefined;
}

/** The declarations of the type parameters that a quoted part may use. */
function typeParametersAround(site: Site, { node, bindings }: Part): string[] {
  const { checker } = site;
  const declarations: TS.TypeParameterDeclaration[] = [];
  for (const start of [node, site.scope]) {
    for (let each = start; each; each = each.parent) {
      if (ts.isMappedTypeNode(each)) declarations.push(each.typeParameter);
      else declarations.push(...((each as TS.SignatureDeclaration).typeParameters ?? []));
    }
  }
  const free = declarations.filter(({ name }) => !bindings?.has(symbolOf(checker, name)));
  return distinct(free, ({ name }) => name.text).map(({ name, constraint }) =>
    constraint ? `${name.text} extends ${site.quote(partOf(checker, constraint, bindings))}` : name.text,
  );
}
