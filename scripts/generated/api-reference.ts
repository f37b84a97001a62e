import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { readText, rollUp } from '../project.js';
import { type PublicExport, publicExports } from '../public-api.js';
import { parseSnippet } from '../snippets/claims.js';
import { missingImports } from '../snippets/rewrite.js';

/** The title of each section, and the folders of src/ whose indices list its names. */
const SECTIONS = {
  Traits: ['traits'],
  'Shapes of values': ['shape'],
  'Degenerate forms': ['forms'],
  Broadcasting: ['broadcast'],
  Annotating: ['annotate'],
  'Shape algebra': ['algebra', 'algebra/patterns'],
  'Symbolic lengths': ['arithmetic'],
  'Multiple dispatch': ['dispatch'],
  'Lengths and errors': ['.'],
};

/** A longer type definition is an algorithm, which tells a reader less than the doc comment does. */
const MAX_DEFINITION_LENGTH = 100;

function namesListedIn(folder: string): string[] {
  const index = `src/${folder}/index.ts`;
  const { statements } = ts.createSourceFile(index, readText(index), ts.ScriptTarget.Latest);
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : []))
    .map(({ name }) => name.text);
}

/** A function and its twin type differ only in case, which a link's anchor ignores; the kind tells them apart. */
function headingOf({ name, isValue, declarations }: PublicExport): string {
  if (declarations.some(ts.isFunctionDeclaration)) return `${name}()`;
  return isValue ? name : `type ${name}`;
}

function linkTo(entry: PublicExport): string {
  const anchor = headingOf(entry).replace('()', '').replace(' ', '-').toLowerCase();
  return `[\`${entry.name}\`](#${anchor})`;
}

function signatureOf(declaration: ts.Declaration): string {
  if (ts.isVariableDeclaration(declaration)) return `const ${declaration.getText()};`;
  const isAlgorithm = ts.isTypeAliasDeclaration(declaration) && declaration.type.getWidth() > MAX_DEFINITION_LENGTH;
  const text = isAlgorithm
    ? `${declaration.getText().slice(0, declaration.type.pos - declaration.getStart())} __elided;`
    : declaration.getText();
  return text.replace(/^(?:export )?(?:declare )?/, '');
}

/** Gives a doc comment's code blocks the imports that make them stand alone. */
function withImports(markdown: string, exported: readonly PublicExport[]): string {
  return markdown.replace(/(?<=```ts\n)[^]*?(?=```)/g, (source) => {
    const { tree } = parseSnippet({ file: rollUp, line: 1, source });
    const names = missingImports(
      tree,
      exported.map(({ name }) => name),
    );
    const specifiers = exported
      .filter(({ name }) => names.includes(name))
      .map(({ name, isValue }) => (isValue ? name : `type ${name}`));
    return names.length === 0 ? source : `import { ${specifiers.join(', ')} } from 'rankwise';\n\n${source}`;
  });
}

function entryText(entry: PublicExport, exported: readonly PublicExport[]): string {
  const tags = entry.tags.map(({ name, text }) => (name === 'example' ? text : `_${name}_ ${text}`));
  const prose = [entry.summary, ...tags].join('\n\n').replace(/\{@link ([^\s}]+)[^}]*\}/g, (_, name: string) => {
    const target = exported.find((other) => other.name === name);
    return target ? linkTo(target) : `\`${name}\``;
  });
  const signatures = entry.declarations.map(signatureOf).join('\n');
  return `### ${headingOf(entry)}\n\n\`\`\`ts signature\n${signatures}\n\`\`\`\n\n${withImports(prose, exported)}`;
}

/** The API reference: each export of the roll-up with its signature and its doc comment. */
export async function apiReference(): Promise<string> {
  const exported = publicExports();
  const sections = Object.entries(SECTIONS).map(([title, folders]) => {
    const names = folders.flatMap(namesListedIn);
    return { title, entries: exported.filter(({ name }) => names.includes(name)) };
  });
  const unlisted = exported.find((entry) => !sections.some(({ entries }) => entries.includes(entry)));
  if (unlisted) throw new Error(`${unlisted.name} is exported, but the index of no section lists it by name.`);

  const page = [
    '# API reference',
    "Every export of `rankwise`. `npm run api` writes this page from the source's doc comments.",
    ...sections
      .filter(({ entries }) => entries.length > 0)
      .flatMap(({ title, entries }) => [
        `## ${title}`,
        entries.map(linkTo).join(', '),
        ...entries.map((entry) => entryText(entry, exported)),
      ]),
  ].join('\n\n');
  const formatted = await format(page, { ...(await resolveConfig(rollUp)), parser: 'markdown' });
  return formatted.replace(/\s+__elided;/g, ' …');
}
