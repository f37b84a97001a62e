// Each export of the kernel shows, in its doc comment, a `failing` statement that is written without it and a `fixed` one.
// They are compiled here, straight from the source and with the whole kernel in scope, on every compiler.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compilers, type CompilerVersion, type Diagnostic, oneChecker, runCompiler } from '../../scripts/compilers.js';
import { filesUnder, readText, withScratch } from '../../scripts/project.js';
import { docCommentSnippets } from '../../scripts/snippets/find.js';
import { type FlagSet, flagSets } from '../support/flags.js';

const EXPORT = /(\/\*\*(?:(?!\*\/)[^])*\*\/\n(?:\/\/.*\n)*)?export (?:type|interface) (\w+)/g;
const STATED_ERROR = /\/\/ compile error: (.*)/;

const kernel = filesUnder('src/compiler', /\.ts$/).flatMap((file) =>
  [...readText(file).matchAll(EXPORT)].map(([, comment = '', name]) => ({
    file,
    name,
    example: docCommentSnippets(file, comment)[0]?.source ?? '',
    flags: (comment.includes('```ts loose') ? 'loose' : 'strict') as FlagSet,
  })),
);

const IMPORTS = kernel.map(({ file, name }) => `import type { ${name} } from '../${file.replace(/ts$/, 'js')}';`);

function errorsUnder(flags: FlagSet, version: CompilerVersion): Promise<Diagnostic[]> {
  return withScratch(async (folder) => {
    for (const { name, example } of kernel.filter((entry) => entry.flags === flags)) {
      writeFileSync(join(folder, `${name}.ts`), [example, ...IMPORTS].join('\n'));
    }
    const project = { extends: '../tsconfig.base.json', compilerOptions: { noEmit: true, ...flagSets[flags] } };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));
    return (await runCompiler(version, ['-p', folder, ...oneChecker(version)])).diagnostics;
  });
}

test('the exports of the kernel are found', () => {
  expect(kernel.map(({ name }) => name)).toEqual(expect.arrayContaining(['Answer', 'Waiting', 'Nameless']));
});

test.for(kernel)(
  '$name has a failing example, a fixed one that uses it, and a row in the manual',
  ({ name, example }) => {
    expect(example).toMatch(/\bfailing\b.*\/\/ compile error: /);
    expect(example).toMatch(/\bfixed\b(?!.*compile error)/);
    expect(example).toMatch(new RegExp(`\\b${name}\\b`));
    expect(readText('docs/internals/generics.md')).toMatch(new RegExp(`^\\|.*\`${name}\``, 'm'));
  },
);

describe.for(Object.keys(compilers) as CompilerVersion[])('on TypeScript %s', (version) => {
  let errors: Diagnostic[];
  beforeAll(async () => {
    errors = [...(await errorsUnder('strict', version)), ...(await errorsUnder('loose', version))];
  });

  test.for(kernel)('the example of $name fails just where it says', ({ name, example }) => {
    const stated = example.split('\n').flatMap((source, index) => {
      const part = STATED_ERROR.exec(source)?.[1];
      return part ? [{ line: index + 1, text: expect.stringContaining(part) }] : [];
    });
    const found = errors.filter(({ file }) => basename(file) === `${name}.ts`);
    expect(found.map(({ line, text }) => ({ line, text }))).toEqual(stated);
  });

  test('the kernel itself compiles', () => {
    expect(errors.filter(({ file }) => !file.startsWith('.check-'))).toEqual([]);
  });
});
