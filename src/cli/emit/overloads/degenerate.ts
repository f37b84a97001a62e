// The one entry of a `Degenerate` function, whose result does not depend on the ranks.
import { ts } from '../../compiler.js';
import { hasFlag, unionMembers } from '../../declarations/types.js';
import type { Site } from '../site.js';
import { readonlyArrays, union } from '../text/type-text.js';
import { ranksBetween } from '../types/containers.js';
import { entryOf, membersOf, type Part } from '../types/part.js';
import { elementBelow, isNullish, isReadonlyArrays, readonlyAlong } from './cells.js';
import { type Declared, entryFor } from './declared.js';
import type { Entry } from './entry.js';
import { ranksAt } from './rules.js';

/** The entry in which each parameter takes its rank in `ranks`, or any lower one. */
export function degenerateEntry(site: Site, declared: Declared, ranks: Part | undefined): Entry {
  const parameters = declared.parameters.map(({ part, ...parameter }, index) => {
    const [rank = 0] = ranksAt(site, ranks, index) ?? [];
    return { ...parameter, type: rank === 0 ? site.write(part) : upToRank(site, part, rank) };
  });
  return entryFor(site, declared, parameters, site.write(declared.result));
}

function upToRank(site: Site, part: Part, rank: number): string {
  const members = membersOf(site.checker, part);
  const element = elementBelow(site, part, rank);
  const [item, missing] = [site.write(element), members.filter(isNullish).map((member) => site.write(member))];
  const full = isReadonlyArrays(site, part, rank) ? site.write(part) : readonlyArrays(item, rank);

  // A lower rank would not have the lengths, and a lone `undefined` is passed on as it is.
  const fixed = members.filter((member) => fixesLength(site, member, rank));
  if (fixed.length > 0) return union([...fixed.map((member) => readonlyAlong(site, member, rank)), ...missing]);
  if (unionMembers(element.type).some((type) => hasFlag(type, ts.TypeFlags.Undefined)))
    return union([full, ...missing]);
  return union([...ranksBetween(0, rank - 1).map((lower) => readonlyArrays(item, lower)), full, ...missing]);
}

function fixesLength(site: Site, part: Part, axes: number): boolean {
  const entry = axes > 0 ? entryOf(site.checker, part) : undefined;
  return entry !== undefined && (site.checker.isTupleType(part.type) || fixesLength(site, entry, axes - 1));
}
