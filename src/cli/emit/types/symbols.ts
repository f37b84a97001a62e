// What the names in a file refer to.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { isFromRankwise } from '../../declarations/annotations.js';

/** A type that is given by a name: `Name<A>`, `import('module').Name<A>`, `typeof name`, or a base after `extends`. */
export type Reference = TS.TypeReferenceNode | TS.ImportTypeNode | TS.TypeQueryNode | TS.ExpressionWithTypeArguments;

/** Whether a node is a {@link Reference}. */
export function isReference(node: TS.Node): node is Reference {
  return (
    ts.isTypeReferenceNode(node) ||
    ts.isImportTypeNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

/** Whether a reference is to the type of a value. */
export function isTypeOf(node: Reference): boolean {
  return ts.isTypeQueryNode(node) || (ts.isImportTypeNode(node) && node.isTypeOf);
}

/** The name in a reference. For `typeof import('module')` it is the module's. */
export function nameOf(node: Reference): TS.Node {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (!ts.isImportTypeNode(node)) return node.expression;
  return node.qualifier ?? (ts.isLiteralTypeNode(node.argument) ? node.argument.literal : node.argument);
}

/** The declared symbol behind any imports and exports. */
export function original(checker: TS.TypeChecker, symbol: TS.Symbol | undefined): TS.Symbol | undefined {
  if (!symbol) return undefined;
  const exported = checker.getExportSymbolOfSymbol(symbol);
  return exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
}

/** The declared symbol that a name or a reference stands for. */
export function symbolOf(checker: TS.TypeChecker, node: TS.Node): TS.Symbol | undefined {
  return original(checker, checker.getSymbolAtLocation(isReference(node) ? nameOf(node) : node));
}

/** The public name of the type of rankwise that a node refers to, if it does. */
export function rankwiseName(checker: TS.TypeChecker, node: TS.Node | undefined): string | undefined {
  const symbol = node && isReference(node) ? symbolOf(checker, node) : undefined;
  return isFromRankwise(symbol) ? symbol?.name : undefined;
}

/** The type alias that a node refers to, unless it is one of rankwise. */
export function aliasOf(checker: TS.TypeChecker, node: TS.Node | undefined): TS.TypeAliasDeclaration | undefined {
  const symbol = node && isReference(node) && !isTypeOf(node) ? symbolOf(checker, node) : undefined;
  return isFromRankwise(symbol) ? undefined : symbol?.declarations?.find(ts.isTypeAliasDeclaration);
}

/** Every node at or below one that passes a test. */
export function findAll<Found extends TS.Node>(node: TS.Node, test: (node: TS.Node) => node is Found): Found[] {
  const found: Found[] = [];
  const visit = (each: TS.Node): void => {
    if (test(each)) found.push(each);
    each.forEachChild(visit);
  };
  visit(node);
  return found;
}

/** The type aliases that a node refers to, itself or through others. */
export function aliasesUsedBy(checker: TS.TypeChecker, node: TS.Node): Set<TS.TypeAliasDeclaration> {
  const aliasesIn = (each: TS.Node): TS.TypeAliasDeclaration[] =>
    findAll(each, isReference).flatMap((reference) => aliasOf(checker, reference) ?? []);
  const reached = new Set(aliasesIn(node));
  for (const alias of reached) for (const next of aliasesIn(alias)) reached.add(next);
  return reached;
}

/** Whether a node refers to rankwise, itself or through type aliases. */
export function mentionsRankwise(checker: TS.TypeChecker, node: TS.Node): boolean {
  return [node, ...aliasesUsedBy(checker, node)].some((each) =>
    findAll(each, isReference).some((reference) => rankwiseName(checker, reference)),
  );
}

/** Whether a node is, or lies inside, another. */
export function isWithin(node: TS.Node, outer: TS.Node): boolean {
  return ts.findAncestor(node, (each) => each === outer) !== undefined;
}
