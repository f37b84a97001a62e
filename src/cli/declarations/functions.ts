// Chooses the functions of a module that are to be called.
import type TS from 'typescript';
import { InputError, quoted, unknownName } from '../input-error.js';
import { MAX_PATH_LENGTH } from '../limits.js';
import { findPath } from '../names.js';
import { isAnnotated, isFromRankwise } from './annotations.js';
import type { Typed } from './verdicts.js';
import { isBuiltIn, isHidden } from './types.js';

/** A function that the declarations have. */
export interface Declared {
  /** As a user names it: `linalg.solve`. */
  name: string;
  /** The properties that lead to it from the module. */
  path: readonly string[];
  type: TS.Type;
}

/** The function of each name or, with no names, every function whose type is an annotation or a wrapper. */
export function selectFunctions(root: Typed, names: readonly string[]): Declared[] {
  if (names.length > 0) return [...new Set(names)].map((name) => functionNamed(root, name));
  const annotated = allFunctions(root).filter(({ type }) => isAnnotated(root.program.getTypeChecker(), type));
  if (annotated.length > 0) return annotated;
  throw new InputError("no function of the module has one of rankwise's types; name the functions to verify");
}

function functionNamed(root: Typed, name: string): Declared {
  const memberOf = (owner: TS.Type, key: string): TS.Type | undefined =>
    membersOf({ ...root, type: owner }, key)[0]?.[1];
  const found =
    name === 'default' && isCallable(root.type)
      ? { path: [], member: root.type }
      : (findPath(root.type, name, memberOf) ?? findPath(root.type, `default.${name}`, memberOf));
  if (found && isCallable(found.member)) return { name, path: found.path, type: found.member };

  const names = allFunctions(root).map((each) => each.name);
  const example = names.find((each) => each.startsWith(`${name}.`)) ?? names[0];
  const fix = example === undefined ? 'the declarations have no function' : `name a function, such as ${example}`;
  if (found) throw new InputError(`${quoted(name)} is not declared as a function; ${fix}`);
  throw unknownName('function', name, names, fix);
}

/** Every function of the module, of its namespaces and of its objects. */
function allFunctions(root: Typed): Declared[] {
  const exported = new Set(membersOf(root).map(([name]) => name));
  const nameOf = (path: readonly string[]): string => {
    const [first = 'default', second] = path;
    const needsNoDefault = first === 'default' && second !== undefined && !exported.has(second);
    return needsNoDefault ? path.slice(1).join('.') : path.join('.') || 'default';
  };

  const search = (type: TS.Type, path: readonly string[], ancestors: readonly TS.Type[]): Declared[] => {
    if (ancestors.includes(type)) return [];
    const members = path.length < MAX_PATH_LENGTH ? membersOf({ ...root, type }) : [];
    return [
      ...(isCallable(type) ? [{ name: nameOf(path), path, type }] : []),
      ...members.flatMap(([name, member]) => search(member, [...path, name], [...ancestors, type])),
    ];
  };
  return search(root.type, [], []);
}

/** The members that the module's author declared, or the `only` one of a name. */
function membersOf({ program, type }: Typed, only?: string): [name: string, type: TS.Type][] {
  const checker = program.getTypeChecker();
  const isAuthors = (property: TS.Symbol): boolean =>
    !isBuiltIn(program, property) && !isFromRankwise(property) && !isHidden(property);
  return checker
    .getPropertiesOfType(type)
    .filter(({ name }) => (only === undefined ? name !== 'prototype' && !name.startsWith('__@') : name === only))
    .filter(isAuthors)
    .map((property) => [property.name, checker.getTypeOfSymbol(property)]);
}

function isCallable(type: TS.Type): boolean {
  return type.getCallSignatures().length > 0;
}
