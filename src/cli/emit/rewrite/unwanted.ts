// Finds what cannot stay in a file: whatever brings a name of rankwise in, and aliases that cannot be written out.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { isFromRankwise } from '../../declarations/annotations.js';
import { Unwritable } from '../site.js';
import { partOf } from '../types/part.js';
import { findAll, original, symbolOf } from '../types/symbols.js';
import { declarationKey, isMarkedExport, type Unwanted } from './leftovers.js';
import { isWritable, type Setting, siteAt } from './writer.js';

/**
 * What has to go from a file. An export may go only if another of the `files` imports it, which shows that it is there for
 * them. Any other is part of the author's API, and is an error.
 */
export function unwantedIn(setting: Setting, file: TS.SourceFile, files: readonly TS.SourceFile[]): Unwanted {
  const { checker } = setting;
  const isDoomed = (name: TS.Node): boolean => {
    const symbol = symbolOf(checker, name);
    const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
    return isFromRankwise(symbol) || (alias !== undefined && !isWritable(setting, alias));
  };
  const isUsedElsewhere = (name: TS.Node): boolean =>
    files.some(
      (other) =>
        other !== file &&
        findAll(other, ts.isImportSpecifier).some((each) => symbolOf(checker, each.name) === symbolOf(checker, name)),
    );

  const declarations = findAll(file, declaresName).filter(({ name }) => isDoomed(name));
  for (const declaration of declarations) {
    if (isUsedElsewhere(declaration.name)) continue;
    if (ts.isExportSpecifier(declaration)) throw reExport(declaration);
    // Writing it throws the reason why it cannot be written.
    if (ts.isTypeAliasDeclaration(declaration) && isMarkedExport(declaration)) {
      siteAt(setting, declaration.type).write(partOf(checker, declaration.type));
    }
  }

  const mentions = findAll(file, namesModule).filter((each) => isOfRankwise(checker, each));
  const everything = mentions
    .filter(ts.isExportDeclaration)
    .find(({ exportClause }) => !exportClause || !ts.isNamedExports(exportClause));
  if (everything) throw reExport(everything);
  return {
    keys: new Set(declarations.map(declarationKey)),
    modules: new Set([
      'rankwise',
      ...mentions.map(({ moduleSpecifier }) => (moduleSpecifier as TS.StringLiteral).text),
    ]),
  };
}

type Naming = TS.ImportSpecifier | TS.ExportSpecifier | TS.ImportEqualsDeclaration | TS.TypeAliasDeclaration;

function declaresName(node: TS.Node): node is Naming {
  return (
    ts.isImportSpecifier(node) ||
    ts.isExportSpecifier(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}

function namesModule(node: TS.Node): node is TS.ImportDeclaration | TS.ExportDeclaration {
  return ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
}

/** Whether a statement names the package, as whatever that is installed. */
function isOfRankwise(checker: TS.TypeChecker, statement: TS.ImportDeclaration | TS.ExportDeclaration): boolean {
  const specifier = statement.moduleSpecifier as TS.StringLiteral | undefined;
  const isPackage = specifier !== undefined && !ts.isExternalModuleNameRelative(specifier.text);
  const module = isPackage ? checker.getSymbolAtLocation(specifier) : undefined;
  const exported = module ? checker.getExportsOfModule(module) : [];
  return exported.length > 0 && exported.every((each) => isFromRankwise(original(checker, each)));
}

function reExport(node: TS.Node): Unwritable {
  const what = ts.isExportSpecifier(node) ? `the export of ${node.name.text}` : 'an export of all of rankwise';
  return new Unwritable(node, what, 'export a type of your own in its place, or leave it out');
}
