// The notation of the documentation. A comment after a statement, or alone on the next line, states its result:
//
//   expression; // => value
//   expression; // type: T
//   expression; // type: T => value
//   expression; // throws: part of the message
//   expression; // compile error: part of the message
import ts from 'typescript';
import type { Fault, Snippet } from './find.js';

/** What the comments after one statement say about it, as source text. */
export interface Stated {
  type?: string;
  value?: string;
  throws?: string;
  compileError?: string;
}

/** An annotated statement. */
export interface Claim extends Stated {
  statement: ts.Statement;
}

/** A snippet with its syntax tree, its claims, and the annotations that could not be read. */
export interface ParsedSnippet extends Snippet {
  tree: ts.SourceFile;
  claims: Claim[];
  faults: Fault[];
}

const ANNOTATION = /^(=>|type:|throws:|compile error:) +(\S.*)$/;
const NEAR_MISS = /^(?:[=-]+>|[→⇒]|(?:types?|throws?|(?:compiler?[ -]?)?errors?) *:)/i;
const TRAILING_NEAR_MISS = /^(?:throws\b|compile error\b|type [^a-z]|type (?:number|string|boolean)\b)/i;
const BARE_RESULT = /^(?:[-\d[{'"]|(?:true|false|number|string|boolean)(?:\[\])*$)/;

function parse(source: string): ts.SourceFile {
  return ts.createSourceFile('snippet.ts', source, ts.ScriptTarget.Latest, true);
}

function onlyStatement(source: string): ts.Statement | undefined {
  // The compiler has no public way to ask for syntax errors without building a whole program.
  const { statements, parseDiagnostics } = parse(source) as ts.SourceFile & { parseDiagnostics: unknown[] };
  return statements.length === 1 && parseDiagnostics.length === 0 ? statements[0] : undefined;
}

function asType(text: string): string | undefined {
  const statement = onlyStatement(`type Stated = ${text}`);
  return statement && ts.isTypeAliasDeclaration(statement) ? statement.type.getText() : undefined;
}

function asValue(text: string): string | undefined {
  const statement = onlyStatement(`export default [${text}\n]`);
  const list = statement && ts.isExportAssignment(statement) ? statement.expression : undefined;
  return list && ts.isArrayLiteralExpression(list) && list.elements.length === 1
    ? list.elements[0]?.getText()
    : undefined;
}

/** Either side may hold an arrow of its own, so the cut is the first at which both sides parse. */
function readTypeAndValue(text: string): Stated | undefined {
  const whole = asType(text);
  if (whole !== undefined) return { type: whole };
  for (const { index } of text.matchAll(/=>/g)) {
    const [type, value] = [asType(text.slice(0, index)), asValue(text.slice(index + 2))];
    if (type !== undefined && value !== undefined) return { type, value };
  }
  return undefined;
}

function readAnnotation(comment: string): Stated | undefined {
  const [, keyword, text = ''] = ANNOTATION.exec(comment) ?? [];
  if (keyword === 'type:') return readTypeAndValue(text);
  if (keyword === 'throws:') return { throws: text };
  if (keyword === 'compile error:') return { compileError: text };
  const value = asValue(text);
  return value === undefined ? undefined : { value };
}

/** Whether a comment means to state a result, so that a slip in the notation cannot leave a claim unchecked. */
function meansToState(comment: string, trailed: ts.Statement | undefined): boolean {
  if (NEAR_MISS.test(comment)) return true;
  if (!trailed || !ts.isExpressionStatement(trailed)) return false;
  return TRAILING_NEAR_MISS.test(comment) || (BARE_RESULT.test(comment) && !!(asValue(comment) ?? asType(comment)));
}

/** The expression whose value a statement shows: the statement itself, or the initializer of its one variable. */
export function shownExpression(statement: ts.Statement): ts.Expression | undefined {
  return ts.isExpressionStatement(statement) ? statement.expression : onlyVariable(statement)?.initializer;
}

/** The name whose type a statement shows: that of its one variable, or of its type alias. */
export function shownName(statement: ts.Statement): ts.Identifier | undefined {
  const name = ts.isTypeAliasDeclaration(statement) ? statement.name : onlyVariable(statement)?.name;
  return name && ts.isIdentifier(name) ? name : undefined;
}

function onlyVariable(statement: ts.Statement): ts.VariableDeclaration | undefined {
  const variables = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  return variables.length === 1 ? variables[0] : undefined;
}

/** Why an annotation cannot be added to a claim, if it cannot. */
function conflict({ statement, ...earlier }: Claim, stated: Stated): string | undefined {
  const kinds = [...Object.keys(earlier), ...Object.keys(stated)];
  if (kinds.length > 1 && kinds.sort().join() !== 'type,value') return 'only a type and a value go together';
  if (stated.type && !ts.isExpressionStatement(statement) && !shownName(statement)) {
    return 'a type must follow an expression, one named variable or a type alias';
  }
  if (stated.value && !shownExpression(statement)) return 'a value must follow an expression or one variable';
  return undefined;
}

function tokensOf(node: ts.Node): ts.Node[] {
  if (ts.isJSDoc(node)) return [];
  return ts.isToken(node) ? [node] : node.getChildren().flatMap(tokensOf);
}

/** The innermost statement that ends with a token. */
function statementEndingWith(token: ts.Node | undefined): ts.Statement | undefined {
  const statement = ts.findAncestor(token, ts.isStatement);
  return statement?.end === token?.end ? statement : undefined;
}

/** The line of the snippet's file that holds a position of a tree. */
export function lineAt(snippet: Snippet, tree: ts.SourceFile, position: number): number {
  return snippet.line + tree.getLineAndCharacterOfPosition(position).line;
}

/** Reads the annotations of a snippet. */
export function parseSnippet(snippet: Snippet): ParsedSnippet {
  const { file, source } = snippet;
  const tree = parse(source);
  const claims: Claim[] = [];
  const faults: Fault[] = [];
  const tokens = tokensOf(tree);
  for (const [index, { pos }] of tokens.entries()) {
    const statement = statementEndingWith(tokens[index - 1]);
    const trailing = (index > 0 && ts.getTrailingCommentRanges(source, pos)) || [];
    let claim: Claim | undefined = statement && { statement };
    let lastLine = lineAt(snippet, tree, pos);
    for (const range of [...trailing, ...(ts.getLeadingCommentRanges(source, pos) ?? [])]) {
      const comment = source.slice(range.pos + 2, range.end).trim();
      if (!meansToState(comment, trailing.includes(range) ? statement : undefined)) continue;
      const line = lineAt(snippet, tree, range.pos);
      const reject = (why: string): number => faults.push({ file, line, text: `malformed annotation: ${why}` });
      const stated = readAnnotation(comment);
      if (!stated) reject('write `=> value`, `type: T`, `type: T => value`, `throws: …` or `compile error: …`');
      else if (!claim || line > lastLine + 1) reject('it must directly follow the end of a statement');
      else {
        const why = conflict(claim, stated);
        if (why) reject(why);
        else claim = { ...claim, ...stated };
      }
      lastLine = line;
    }
    if (claim && Object.keys(claim).length > 1) claims.push(claim);
  }
  return { ...snippet, tree, claims, faults };
}
