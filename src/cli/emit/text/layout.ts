import type TS from 'typescript';
import { remembered } from '../remembered.js';
import type { Edit } from './edits.js';

/** How the lines at some place in a file are laid out. */
export interface Layout {
  newline: string;
  /** What starts each line there. */
  margin: string;
  /** One level of indentation. */
  step: string;
}

const habitsOf = remembered(({ text }: TS.SourceFile) => ({
  newline: /\r?\n/.exec(text)?.[0] ?? '\n',
  step: /^(\t| {2,})[^\s*]/m.exec(text)?.[1] ?? '    ',
}));

/** The layout of the line on which a node starts. */
export function layoutAt(node: TS.Node): Layout {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  const line = text.slice(text.lastIndexOf('\n', start) + 1, start);
  return { ...habitsOf(node.getSourceFile()), margin: /^[ \t]*/.exec(line)?.[0] ?? '' };
}

/** Lines as one text, to be put where the first has its margin already. */
export function joinLines(lines: readonly string[], { newline, margin }: Layout): string {
  return lines.join(newline + margin);
}

/** The edit that puts lines in the place of a node, from `start` on. Braces that were on its line are opened up. */
export function onOwnLines(node: TS.Node, start: number, lines: readonly string[]): Edit {
  const { text } = node.getSourceFile();
  const layout = layoutAt(node);
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  if (!before.includes('{')) return { start, end: node.end, text: joinLines(lines, layout) };

  const inner = { ...layout, margin: layout.margin + layout.step };
  const [closing] = /^ *(?=\})/.exec(text.slice(node.end)) ?? [];
  return {
    start: start - (before.length - before.trimEnd().length),
    end: node.end + (closing?.length ?? 0),
    text: joinLines(['', ...lines], inner) + (closing === undefined ? '' : layout.newline + layout.margin),
  };
}
