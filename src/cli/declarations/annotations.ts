// Recognises rankwise's annotations and wrappers, by where they are declared and by their public names alone.
import { dirname, join } from 'node:path';
import type TS from 'typescript';
import { ts } from '../compiler.js';
import { typeArguments } from './types.js';

const packageNames = new Map<string, unknown>();

/** Whether a file is the declaration file of some copy of rankwise, under whatever name that is installed. */
export function isRankwiseFile({ fileName }: TS.SourceFile): boolean {
  if (!fileName.endsWith('/dist/index.d.cts')) return false;
  const manifest = join(dirname(fileName), '../package.json');
  if (!packageNames.has(manifest)) {
    packageNames.set(manifest, ts.readConfigFile(manifest, (file) => ts.sys.readFile(file)).config?.name);
  }
  return packageNames.get(manifest) === 'rankwise';
}

/** Whether rankwise declares a symbol. */
export function isFromRankwise(symbol: TS.Symbol | undefined): boolean {
  return symbol?.declarations?.some((declaration) => isRankwiseFile(declaration.getSourceFile())) ?? false;
}

/** Whether a call signature is that of an annotation or a wrapper. Those of rankwise's own functions are not. */
export function isAnnotatedSignature({ declaration }: TS.Signature): boolean {
  return (
    declaration !== undefined && !ts.isFunctionDeclaration(declaration) && isRankwiseFile(declaration.getSourceFile())
  );
}

/** Whether the type of a function is an annotation or a wrapper, or its result is an `IfOption`. */
export function isAnnotated(checker: TS.TypeChecker, type: TS.Type): boolean {
  const isIfOption = (node: TS.Node): boolean => {
    const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isImportTypeNode(node) ? node.qualifier : undefined;
    const local = name && checker.getSymbolAtLocation(name);
    const symbol = local && local.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(local) : local;
    return (symbol?.name === 'IfOption' && isFromRankwise(symbol)) || (node.forEachChild(isIfOption) ?? false);
  };
  return type.getCallSignatures().some((signature) => {
    const result = signature.declaration?.type;
    return isAnnotatedSignature(signature) || (result !== undefined && isIfOption(result));
  });
}

/** The annotations whose rules say which calls a function takes. */
export type RuledAnnotation = 'Elementwise' | 'Reduction';

/** Which of the annotations with such rules a type is, if any. */
export function ruledAnnotation(type: TS.Type): RuledAnnotation | undefined {
  const { symbol } = type.isIntersection() ? (type.types[0] ?? type) : type;
  return (['Elementwise', 'Reduction'] as const).find((name) => isFromRankwise(symbol) && symbol.name.startsWith(name));
}

/** The signatures of the author's own functions, wherever they stand among the type arguments of rankwise's types. */
export function authorSignatures(checker: TS.TypeChecker, types: readonly TS.Type[]): TS.Signature[] {
  const signatures: TS.Signature[] = [];
  const queue = new Set(types);
  for (const type of queue) {
    const inner = [
      ...(type.isUnionOrIntersection() ? type.types : []),
      ...(isFromRankwise(type.aliasSymbol) ? (type.aliasTypeArguments ?? []) : []),
      ...(isFromRankwise(type.symbol) ? typeArguments(checker, type) : []),
    ];
    for (const each of inner) queue.add(each);
    if (inner.length === 0 && !types.includes(type)) signatures.push(...type.getCallSignatures());
  }
  return signatures;
}
