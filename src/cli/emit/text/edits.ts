import type TS from 'typescript';

/** A text to put in the place of a range. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The text from `start` to `end`, with edits that lie inside it and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[], start: number = 0, end: number = text.length): string {
  let result = '';
  let done = start;
  for (const edit of [...edits].sort((one, other) => one.start - other.start)) {
    result += text.slice(done, Math.max(done, edit.start)) + edit.text;
    done = Math.max(done, edit.end);
  }
  return result + text.slice(done, end);
}

/** The edit that puts a text in the place of a node, and leaves its comments. */
export function replacing(node: TS.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

/** The edit that takes a range out, with its lines if nothing else is on them. */
export function removing(text: string, start: number, end: number): Edit {
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const [after = '', lineEnd] = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end)) ?? [];
  const isAlone = lineEnd !== undefined && text.slice(lineStart, start).trim() === '';
  if (isAlone) return { start: lineStart, end: end + after.length, text: '' };
  return { start, end: lineEnd === undefined ? end + after.length : end, text: '' };
}
