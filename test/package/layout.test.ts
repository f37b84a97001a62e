import { posix } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { readText, sourceFiles } from '../../scripts/project.js';
import { KERNEL_USERS, STAGED_FORM } from './kernel-users.js';

/** A file may import from its own layer and from those before it. `.` is the root files but for the index. */
const LAYERS = [
  '.',
  'compiler',
  'inference',
  'arithmetic',
  'algebra',
  'traits',
  'shape',
  'forms',
  'broadcast',
  'annotate',
  'dispatch',
  'index.ts',
  'cli',
];

/** The groups of files that import each other because their types are defined in terms of each other. */
const TRUE_RECURSION = {
  'a guard narrows by its twin type, which for a type parameter asks whether the constraint is a scalar': [
    'src/traits/empty-items.ts',
    'src/traits/generic/member-wise.ts',
    'src/traits/generic/scalar-cover.ts',
    'src/traits/generic/stage-of.ts',
    'src/traits/generic/type-parameters.ts',
    'src/traits/is-scalar.ts',
    'src/traits/narrowed-by-trait.ts',
    'src/traits/narrowing.ts',
    'src/traits/open.ts',
    'src/traits/protocols.ts',
  ],
  'a guard of rank narrows by its twin type, and one public type names the narrowing of them all': [
    'src/shape/has-rank.ts',
    'src/shape/is-1d.ts',
    'src/shape/narrowed-by-rank.ts',
  ],
  'the bound of a generic form is found from its elements and its form, which are staged types themselves': [
    'src/shape/element-of.ts',
    'src/shape/generic/by-constraint.ts',
    'src/shape/generic/by-form.ts',
    'src/shape/generic/mixed-entries.ts',
    'src/shape/generic/stand-in.ts',
    'src/shape/same-form.ts',
  ],
};

/** Only types are taken from these, and the roll-up inlines them. It cannot follow ts-toolbelt's root import. */
const INLINED = /^type-fest$|^ts-toolbelt\/out\/.*\.js$/;

/** What the command may import besides. */
const FOR_THE_COMMAND = /^node:|^typescript$/;

const isCommand = (file: string) => file.startsWith('src/cli/');
const library = sourceFiles().filter((file) => !isCommand(file));
const parsed = new Map(
  sourceFiles().map((file) => [file, ts.createSourceFile(file, readText(file), ts.ScriptTarget.Latest).statements]),
);

const resolved = (file: string, specifier: string) => posix.join(posix.dirname(file), specifier).replace(/js$/, 'ts');

function layerOf(file: string): number {
  const [, top = '', ...below] = file.split('/');
  return file.startsWith('src/') ? LAYERS.indexOf(below.length > 0 || top === 'index.ts' ? top : '.') : -1;
}

function forbiddenImports(file: string, text: string): string[] {
  const { importedFiles, typeReferenceDirectives, libReferenceDirectives } = ts.preProcessFile(text, true, true);
  return [...importedFiles, ...typeReferenceDirectives, ...libReferenceDirectives]
    .map(({ fileName }) => fileName)
    .filter((specifier) => {
      if (isCommand(file) && FOR_THE_COMMAND.test(specifier)) return false;
      if (!specifier.startsWith('.')) return !INLINED.test(specifier);
      const layer = layerOf(resolved(file, specifier));
      return layer < 0 || layer > layerOf(file);
    });
}

/** Each name that a source file imports from another. */
function importsOf(file: string): { name: string; from: string }[] {
  return (parsed.get(file) ?? []).flatMap((statement) => {
    if (!ts.isImportDeclaration(statement) || !ts.isStringLiteral(statement.moduleSpecifier)) return [];
    const bindings = statement.importClause?.namedBindings;
    const names = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    const from = resolved(file, statement.moduleSpecifier.text);
    return parsed.has(from) ? names.map((each) => ({ name: (each.propertyName ?? each.name).text, from })) : [];
  });
}

