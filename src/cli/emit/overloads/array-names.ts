// An author who has a name for vectors or matrices would use it in each overload.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { typeArguments } from '../../declarations/types.js';
import type { Site } from '../site.js';
import { arrays, readonlyArrays, union, unionTexts } from '../text/type-text.js';
import { keyOf } from '../types/print.js';
import { original } from '../types/symbols.js';
import type { Entry } from './entry.js';

/** Other names for the same arrays, such as `Shape`, would say something that the annotation does not. */
const NAMES = ['Vector', 'Matrix', 'ReadonlyVector', 'ReadonlyMatrix'];

/** The entries, with each of these names that is in scope in place of the very type that it stands for. */
export function withArrayNames({ checker, scope }: Site, entries: readonly Entry[]): Entry[] {
  const names = new Map<string, string>();
  for (const name of NAMES) {
    const symbol = original(checker, checker.resolveName(name, scope, ts.SymbolFlags.Type, false));
    const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
    const type = alias && !alias.typeParameters ? checker.getTypeFromTypeNode(alias.type) : undefined;
    if (type && checker.isArrayType(type)) names.set(spelledOut(checker, type, 2), name);
  }
  const named = (text: string): string => {
    const members = unionTexts(text);
    return members.some((member) => names.has(member)) ? union(members.map((each) => names.get(each) ?? each)) : text;
  };
  return entries.map((entry) => ({
    ...entry,
    parameters: entry.parameters.map((parameter) => ({ ...parameter, type: named(parameter.type) })),
    result: named(entry.result),
  }));
}

/** A type as an entry would have it, with no name for its outer axes. */
function spelledOut(checker: TS.TypeChecker, type: TS.Type, axes: number): string {
  const [entry] = axes > 0 && checker.isArrayType(type) ? typeArguments(checker, type) : [];
  if (!entry) return keyOf(checker, type);
  return (type.symbol.name === 'Array' ? arrays : readonlyArrays)(spelledOut(checker, entry, axes - 1), 1);
}
