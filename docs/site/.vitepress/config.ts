import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import ts from 'typescript';
import { defineConfig } from 'vitepress';

// scripts/site.ts gathers the pages and their sidebar here.
const pages = join(import.meta.dirname, '../.pages');
const root = join(import.meta.dirname, '../../..');

/** The compiler's code for an import that does not resolve, which would leave an example without types. */
const MODULE_NOT_FOUND = 2307;

export default defineConfig({
  title: 'rankwise',
  description: JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).description,
  srcDir: pages,
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    // Vue would read `{{ … }}` in inline code as a template.
    config({ renderer, utils }) {
      renderer.rules.code_inline = (tokens, index) => `<code v-pre>${utils.escapeHtml(tokens[index].content)}</code>`;
    },
    languages: ['js', 'ts'],
    codeTransformers: [
      transformerTwoslash({
        twoslashOptions: {
          vfsRoot: root,
          compilerOptions: {
            target: ts.ScriptTarget.ES2022,
            lib: ['lib.es2023.d.ts'],
            module: ts.ModuleKind.Preserve,
            moduleResolution: ts.ModuleResolutionKind.Bundler,
            types: ['node'],
            paths: { rankwise: [join(root, 'dist/index.d.ts')] },
          },
          // A tooltip leaves out the examples of its doc comment, which every use of the name would repeat.
          filterNode(node) {
            if (node.type === 'hover') node.tags = [];
            if (node.type === 'error' && node.code === MODULE_NOT_FOUND) throw new Error(node.text);
            return true;
          },
          // `npm test` has checked that each error is one that its line announces; here they are only shown.
          handbookOptions: { noErrorValidation: true },
        },
      }),
    ],
  },
  themeConfig: {
    sidebar: JSON.parse(readFileSync(join(pages, 'sidebar.json'), 'utf8')),
    search: {
      provider: 'local',
      // The index needs the words alone, so no example is compiled for it.
      options: { _render: (source, env, markdown) => markdown.render(source.replaceAll('ts twoslash', 'ts'), env) },
    },
    outline: [2, 3],
  },
});