/** The keys that several files share, each with those files. */
function shared(keysOf: (file: string) => string[]): string[] {
  const owners = new Map<string, string[]>();
  for (const file of library) for (const key of keysOf(file)) owners.set(key, [...(owners.get(key) ?? []), file]);
  return [...owners].filter(([, files]) => files.length > 1).map(([key, files]) => `${key}: ${files.join(', ')}`);
}

describe('layers', () => {
  test('every source file is in a known one', () => {
    expect(sourceFiles()).toContain('src/index.ts');
    expect(sourceFiles().filter((file) => layerOf(file) < 0)).toEqual([]);
  });

  test('the source imports only from earlier ones, and only the command from Node', () => {
    const faults = sourceFiles().flatMap((file) =>
      forbiddenImports(file, readText(file)).map((specifier) => `${file} imports ${specifier}`),
    );
    expect(faults).toEqual([]);
  });

  test.each([
    ['src/traits/a.ts', '../shape/b.js'],
    ['src/algebra/notation/a.ts', '../../traits/b.js'],
    ['src/compiler/a.ts', '../inference/gate.js'],
    ['src/inference/a.ts', '../arithmetic/index.js'],
    ['src/broadcast/engine/a.ts', '../../annotate/b.js'],
    ['src/core.ts', './algebra/index.js'],
    ['src/dispatch/a.ts', '../index.js'],
    ['src/dispatch/a.ts', '../../scripts/project.js'],
    ['src/index.ts', './cli/main.js'],
    ['src/shape/a.ts', 'node:util'],
    ['src/shape/a.ts', 'fs'],
    ['src/shape/a.ts', 'typescript'],
    ['src/shape/a.ts', 'rankwise'],
    ['src/shape/a.ts', 'ts-toolbelt'],
    ['src/cli/a.ts', 'esbuild'],
  ])('%s may not import %s', (file, specifier) => {
    expect(forbiddenImports(file, `import type { A } from '${specifier}';`)).toEqual([specifier]);
  });
});

describe('the kernel', () => {
  const listed = Object.values(KERNEL_USERS).flatMap((paths) => paths.map((path) => `src/${path}`));
  const users = library
    .filter((file) => !file.startsWith('src/compiler/'))
    .filter((file) =>
      importsOf(file).some(({ name, from }) => from.startsWith('src/compiler/') && !STAGED_FORM.includes(name)),
    );

  test('only the files in kernel-users.ts take more from it than the staged form', () => {
    expect(users.filter((file) => !listed.some((path) => file.startsWith(path)))).toEqual([]);
  });

  test('kernel-users.ts lists no file that has stopped doing so', () => {
    expect(listed.filter((path) => !users.some((file) => file.startsWith(path)))).toEqual([]);
  });
});

test('the only circles of imports are those of true recursion', () => {
  const reach = new Map(
    sourceFiles().map((file) => {
      const reached = new Set(importsOf(file).map(({ from }) => from));
      for (const next of reached) for (const { from } of importsOf(next)) reached.add(from);
      return [file, reached];
    }),
  );
  const circleOf = (file: string) => [...reach.get(file)!].filter((other) => reach.get(other)!.has(file)).sort();
  const circles = new Set(sourceFiles().map((file) => circleOf(file).join(' ')));
  circles.delete('');
  expect(circles).toEqual(new Set(Object.values(TRUE_RECURSION).map((files) => files.join(' '))));
});

describe('names', () => {
  test('no two files of the library have one name', () => {
    expect(shared((file) => (file.endsWith('/index.ts') ? [] : [posix.basename(file)]))).toEqual([]);
  });

  test('no two types of the library have one name: they share a declaration file, so rename the newer', () => {
    const typesOf = (file: string) =>
      parsed
        .get(file)!
        .filter((statement) => ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement))
        .map(({ name }) => name.text);
    expect(shared(typesOf)).toEqual([]);
  });
});
