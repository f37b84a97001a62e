import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../compilers.js';
import { filesUnder, readText, sourceFiles } from '../project.js';

/** A piece of documentation that is compiled and run as one module. */
export interface Snippet {
  /** The path from the root. */
  file: string;
  /** The line of `file` on which `source` starts. */
  line: number;
  source: string;
  /** Whether every export of the package is in scope without an import, as in a doc comment. */
  importsAll?: boolean;
}

/** Something wrong in the documentation, at a line of a file. */
export interface Fault {
  file: string;
  line: number;
  text: string;
}

const FENCE = /^([ >]*)(`{3,})(\w*)(.*)\n([^]*?)(?:^[ >]*\2`* *$|(?![^]))/gm;
const DOC_COMMENT = /^ *\/\*\*[^]*?\*\//gm;

function linesBefore(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length - 1;
}

/** The TypeScript blocks of a Markdown text, indented and quoted ones too. Those marked `geo` need the tutorial's other files, and its own test runs them. */
export function markdownSnippets(file: string, text: string): Snippet[] {
  return [...text.matchAll(FENCE)].flatMap(({ 1: margin = '', 3: language, 4: note, 5: body = '', index }) => {
    if ((language !== 'ts' && language !== 'typescript') || note === ' geo') return [];
    const source = body.replace(new RegExp(`^[ >]{0,${margin.length}}`, 'gm'), '');
    return { file, line: linesBefore(text, index) + 2, source };
  });
}

/** The TypeScript blocks in the doc comments of a source text. */
export function docCommentSnippets(file: string, text: string): Snippet[] {
  return [...text.matchAll(DOC_COMMENT)].flatMap(({ 0: comment, index }) =>
    markdownSnippets(file, comment.replace(/^ *\* ?/gm, '')).map(({ line, source }) => ({
      file,
      line: line + linesBefore(text, index),
      source,
      importsAll: true,
    })),
  );
}

/** The runnable examples. */
export function exampleSnippets(): Snippet[] {
  const files = filesUnder('docs/examples', /(?<!\.test|\.test-d|\.d)\.ts$/);
  return files.map((file) => ({ file, line: 1, source: readText(file) }));
}

/**
 * Every snippet of the project. The generated API pages only quote declarations and the doc comments. The examples
 * of the kernel use private types, and types-test/compiler/examples.test.ts compiles those.
 */
export function allSnippets(): Snippet[] {
  const pages = ['README.md', ...filesUnder('docs', /(?<![./]api)\.md$/)].filter((file) =>
    existsSync(join(root, file)),
  );
  return [
    ...pages.flatMap((file) => markdownSnippets(file, readText(file))),
    ...sourceFiles()
      .filter((file) => !file.startsWith('src/compiler/'))
      .flatMap((file) => docCommentSnippets(file, readText(file))),
    ...exampleSnippets(),
  ];
}
