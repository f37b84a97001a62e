// The parts of an annotation, as source.
import { arrayType } from '../source-text.js';

/** Short names for the usual arguments. The declaration file has those that it uses. */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  ['readonly number[]', 'Vector'],
  ['readonly Vector[]', 'Matrix'],
]);

/** Parameters as source: `x: number, digits?: number`. */
export function parameterList(
  names: readonly string[],
  types: readonly string[],
  required: number = names.length,
): string {
  return names.map((name, position) => `${name}${position < required ? '' : '?'}: ${types[position]}`).join(', ');
}

/** The type of an argument that may have any of some ranks: `Vector | Matrix`. */
export function argumentType(item: string, ranks: readonly number[]): string {
  const ofRank = (rank: number): string => {
    if (rank === 0) return item;
    const type = `readonly ${arrayType(ofRank(rank - 1), 1)}`;
    return ALIASES.get(type) ?? type;
  };
  return ranks.map(ofRank).join(' | ');
}

/** The last type argument of an annotation, with its comma, or nothing if there are no rules. */
export function rulesArgument(rules: readonly string[]): string {
  return rules.length === 0 ? '' : `, { ${rules.join('; ')} }`;
}
