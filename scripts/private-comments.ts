import ts from 'typescript';

function isExported(statement: ts.Statement): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : [];
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
}

/** A roll-up without the comments of what it does not export, which no editor shows. */
export function withoutPrivateComments(rollUp: string): string {
  const file = ts.createSourceFile('roll-up.d.ts', rollUp, ts.ScriptTarget.Latest, true);
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const texts = file.statements.map((statement) =>
    isExported(statement)
      ? statement.getFullText().trim()
      : printer.printNode(ts.EmitHint.Unspecified, statement, file),
  );
  return `${texts.join('\n\n')}\n`;
}
