// Spells a type for the tsd file.
import type TS from 'typescript';
import { ts } from '../compiler.js';
import { hasFlag, isBuiltIn, isOptional, tupleElements, typeArguments, typeSource } from '../declarations/types.js';
import type { Verdict } from '../declarations/verdicts.js';
import { arrayType, propertyKey } from '../source-text.js';

/** How deep records are written out. */
const MAX_DEPTH = 4;

/** The ways to write the type of a call: by its names, and with its records written out, in case the module hides them. */
export function spellingsOf(verdict: Verdict): [named: string, writtenOut: string] {
  return [typeSource(verdict, verdict.type), writtenOut(verdict, verdict.type, 0)];
}

function writtenOut(verdict: Verdict, type: TS.Type, depth: number): string {
  const checker = verdict.program.getTypeChecker();
  const named = typeSource(verdict, type);
  const inner = (part: TS.Type): string => writtenOut(verdict, part, depth + 1);
  const parts = typeArguments(checker, type);

  if (depth > MAX_DEPTH) return named;
  if (type.isUnion() && !hasFlag(type, ts.TypeFlags.Boolean)) return type.types.map(inner).join(' | ');
  if (!hasFlag(type, ts.TypeFlags.Object) || type.getCallSignatures().length > 0) return named;
  if (type.symbol?.name === 'Array' && parts[0]) return arrayType(inner(parts[0]), 1);
  if (isBuiltIn(verdict.program, type.symbol) && !type.aliasSymbol) {
    return parts.length > 0 ? `${type.symbol.name}<${parts.map(inner).join(', ')}>` : named;
  }
  const elements = tupleElements(checker, type);
  if (elements) {
    const isPlain =
      elements.every(({ presence }) => presence === 'required') && !(type as TS.TupleTypeReference).target.readonly;
    return isPlain ? `[${parts.map(inner).join(', ')}]` : named;
  }

  const properties = checker.getPropertiesOfType(type);
  const isRecord = !type.isClass() && checker.getIndexInfosOfType(type).length === 0;
  if (!isRecord || properties.some(({ flags }) => flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor)))
    return named;
  const members = properties.map((property) => {
    const { valueDeclaration } = property;
    const isReadonly = valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly;
    const key = `${isReadonly ? 'readonly ' : ''}${propertyKey(property.name)}${isOptional(property) ? '?' : ''}`;
    return `${key}: ${inner(checker.getTypeOfSymbol(property))}`;
  });
  return `{ ${members.join('; ')} }`;
}
