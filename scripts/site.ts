// Builds the manual as a site with types on hover. The site's dependencies are installed in docs/site, on first use.
// Usage: site.ts [--serve]
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './compilers.js';
import { filesUnder, readText } from './project.js';
import { exampleSnippets } from './snippets/find.js';

/** The pages of docs/, in reading order. One that is not named here is listed after them. */
const CONTENTS = {
  Guide: [
    'getting-started',
    'typing-a-library',
    'traits',
    'shapes',
    'forms',
    'broadcasting',
    'generic-code',
    'algebra',
    'symbolic-lengths',
    'tensors',
    'patterns',
    'dispatch',
    'own-types',
    'annotating',
    'command',
    'emit',
    'publishing',
  ],
  Reference: [
    'errors',
    'limits',
    'performance',
    'architecture',
    'internals/generics',
    'coming-from',
    'coverage',
    'api',
  ],
};

const EXAMPLES = 'docs/examples';
const site = join(root, 'docs', 'site');
const staged = join(site, '.pages');

/** The lines above the cut are hidden; they tell the compiler where the file is, for its relative imports. */
function examplePage(file: string, source: string): string {
  const code = `// @filename: ${file}\n// ---cut---\n${source}`;
  return `# ${posix.basename(file, '.ts')}\n\n\`\`\`\`ts\n${code}\`\`\`\`\n`;
}

/** The Markdown of each page, by the path of what it shows: a page, an example or the folder of examples. */
function gatherPages(): Map<string, string> {
  const manual = ['README.md', ...filesUnder('docs', /(?<!\.api)\.md$/)];
  const examples = exampleSnippets();
  const list = examples.map(({ file }) => `- [${posix.basename(file, '.ts')}](${posix.relative(EXAMPLES, file)})`);
  return new Map([
    ...manual.map((file) => [file, readText(file)] as const),
    [EXAMPLES, `# Examples\n\n\`npm start -- --all\` runs them all.\n\n${list.join('\n')}\n`],
    ...examples.map(({ file, source }) => [file, examplePage(file, source)] as const),
  ]);
}

function addressOf(file: string): string {
  if (file === 'README.md') return '/index.md';
  return file === EXAMPLES ? '/examples/index.md' : file.replace(/^docs/, '').replace(/\.ts$/, '.md');
}

/** Points links at the site's pages. A link to any other file of the project becomes plain text. */
function relinked(file: string, markdown: string, pages: ReadonlyMap<string, string>): string {
  const folder = file === EXAMPLES ? file : posix.dirname(file);
  // Code is matched first, and kept, since `calls[0](x)` looks like a link.
  const codeOrLink = /^ *(`{3,})[^]*?^ *\1|`[^`\n]+`|\[((?:`[^`\n]+`|[^[\]`])+)\]\((?!\w+:)([^)#\s]+)(#[^)]*)?\)/gm;
  return markdown.replace(codeOrLink, (whole, _fence, text: string, path: string | undefined, anchor = '') => {
    if (path === undefined) return whole;
    const target = posix.join(folder, path).replace(/\/$/, '');
    if (pages.has(target)) return `[${text}](${addressOf(target)}${anchor})`;
    if (!existsSync(join(root, target))) throw new Error(`${file} links to ${path}, which does not exist.`);
    return text;
  });
}

/** Asks for types on hover. The reference goes without: its hundreds of examples would make a page of 5 MB. */
function withHovers(file: string, markdown: string): string {
  if (file === 'docs/api.md') return markdown;
  return markdown.replace(/^([ >]*`{3,})(?:ts|typescript)$/gm, '$1ts twoslash');
}

function sidebarOf(pages: ReadonlyMap<string, string>): object[] {
  const itemsFor = (files: string[]): object[] =>
    files
      .filter((file) => pages.has(file))
      .map((file) => ({
        text: /^# (.*)/m.exec(pages.get(file) ?? '')?.[1]?.replaceAll('`', ''),
        link: addressOf(file),
      }));
  const guide = ['README.md', ...CONTENTS.Guide.map((name) => `docs/${name}.md`)];
  const reference = CONTENTS.Reference.map((name) => `docs/${name}.md`);
  const rest = [...pages.keys()].filter((file) => ![...guide, ...reference, EXAMPLES].includes(file));
  return [
    { text: 'Guide', items: itemsFor(guide) },
    { text: 'Reference', items: itemsFor([...reference, ...rest.filter((file) => file.endsWith('.md'))]) },
    {
      text: 'Examples',
      link: '/examples/',
      collapsed: true,
      items: itemsFor(rest.filter((file) => file.endsWith('.ts'))),
    },
  ];
}

function stage(path: string, text: string): void {
  mkdirSync(dirname(join(staged, path)), { recursive: true });
  writeFileSync(join(staged, path), text);
}

function inSite(command: string): void {
  execSync(command, { cwd: site, stdio: 'inherit' });
}

const { serve } = parseArgs({ options: { serve: { type: 'boolean' } } }).values;
await import('./build.js');

const pages = gatherPages();
rmSync(staged, { recursive: true, force: true });
for (const [file, markdown] of pages) stage(addressOf(file), withHovers(file, relinked(file, markdown, pages)));
stage('sidebar.json', JSON.stringify(sidebarOf(pages)));

const changedAt = (file: string): number => statSync(join(site, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) inSite('npm ci');
inSite('npm run --silent build');
if (serve) inSite('npm run --silent serve');
else console.log('The site is in docs/site/.vitepress/dist. `npm run docs -- --serve` also serves it.');
