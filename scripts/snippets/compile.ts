import { join } from 'node:path';
import ts from 'typescript';
import { IS_EXACT } from '../../types-test/support/exact-claim.js';
import { root } from '../compilers.js';
import { type Claim, lineAt, type ParsedSnippet, shownName } from './claims.js';
import { applyEdits, around, closingLine, declaredNames, type Edit } from './rewrite.js';

/** What the compiler found in a snippet. Lines are those of the snippet's file. */
export interface Compiled {
  errors: { line: number; text: string }[];
  /** By the index of the claim: the inferred type, and whether it is identical to the stated one. */
  types: Map<number, { inferred: string; isStated: boolean }>;
  /** The indices of the top-level statements that cannot run, since they need something that is only `declare`d. */
  unrunnable: Set<number>;
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  skipLibCheck: true,
  noErrorTruncation: true,
  noEmit: true,
};

const TYPE_FORMAT =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const SAME = `type __Same<A, B> = ${IS_EXACT}<A, B>;`;

const PROBE = /^__(claim|alias)(\d+)$/;

/** Follows a statement with a function whose parameters have the inferred type and the verdict on the stated one. */
function probeEdits({ statement, type, throws, compileError }: Claim, index: number): Edit[] {
  if (throws ?? compileError) return [];
  const probe = (kind: string, actual: string): string =>
    `; function __${kind}${index}(actual: ${actual}, same: __Same<${actual}, ${type ?? actual}>) {}`;
  const name = shownName(statement)?.text;
  if (name) {
    const text = ts.isTypeAliasDeclaration(statement) ? probe('alias', name) : probe('claim', `typeof ${name}`);
    return [{ start: statement.end, text }];
  }
  if (!ts.isExpressionStatement(statement)) return [];
  return around(statement, '{ const __actual = ', `${probe('claim', 'typeof __actual')} }`);
}

function probedTypes(tree: ts.SourceFile, checker: ts.TypeChecker): Compiled['types'] {
  const types: Compiled['types'] = new Map();
  const visit = (node: ts.Node): void => {
    const [, kind, index] = (ts.isFunctionDeclaration(node) && PROBE.exec(node.name?.text ?? '')) || [];
    if (!kind) return ts.forEachChild(node, visit);
    const format = TYPE_FORMAT | (kind === 'alias' ? ts.TypeFormatFlags.InTypeAlias : 0);
    const [inferred = '', same] = (node as ts.FunctionDeclaration).parameters.map((parameter) =>
      checker.typeToString(checker.getTypeAtLocation(parameter), undefined, format),
    );
    types.set(Number(index), { inferred, isStated: same === 'true' });
  };
  visit(tree);
  return types;
}

/** Follows `declare`d names, and those of statements that do not compile, through the statements that use them. */
function unrunnableStatements(snippet: ParsedSnippet, tree: ts.SourceFile, checker: ts.TypeChecker): Set<number> {
  const absent = new Set<ts.Symbol | undefined>();
  const needsAbsent = (node: ts.Node): boolean => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false;
    if (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword) return false;
    if (ts.isShorthandPropertyAssignment(node)) return absent.has(checker.getShorthandAssignmentValueSymbol(node));
    return ts.isIdentifier(node) ? absent.has(checker.getSymbolAtLocation(node)) : !!ts.forEachChild(node, needsAbsent);
  };
  const unrunnable = new Set<number>();
  // The probes keep each statement on its lines, so a line leads from the original to the compiled statement.
  const compiledAt = (line: number): ts.Statement | undefined =>
    tree.statements.find((statement) => lineAt(snippet, tree, statement.getStart()) === line);
  for (const [index, original] of snippet.tree.statements.entries()) {
    const statement = compiledAt(lineAt(snippet, snippet.tree, original.getStart()));
    if (!statement) continue;
    const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : [];
    const isDeclared = modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
    const isRejected = snippet.claims.some((claim) => claim.statement === original && claim.compileError);
    if (!isDeclared && !isRejected && !(absent.size > 0 && needsAbsent(statement))) continue;
    unrunnable.add(index);
    for (const name of declaredNames(statement)) absent.add(checker.getSymbolAtLocation(name));
    absent.delete(undefined);
  }
  return unrunnable;
}

/** Libraries are parsed once, for every program. */
const parsedLibraries = new Map<string, ts.SourceFile | undefined>();

/** Compiles snippets in one program, each as a module beside its file, against the built package. */
export function compileSnippets(snippets: readonly ParsedSnippet[], exported: readonly string[]): Compiled[] {
  const pathOf = ({ file }: ParsedSnippet, index: number): string =>
    join(root, `${file}.${index}.ts`).replaceAll('\\', '/');
  const sources = new Map(
    snippets.map((snippet, index) => [
      pathOf(snippet, index),
      applyEdits(snippet.source, snippet.claims.flatMap(probeEdits)) + closingLine(snippet, exported) + SAME,
    ]),
  );
  const disk = ts.createCompilerHost(OPTIONS);
  const program = ts.createProgram([...sources.keys()], OPTIONS, {
    ...disk,
    getCurrentDirectory: () => root,
    getSourceFile(path, settings) {
      const source = sources.get(path);
      if (source !== undefined) return ts.createSourceFile(path, source, settings, true);
      if (!parsedLibraries.has(path)) parsedLibraries.set(path, disk.getSourceFile(path, settings));
      return parsedLibraries.get(path);
    },
  });
  const checker = program.getTypeChecker();
  return snippets.map((snippet, index) => {
    const tree = program.getSourceFile(pathOf(snippet, index)) as ts.SourceFile;
    const diagnostics = [...program.getSyntacticDiagnostics(tree), ...program.getSemanticDiagnostics(tree)];
    return {
      errors: diagnostics.map(({ start = 0, messageText }) => ({
        line: lineAt(snippet, tree, start),
        text: ts.flattenDiagnosticMessageText(messageText, '\n'),
      })),
      types: probedTypes(tree, checker),
      unrunnable: unrunnableStatements(snippet, tree, checker),
    };
  });
}
