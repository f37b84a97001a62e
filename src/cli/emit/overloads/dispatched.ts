// The signatures of a function that was made by `dispatch`: one for each method, and one for unions.
import { distinct, groupBy, product } from '../../lists.js';
import { MAX_WRITTEN_RANK } from '../limits.js';
import type { Site } from '../site.js';
import { readonlyArrays, union } from '../text/type-text.js';
import { importOf } from '../types/names.js';
import { argumentsOf, elementsOf, follow, membersOf, type Part, spelled } from '../types/part.js';
import { aliasOf, rankwiseName, symbolOf } from '../types/symbols.js';
import { readonlyAlong } from './cells.js';
import { type Declared, type Parameter, signaturesOf } from './declared.js';

/**
 * The signatures of a `Dispatched` type, the narrowest first. Each has the result of every method that may run for its
 * parameters, so it is true whichever of them the compiler picks.
 */
export function dispatchedSignatures(site: Site, dispatched: Part): Declared[] {
  const { checker } = site;
  const [methods] = argumentsOf(checker, dispatched);
  const library = symbolOf(checker, dispatched.node!)?.declarations?.[0]?.getSourceFile();
  if (!methods || !library) return [];

  const withResult = (declared: Declared): Declared => {
    const list = declared.parameters.map(({ part, presence }) =>
      presence === 'rest' ? `...(${site.quote(part)})[]` : site.quote(part),
    );
    const question = `${importOf(library, site.scope)}.DispatchResult<${site.quote(methods)}, [${list.join(', ')}]>`;
    return { ...declared, result: spelled(checker, site.resolve(question, dispatched)) };
  };

  const own = membersOf(checker, methods).flatMap((method) => methodSignature(site, follow(checker, method)));
  const ordered = narrowestFirst(site, own).map((declared) => takingReadonly(site, declared));
  const lists = groupBy(ordered, ({ parameters }) => parameters.map(({ presence }) => presence).join());
  const signatures = [...ordered, ...lists.flatMap((group) => forUnions(site, group))];
  return distinct(signatures, (declared) => typesOf(site, declared).join()).map(withResult);
}

function methodSignature(site: Site, method: Part): Declared[] {
  const [patterns, fn] = argumentsOf(site.checker, method);
  if (!patterns || !fn) return [];
  const guards = (elementsOf(site.checker, patterns) ?? []).map(({ part }) => guardName(site, part));
  return signaturesOf(site, fn).map((declared) => ({
    ...declared,
    parameters: declared.parameters.map((parameter, index) => withRankOf(site, parameter, guards[index])),
  }));
}

/** The name in a `Pattern<'guard', [name]>`. */
function guardName({ checker }: Site, pattern: Part): string | undefined {
  const [, parts] = rankwiseName(checker, pattern.node) === 'Pattern' ? argumentsOf(checker, pattern) : [];
  const type = parts && elementsOf(checker, parts)?.[0]?.part.type;
  return type?.isStringLiteral() ? type.value : undefined;
}

/** The method of a matrix is declared for any container, so the rank has to come from its pattern. */
function withRankOf(site: Site, parameter: Parameter, guard: string | undefined): Parameter {
  if (guard !== 'isMatrix') return parameter;
  const matrix = readonlyArrays('unknown', 2);
  return { ...parameter, part: { type: parameter.part.type, text: { written: matrix, quoted: matrix } } };
}

/** Puts each signature before those that would take its calls. Others go by their text, which no compiler changes. */
function narrowestFirst(site: Site, signatures: readonly Declared[]): Declared[] {
  const at = ({ parameters }: Declared, index: number): Parameter | undefined =>
    parameters[index] ?? (parameters.at(-1)?.presence === 'rest' ? parameters.at(-1) : undefined);
  const fits = (one: Part, other: Part): boolean =>
    site.checker.isTypeAssignableTo(one.type, other.type) && (!other.text || one.text !== undefined);
  const isCovered = (one: Declared, other: Declared): boolean =>
    one.parameters.every(({ part, presence }, index) => {
      const wider = at(other, index);
      return wider && fits(part, wider.part) && (presence !== 'rest' || wider.presence === 'rest');
    });
  const keyed = signatures.map((declared) => ({
    declared,
    covers: signatures.filter((other) => isCovered(other, declared)).length,
    text: typesOf(site, declared).join(),
  }));
  const depth = (text: string): number => text.split('[').length;
  return keyed
    .sort((a, b) => a.covers - b.covers || depth(a.text) - depth(b.text) || (a.text < b.text ? -1 : 1))
    .map(({ declared }) => declared);
}

/** A pattern cannot tell a read-only array from another. */
function takingReadonly(site: Site, declared: Declared): Declared {
  const parameters = declared.parameters.map((parameter) => {
    const { part } = parameter;
    if (part.text || aliasOf(site.checker, part.node)) return parameter;
    const written = readonlyAlong(site, part, MAX_WRITTEN_RANK);
    return { ...parameter, part: { type: part.type, text: { written, quoted: site.quote(part) } } };
  });
  return { ...declared, parameters };
}

/** A signature that takes what any of a group does, if every combination of their parameters has a method. */
function forUnions(site: Site, group: readonly [Declared, ...Declared[]]): Declared[] {
  const [first] = group;
  if (first.parameters.some(({ presence }) => presence === 'rest')) return [];
  const columns = first.parameters.map((_, index) =>
    distinct(
      group.map(({ parameters }) => parameters[index]!.part),
      (part) => site.write(part),
    ),
  );
  const count = columns.reduce((total, { length }) => total * length, 1);
  const taken = new Set(group.map((declared) => typesOf(site, declared).join()));
  const isTaken = (parts: Part[]): boolean => taken.has(parts.map((part) => site.write(part)).join());
  if (count > taken.size || !product(columns).every(isTaken)) return [];

  const parameters = first.parameters.map((parameter, index) => {
    const parts = columns[index]!;
    const names = new Set(group.map((declared) => declared.parameters[index]!.name));
    const [written, quoted] = [parts.map((part) => site.write(part)), parts.map((part) => site.quote(part))];
    const name = names.size === 1 ? parameter.name : `value${columns.length > 1 ? index + 1 : ''}`;
    return { ...parameter, name, part: spelled(site.checker, union(written), union(quoted)) };
  });
  return [{ ...first, parameters }];
}

function typesOf(site: Site, { parameters }: Declared): string[] {
  return parameters.map(({ part, presence }) => (presence === 'rest' ? '...' : '') + site.write(part));
}
