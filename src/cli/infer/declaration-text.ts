// Writes the declaration file.
import { ts } from '../compiler.js';
import { groupBy } from '../lists.js';
import { isIdentifier, literal, propertyKey } from '../source-text.js';
import type { Proposal } from './proposals.js';
import { ALIASES } from './type-text.js';

/** A function, and the type that it is to have. */
export type Entry = { name: string; path: readonly string[] } & Proposal;

/** The declarations of some functions of a module. */
export function declarationText(entries: readonly Entry[], isCommonJs: boolean): string {
  const annotations = entries.flatMap((entry) => ('annotation' in entry ? entry.annotation.split('<', 1) : []));
  const imports = [...new Set(annotations)].sort().join(', ');

  // What `module.exports` is itself, or has under a name that cannot be exported, takes `export =`.
  const isAssigned =
    isCommonJs && entries.some(({ path: [first = ''] }) => first === 'default' || !isIdentifier(first));
  const inside = entries.map((entry) =>
    entry.path[0] === 'default' ? { ...entry, path: entry.path.slice(1) } : entry,
  );
  const statements = isAssigned
    ? [`declare const library: ${typeOf(inside, '')};`, 'export = library;']
    : membersOf(entries).flatMap(([name, members], index) => exportOf(name, members, index));

  const sections = [
    imports === '' ? [] : [`import type { ${imports} } from 'rankwise';`],
    aliasesFor(statements),
    statements,
  ];
  return `${sections
    .filter(({ length }) => length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

/** The aliases up to the last that is used: each is written in terms of the one before. */
function aliasesFor(statements: readonly string[]): string[] {
  const aliases = [...ALIASES];
  const last = aliases.findLastIndex(([, name]) => new RegExp(`\\b${name}\\b`).test(statements.join()));
  return aliases.slice(0, last + 1).map(([type, name]) => `type ${name} = ${type};`);
}

/** The entries under each first name of their paths, with that name taken off. */
function membersOf(entries: readonly Entry[]): [name: string, entries: Entry[]][] {
  const members = entries.filter(({ path }) => path.length > 0);
  return groupBy(members, ({ path }) => path[0] ?? '').map((group) => [
    group[0].path[0] ?? '',
    group.map((entry) => ({ ...entry, path: entry.path.slice(1) })),
  ]);
}

function exportOf(name: string, entries: readonly Entry[], index: number): string[] {
  const declare = (keywords: string, local: string): string[] =>
    plainOverloads(entries)?.map((overload) => `${keywords} function ${local}${overload};`) ?? [
      `${keywords} const ${local}: ${typeOf(entries, '')};`,
    ];
  if (canBeDeclared(name)) return declare('export declare', name);
  const local = `_${isIdentifier(name) ? name : index}`;
  return [...declare('declare', local), `export { ${local} as ${isIdentifier(name) ? name : literal(name)} };`];
}

/** Whether a variable may have a name: it is no reserved word, and not one of the imports. */
function canBeDeclared(name: string): boolean {
  const token = ts.createScanner(ts.ScriptTarget.ESNext, true, undefined, name).scan();
  const isReserved = token >= ts.SyntaxKind.FirstReservedWord && token <= ts.SyntaxKind.LastFutureReservedWord;
  return (
    isIdentifier(name) &&
    !isReserved &&
    !/^(?:await|eval|arguments|Elementwise|Reduction|WithShapes|Batched)$/.test(name)
  );
}

/** The type of what some entries describe: a function, an object of them, or both. */
function typeOf(entries: readonly Entry[], indent: string): string {
  const own = entries.find(({ path }) => path.length === 0);
  const inner = `${indent}  `;
  const lines = [
    ...(own && 'overloads' in own ? own.overloads : []),
    ...membersOf(entries).flatMap(([name, members]) => {
      // A method named `new` would be a constructor.
      const key = name === 'new' ? literal(name) : propertyKey(name);
      return plainOverloads(members)?.map((overload) => key + overload) ?? [`${key}: ${typeOf(members, inner)}`];
    }),
  ];
  const object = ['{', ...lines.map((line) => `${inner}${line};`), `${indent}}`].join('\n');
  return [...(own && 'annotation' in own ? [own.annotation] : []), ...(lines.length > 0 ? [object] : [])].join(' & ');
}

/** The overloads of a function that has no annotation and no members. */
function plainOverloads([first, ...others]: readonly Entry[]): string[] | undefined {
  return first?.path.length === 0 && others.length === 0 && 'overloads' in first ? first.overloads : undefined;
}
