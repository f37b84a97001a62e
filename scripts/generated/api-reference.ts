import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { rollUp } from '../project.js';
import { privateNames, type PublicExport, publicExports, tagsOf } from '../public-api.js';
import { parseSnippet } from '../snippets/claims.js';
import { missingImports } from '../snippets/rewrite.js';
import { sectionsOf } from './api-sections.js';
import { ELIDED, signaturesOf } from './api-signatures.js';

/** A function and its twin type differ only in case, which a link's anchor ignores; the kind tells them apart. */
function headingOf({ name, isValue, declarations }: PublicExport): string {
  if (declarations.some(ts.isFunctionDeclaration)) return `${name}()`;
  return isValue ? name : `type ${name}`;
}

function linkTo(entry: PublicExport): string {
  const anchor = headingOf(entry).replace('()', '').replace(' ', '-').toLowerCase();
  return `[\`${entry.name}\`](#${anchor})`;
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

/** What a function takes, gives and throws, as a list. */
function detailsOf(entry: PublicExport): string {
  const labelled = (label: string, texts: string[]): string[] =>
    texts.length > 0 ? [`**${label}** ${texts.join(' ')}`] : [];
  const items = [
    ...tagsOf(entry, 'param'),
    ...labelled('Returns:', tagsOf(entry, 'returns')),
    ...labelled('Throws:', tagsOf(entry, 'throws')),
  ];
  return items.map((item) => `- ${item}`).join('\n');
}

function entryText(entry: PublicExport, exported: readonly PublicExport[], hidden: ReadonlySet<string>): string {
  const parts = [entry.summary, detailsOf(entry), ...tagsOf(entry, 'example')];
  const prose = parts.join('\n\n').replace(/\{@link ([^\s}]+)[^}]*\}/g, (_, name: string) => {
    const target = exported.find((other) => other.name === name);
    return target ? linkTo(target) : `\`${name}\``;
  });
  const signatures = signaturesOf(entry, hidden).join('\n');
  return `### ${headingOf(entry)}\n\n\`\`\`ts signature\n${signatures}\n\`\`\`\n\n${withImports(prose, exported)}`;
}

/** The API reference: each export of the roll-up with its signature and its doc comment. */
export async function apiReference(): Promise<string> {
  const exported = publicExports();
  const hidden = new Set(privateNames());
  const page = [
    '# API reference',
    "Every export of `rankwise`, by task. A function's signature is given in a readable form; the one that the compiler reads " +
      'also carries its checks. The [errors](errors.md) are named by their codes, and `…` stands for a definition that is left out.',
    "`npm run api` writes this page from the source's doc comments.",
    ...sectionsOf(exported).flatMap(({ title, introduction, entries }) => [
      `## ${title}`,
      introduction,
      entries.map(linkTo).join(', '),
      ...entries.map((entry) => entryText(entry, exported, hidden)),
    ]),
  ].join('\n\n');
  const formatted = await format(page, { ...(await resolveConfig(rollUp)), parser: 'markdown' });
  return formatted.replaceAll(ELIDED, '…');
}
