import type TS from 'typescript';
import { ts } from '../compiler.js';

const USUAL_NAMES = ['x', 'y', 'z', 'w'];

/** The public parameters in a function's source. They end at the first that is private by its name, such as `_depth`. */
export interface SourceParameters {
  names: string[];
  /** Whether the function may read more arguments than it names. */
  isOpen: boolean;
}

/** Reads the parameters from the source of a function or a method. A native or bound one has only its `arity`. */
export function sourceParameters(source: string, arity: number): SourceParameters {
  const parameters = parametersIn(`(${source})`) ?? parametersIn(`({ ${source} })`) ?? [];
  const named = parameters.filter(({ dotDotDotToken }) => !dotDotDotToken);
  const own = named.map(({ name }) => (ts.isIdentifier(name) ? name.text : ''));
  const firstPrivate = own.findIndex((name, index) => index > 0 && name.startsWith('_'));
  const count = firstPrivate < 0 ? Math.max(own.length, arity) : firstPrivate;

  const isUsable = (name: string): boolean => name !== '' && !/^arg\d+$/.test(name);
  const areUsable = own.length >= count && own.slice(0, count).every(isUsable) && new Set(own).size === own.length;
  return {
    names: Array.from({ length: count }, (_, index) => (areUsable ? own[index] : undefined) ?? usualName(index)),
    isOpen: named.length < parameters.length || /\barguments\b|\[native code\]/.test(source),
  };
}

/** A name for a parameter that has none. */
export function usualName(position: number): string {
  return USUAL_NAMES[position] ?? `x${position + 1}`;
}

function parametersIn(expression: string): readonly TS.ParameterDeclaration[] | undefined {
  const [statement] = ts.createSourceFile('function.js', expression, ts.ScriptTarget.ESNext).statements;
  const outer = statement && ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const inner = outer && ts.isParenthesizedExpression(outer) ? outer.expression : undefined;
  const node = inner && ts.isObjectLiteralExpression(inner) ? inner.properties[0] : inner;
  return node && ts.isFunctionLike(node) ? node.parameters : undefined;
}
