import type TS from 'typescript';

/** How the lines at some place in a file are laid out. */
export interface Layout {
  newline: string;
  /** What starts each line there. */
  margin: string;
  /** One level of indentation. */
  step: string;
}

/** The layout of the line on which a node starts. */
export function layoutAt(node: TS.Node): Layout {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  const line = text.slice(text.lastIndexOf('\n', start) + 1, start);
  return {
    newline: /\r?\n/.exec(text)?.[0] ?? '\n',
    margin: /^[ \t]*/.exec(line)?.[0] ?? '',
    step: /^(\t| {2,})[^\s*]/m.exec(text)?.[1] ?? '    ',
  };
}

/** Lines as one text, to be put where the first has its margin already. */
export function joinLines(lines: readonly string[], { newline, margin }: Layout): string {
  return lines.join(newline + margin);
}
