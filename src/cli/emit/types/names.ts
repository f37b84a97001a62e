// How to refer to a declaration from another place, perhaps in another file.
import { dirname } from 'node:path';
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { pathFrom } from '../../paths.js';
import { literal } from '../../source-text.js';
import { original, symbolOf } from './symbols.js';

const ANY_MEANING = [ts.SymbolFlags.Type, ts.SymbolFlags.Namespace, ts.SymbolFlags.Value];

/** Whether a name, where `scope` is, stands for this symbol. */
export function means(checker: TS.TypeChecker, name: string, scope: TS.Node, symbol: TS.Symbol): boolean {
  const meaning = ANY_MEANING.find((each) => symbol.flags & each) ?? ts.SymbolFlags.All;
  return original(checker, checker.resolveName(name, scope, meaning, false)) === symbol;
}

/**
 * The source that refers to a symbol where `scope` is, or `undefined` if it is not exported. A package is named as the
 * file of `origin` names it.
 */
export function nameIn(
  checker: TS.TypeChecker,
  symbol: TS.Symbol,
  scope: TS.Node,
  origin: TS.Node,
): string | undefined {
  if (means(checker, symbol.name, scope, symbol)) return symbol.name;
  const imported = checker.getSymbolsInScope(scope, ts.SymbolFlags.Alias);
  const local = imported.find(({ name }) => means(checker, name, scope, symbol));
  if (local) return local.name;

  for (const specifier of packagesImportedBy(origin.getSourceFile())) {
    const name = exportedName(checker, checker.getSymbolAtLocation(specifier), symbol);
    if (name) return `import(${literal(specifier.text)}).${name}`;
  }

  const owner = ts.findAncestor(symbol.declarations?.[0]?.parent, isOwner);
  if (!owner) return undefined;
  const ownerSymbol = ts.isSourceFile(owner) ? checker.getSymbolAtLocation(owner) : symbolOf(checker, owner.name);
  const name = exportedName(checker, ownerSymbol, symbol);
  if (!name || !ownerSymbol) return undefined;
  if (ts.isSourceFile(owner)) return `${importOf(owner, scope)}.${name}`;
  if (ts.isStringLiteral(owner.name)) return `import(${literal(owner.name.text)}).${name}`;
  const prefix = nameIn(checker, ownerSymbol, scope, origin);
  return prefix && `${prefix}.${name}`;
}

/** `import('./file.js')`, as it is written where `scope` is. */
export function importOf({ fileName }: TS.SourceFile, scope: TS.Node): string {
  const path = pathFrom(dirname(scope.getSourceFile().fileName), fileName).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
  return `import(${literal(path.startsWith('../') ? path : `./${path}`)})`;
}

function isOwner(node: TS.Node): node is TS.SourceFile | TS.ModuleDeclaration | TS.EnumDeclaration {
  return ts.isSourceFile(node) || ts.isModuleDeclaration(node) || ts.isEnumDeclaration(node);
}

function exportedName(checker: TS.TypeChecker, owner: TS.Symbol | undefined, symbol: TS.Symbol): string | undefined {
  return owner && checker.getExportsOfModule(owner).find((each) => original(checker, each) === symbol)?.name;
}

function packagesImportedBy(file: TS.SourceFile): TS.StringLiteral[] {
  return file.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => moduleSpecifier)
    .filter(ts.isStringLiteral)
    .filter(({ text }) => !ts.isExternalModuleNameRelative(text));
}
