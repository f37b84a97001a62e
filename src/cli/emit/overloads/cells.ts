// Finds the elements and the ranks in types that an author has declared as arrays.
import { ts } from '../../compiler.js';
import { hasFlag, unionMembers } from '../../declarations/types.js';
import type { Site } from '../site.js';
import { union } from '../text/type-text.js';
import { CONTAINERS } from '../types/containers.js';
import { argumentsOf, constraintOf, entryOf, follow, membersOf, type Part } from '../types/part.js';
import { rankwiseName } from '../types/symbols.js';

/** What lies below so many axes of a type. A member that has fewer gives what it has. */
export function elementBelow(site: Site, part: Part, axes: number): Part {
  const { checker } = site;
  if (axes === 0) return part;
  const followed = follow(checker, part);
  const [item] = CONTAINERS.has(rankwiseName(checker, followed.node)) ? argumentsOf(checker, followed) : [];
  if (item) return item;

  const members = membersOf(checker, part);
  const entries = members.flatMap((member) => entryOf(checker, member) ?? indexedBy(site, member) ?? []);
  const elements = entries.map((entry) => elementBelow(site, entry, axes - 1));
  const [first = part] = elements;
  if (elements.length <= 1) return first;
  const written = union(elements.map((element) => site.write(element)));
  return { type: first.type, text: { written, quoted: union(elements.map((element) => site.quote(element))) } };
}

/** The entries of a typed array or the like. */
function indexedBy({ checker }: Site, part: Part): Part | undefined {
  const bound = constraintOf(checker, part.type);
  const type = hasFlag(bound, ts.TypeFlags.StringLike) ? undefined : bound.getNumberIndexType();
  return type && { type };
}

/** The most axes that a type shows, up to `most`. */
export function depthOf(site: Site, part: Part, most: number): number {
  if (most === 0) return 0;
  const depths = membersOf(site.checker, part).map((member) => {
    const entry = entryOf(site.checker, member) ?? indexedBy(site, member);
    return entry ? 1 + depthOf(site, entry, most - 1) : 0;
  });
  return Math.max(...depths);
}

/** Whether a type is read-only arrays of any length, along so many axes. */
export function isReadonlyArrays(site: Site, part: Part, axes: number): boolean {
  if (axes === 0) return true;
  const entry = part.type.getSymbol()?.name === 'ReadonlyArray' ? entryOf(site.checker, part) : undefined;
  return entry !== undefined && isReadonlyArrays(site, entry, axes - 1);
}

/** Whether a member of a union is `null` or `undefined`. */
export function isNullish({ type }: Part): boolean {
  return unionMembers(type).every((member) => hasFlag(member, ts.TypeFlags.Null | ts.TypeFlags.Undefined));
}
