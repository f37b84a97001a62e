// Writes expressions into a file, and reads what the compiler says of each.
import type TS from 'typescript';
import { ts } from '../compiler.js';

/** A type, with the program that it belongs to. */
export interface Typed {
  type: TS.Type;
  program: TS.Program;
}

/** What the compiler says of an expression. It compiles if there are no `errors`. */
export interface Verdict extends Typed {
  node: TS.Expression;
  errors: TS.Diagnostic[];
}

/** Looks up the verdict on one of the expressions that were compiled. */
export type VerdictOn = (expression: string) => Verdict;

/** Whether the compiler accepts an expression. */
export function compiles({ errors }: Verdict): boolean {
  return errors.length === 0;
}

/** A file with each expression once. After `void`, a call that asserts or never returns has no effect on the next. */
export function probeText(header: string, expressions: readonly string[]): string {
  return [header, ...[...new Set(expressions)].map((expression) => `void (${expression});`)].join('\n');
}

/** Checks the file that {@link probeText} made of some expressions. */
export function readVerdicts(program: TS.Program, file: string, expressions: readonly string[]): VerdictOn {
  const source = program.getSourceFile(file);
  const errors = source ? [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)] : [];
  const lines = [...new Set(expressions)];

  return (expression) => {
    const statement = source?.statements.at(lines.indexOf(expression) - lines.length);
    const node = statement && lines.includes(expression) ? voidedBy(statement) : undefined;
    if (!statement || !node) throw new Error(`The probe lacks ${expression}.`);
    return {
      program,
      node,
      errors: errors.filter(({ start = 0 }) => start >= statement.pos && start < statement.end),
      get type() {
        return program.getTypeChecker().getTypeAtLocation(node);
      },
    };
  };
}

function voidedBy(statement: TS.Statement): TS.Expression | undefined {
  return ts.isExpressionStatement(statement) && ts.isVoidExpression(statement.expression)
    ? statement.expression.expression
    : undefined;
}
