// Doc comments, as lines without their margin.
import type TS from 'typescript';
import { ts } from '../../compiler.js';

/** The lines of a doc comment, from the one that opens it; none if there is no comment. */
export type Doc = readonly string[];

/** The place of the doc comment that editors show for a declaration. */
export function docRange(node: TS.Node): TS.CommentRange | undefined {
  const { text } = node.getSourceFile();
  // The compiler counts a comment on the line of the token before as trailing that token.
  const comments = [
    ...(ts.getTrailingCommentRanges(text, node.pos) ?? []).filter(
      ({ end }) => !text.slice(end, node.getStart()).includes('\n'),
    ),
    ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
  ];
  return comments.filter(({ pos }) => /^\/\*\*[^/]/.test(text.slice(pos, pos + 4))).at(-1);
}

/** The doc comment of a declaration. */
export function docOf(node: TS.Node): Doc {
  const range = docRange(node);
  if (!range) return [];
  const { text } = node.getSourceFile();
  const column = range.pos - (text.lastIndexOf('\n', range.pos) + 1);
  const margin = new RegExp(`^(?:[ \\t]*(?= \\*)|[ \\t]{0,${column}})`);
  return text
    .slice(range.pos, range.end)
    .split(/\r?\n/)
    .map((line) => line.replace(margin, ''));
}

/** One comment that says what two do: both descriptions, and then the tags of both. */
export function mergeDocs(first: Doc, second: Doc): Doc {
  if (first.length === 0 || second.length === 0) return [...first, ...second];
  const [one, other] = [sections(first), sections(second)];
  const gap = one.description.length > 0 && other.description.length > 0 ? [''] : [];
  const lines = [...one.description, ...gap, ...other.description, ...new Set([...one.tags, ...other.tags])];
  return ['/**', ...lines.flatMap((each) => each.split('\n')).map((line) => ` * ${line}`.trimEnd()), ' */'];
}

function sections(doc: Doc): { description: string[]; tags: string[] } {
  const body = doc
    .join('\n')
    .slice('/**'.length, -'*/'.length)
    .replace(/^ *\* ?/gm, '');
  const parts = body.split(/^ *(?=@)/m).map((part) => part.trim());
  return {
    description: parts.filter((part) => part !== '' && !part.startsWith('@')),
    tags: parts.filter((part) => part.startsWith('@')),
  };
}

/** The names in the `@param` tags of a comment, but for those of properties. */
export function documentedNames(doc: Doc): string[] {
  const source = `${doc.join('\n')}\ndeclare function f(): void;`;
  const [declaration] = ts.createSourceFile('doc.ts', source, ts.ScriptTarget.Latest, true).statements;
  const tags = declaration ? ts.getAllJSDocTags(declaration, ts.isJSDocParameterTag) : [];
  return tags.flatMap(({ name }) => (ts.isIdentifier(name) && name.text !== '' ? [name.text] : []));
}
