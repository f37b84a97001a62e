// Finds the elements and the ranks in types that an author has declared as arrays.
import { ts } from '../../compiler.js';
import { hasFlag, typeArguments, unionMembers } from '../../declarations/types.js';
import { type Site, Unwritable } from '../site.js';
import { arrays, beforePostfix, readonlyArrays, union } from '../text/type-text.js';
import { CONTAINERS } from '../types/containers.js';
import { argumentsOf, constraintOf, elementsOf, entryOf, follow, membersOf, type Part } from '../types/part.js';
import { rankwiseName } from '../types/symbols.js';

/** What lies below so many axes of a type. A member that has fewer gives what it has. */
export function elementBelow(site: Site, part: Part, axes: number): Part {
  const { checker } = site;
  if (axes === 0) return part;
  const followed = follow(checker, part);
  const [item] = CONTAINERS.has(rankwiseName(checker, followed.node)) ? argumentsOf(checker, followed) : [];
  if (item) return item;

  const members = membersOf(checker, part);
  const entries = members.flatMap(
    (member) => entryOf(checker, member) ?? indexedBy(site, member) ?? yieldedBy(site, member) ?? [],
  );
  const elements = entries.map((entry) => elementBelow(site, entry, axes - 1));
  const [first = part] = elements;
  if (elements.length <= 1) return first;
  const written = union(elements.map((element) => site.write(element)));
  return { type: first.type, text: { written, quoted: union(elements.map((element) => site.quote(element))) } };
}

/** As {@link elementBelow}, for a result that a wrapper takes apart. It throws if the type does not show its elements. */
export function returnedElement(site: Site, result: Part, axes: number): Part {
  const element = elementBelow(site, result, axes);
  if (axes === 0 || element !== result || hasFlag(result.type, ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return element;
  throw new Unwritable(site.scope, 'a function whose result does not show its elements', 'have it return an array');
}

/** The entries of a `Set` or another iterable. */
function yieldedBy({ checker }: Site, { type }: Part): Part | undefined {
  const method = type.getProperties().find(({ name }) => name.startsWith('__@iterator'));
  const [signature] = method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
  const [entry] = signature ? typeArguments(checker, signature.getReturnType()) : [];
  return entry && { type: entry };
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

/** A type that is read-only along so many axes, and keeps its lengths. */
export function readonlyAlong(site: Site, part: Part, axes: number): string {
  const { checker } = site;
  if (depthOf(site, part, axes) === 0) return site.write(part);
  const members = membersOf(checker, part).map((member) => {
    const elements = elementsOf(checker, member)?.map(({ part: element, presence }) => {
      const type = readonlyAlong(site, element, axes - 1);
      return { required: type, optional: `${beforePostfix(type)}?`, rest: `...${arrays(type, 1)}` }[presence];
    });
    if (elements) return `readonly [${elements.join(', ')}]`;
    const entry = entryOf(checker, member);
    return entry ? readonlyArrays(readonlyAlong(site, entry, axes - 1), 1) : site.write(member);
  });
  return union(members);
}
