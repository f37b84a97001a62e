// The tables of docs/performance.md that show the baseline. Each follows a comment such as `<!-- baseline: bytes -->`.
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../../scripts/compilers.js';
import type { Baseline, Section } from './baseline.js';
import { sections } from './sections.js';
import { bundleSizes } from './sizes.js';

/** The page that holds the tables. */
export const PAGE: string = 'docs/performance.md';

const shown = (figure: number | undefined): string => figure?.toLocaleString('en-US') ?? '';

function tablesOf({ types, large, modules, bytes }: Baseline): Record<Section, string[][]> {
  return {
    types: [
      ['Work', 'Name', 'Instantiations'],
      ['-', '-', '-:'],
      ...sections.types.map(({ name, about }) => [about, `\`${name}\``, shown(types[name])]),
    ],
    large: [
      ['Program', 'Instantiations'],
      ['-', '-:'],
      ...sections.large.map(({ name, about }) => [about, shown(large[name])]),
    ],
    modules: [
      ['Module', 'Instantiations'],
      ['-', '-:'],
      ...sections.modules.map(({ name, about }) => [about, shown(modules[name])]),
    ],
    bytes: [
      ['Import', 'Bytes', 'Ceiling'],
      ['-', '-:', '-:'],
      ...bundleSizes.map(({ name, about, ceiling }) => [about, shown(bytes[name]), shown(ceiling)]),
    ],
  };
}

/** The text of the page with these figures in its tables. Throws if a table is missing. */
export async function withFigures(page: string, baseline: Baseline): Promise<string> {
  let text = page;
  for (const [section, rows] of Object.entries(tablesOf(baseline))) {
    const mark = `<!-- baseline: ${section} -->`;
    const place = new RegExp(`(?<=${mark}\n\n)(?:\\|.*\n)+`);
    if (!place.test(text)) throw new Error(`${PAGE} needs a table below ${mark}.`);
    text = text.replace(place, () => rows.map((cells) => `| ${cells.join(' | ')} |\n`).join(''));
  }
  return format(text, { ...(await resolveConfig(join(root, PAGE))), parser: 'markdown' });
}
