// Compiles the type assertions against the built roll-up on each supported compiler.
// The text after a `@ts-expect-error` must appear in the error on the line below it.
// With --source they need no build, and are compiled only on TypeScript 7, unless another is named.
// Usage: check-types.ts [--source] [--compiler VERSION]... [PART_OF_A_PATH]...
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { compilers, type CompilerVersion, type Diagnostic, runCompiler } from './compilers.js';
import { filesUnder, isSelected, readText, withScratch } from './project.js';

const DIRECTIVE = /^(\s*)\/\/ @ts-expect-error ?(.*)$/;

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { compiler: { type: 'string', multiple: true }, source: { type: 'boolean', default: false } },
});
const versions = options.compiler ?? (options.source ? ['7'] : Object.keys(compilers));
const unknown = versions.find((version) => !Object.hasOwn(compilers, version));
if (unknown)
  throw new Error(`There is no TypeScript ${unknown} here. Choose from: ${Object.keys(compilers).join(', ')}.`);

/** Copies a file without its directives, so that the compiler reports those errors, and returns what they expect. */
function copyWithoutDirectives(file: string, scratch: string): Diagnostic[] {
  const expected: Diagnostic[] = [];
  const lines = readText(file).split('\n');
  const stripped = lines.map((source, index) => {
    const text = DIRECTIVE.exec(source)?.[2];
    if (text === undefined) return source;
    expected.push({ file, line: index + 2, text });
    return '';
  });
  mkdirSync(dirname(join(scratch, file)), { recursive: true });
  writeFileSync(join(scratch, file), stripped.join('\n'));
  return expected;
}

function faultsOf(expected: readonly Diagnostic[], actual: readonly Diagnostic[]): Diagnostic[] {
  const meets = (wanted: Diagnostic, found: Diagnostic): boolean =>
    wanted.file === found.file && wanted.line === found.line && wanted.text !== '' && found.text.includes(wanted.text);
  return [
    ...actual.filter((found) => !expected.some((wanted) => meets(wanted, found))),
    ...expected
      .filter((wanted) => !actual.some((found) => meets(wanted, found)))
      .map((wanted) => ({ ...wanted, text: `expected an error that says "${wanted.text || '<name the message>'}"` })),
  ];
}

/** Writes the declarations of src/, and reports its errors. Seeing a function's body, the compiler would add to an error. */
async function declareSource(folder: string): Promise<void> {
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', folder];
  const { diagnostics, output } = await runCompiler('7', ['-p', 'src', ...flags]);
  process.stderr.write(output);
  if (diagnostics.length > 0) process.exitCode = 1;
}

const sources = ['src', 'types-test'].flatMap((folder) => filesUnder(folder, /\.ts$/));
const tests = sources.filter((file) => /^src.*\.test\.ts$|\.test-d\.ts$/.test(file) && isSelected(file, filters));
if (tests.length === 0) throw new Error('No type test was found.');

await withScratch(async (scratch) => {
  const expected = sources
    .flatMap((file) => copyWithoutDirectives(file, scratch))
    .filter(({ file }) => tests.includes(file));
  const project = {
    extends: '../tsconfig.base.json',
    compilerOptions: {
      noEmit: true,
      types: ['node'],
      paths: options.source ? { rankwise: ['./declared/index.d.ts'] } : {},
    },
    files: tests,
  };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify(project));
  if (options.source) await declareSource(join(scratch, 'declared'));
  for (const version of versions as CompilerVersion[]) {
    // Only 7 is quick enough to check the roll-up beside Node's types; test/package/install.test.ts checks it alone on each.
    const skipLibCheck = options.source || version !== '7';
    const { diagnostics } = await runCompiler(version, ['-p', scratch, '--skipLibCheck', String(skipLibCheck)]);
    const actual = diagnostics.map((found) => ({ ...found, file: found.file.replace(`${basename(scratch)}/`, '') }));
    const faults = faultsOf(expected, actual);
    for (const { file, line, text } of faults) console.error(`${file}:${line} ${text}`);
    console.log(`TypeScript ${version}: ${tests.length} files, ${expected.length} messages, ${faults.length} faults`);
    if (faults.length > 0) process.exitCode = 1;
  }
});
