// Finds the overloads that a type stands for, by the public name of its annotation or wrapper.
import { ts } from '../../compiler.js';
import { type Site, unless, Unwritable } from '../site.js';
import { type Doc, documentedNames } from '../text/comments.js';
import { ranksBetween } from '../types/containers.js';
import { argumentsOf, elementsOf, entryOf, follow, type Part, partOf, spelled } from '../types/part.js';
import { mentionsRankwise, rankwiseName } from '../types/symbols.js';
import { withArrayNames } from './array-names.js';
import { returnedElement } from './cells.js';
import { asDeclared, type Declared, entryFor, type Parameter, signaturesOf } from './declared.js';
import { degenerateEntry } from './degenerate.js';
import { dispatchedSignatures } from './dispatched.js';
import { elementwiseEntries } from './elementwise.js';
import { type Entry, reachable } from './entry.js';
import { gufuncEntries, liftedCellEntries } from './gufunc.js';
import { oneOrManyEntries } from './one-or-many.js';
import { reductionEntries } from './reduction.js';
import { ranksAt, readRules, withinRank } from './rules.js';
import { signatureIn } from './signature.js';
import { twinEntries } from './twin.js';
import { withShapesEntries } from './with-shapes.js';

/** One use of an annotation. It compiles, so it has the type arguments that are required. */
interface Use {
  site: Site;
  part: Part;
  given: readonly [Part, Part, Part?];
  doc: Doc;
}

const ANNOTATIONS = new Map<string | undefined, (use: Use) => Entry[]>(
  Object.entries({
    Elementwise: elementwise,
    ElementwiseFunction: elementwise,
    Lifted: lifted,
    Overloads: overloads,
    Reduction: ({ site, given: [element, result, rules], doc }: Use) =>
      reductionEntries(site, [element, result], readRules(site, rules), documentedNames(doc)),
    Gufunc: ({ site, given: [text, element, result], doc }: Use) =>
      gufuncEntries(site, signatureIn(site, text), [element, result], readRules(site, undefined), documentedNames(doc)),
    SignatureLifted: ({ site, given: [text, fn, options] }: Use) =>
      liftedCellEntries(site, signatureIn(site, text), lastSignature(site, fn), readRules(site, options)),
    WithShapes: ({ site, given: [text, fn, rules] }: Use) =>
      withShapesEntries(site, signatureIn(site, text), lastSignature(site, fn), readRules(site, rules)),
    Batched: ({ site, given: [fn, rules] }: Use) =>
      oneOrManyEntries(site, lastSignature(site, fn), readRules(site, rules), (item) => item),
    OneOrManyFunction: ({ site, given: [fn, options] }: Use) =>
      oneOrManyEntries(site, lastSignature(site, fn), readRules(site, options), (list) =>
        returnedElement(site, list, 1),
      ),
    Degenerate: ({ site, given: [fn, ranks] }: Use) => [degenerateEntry(site, lastSignature(site, fn), ranks)],
    Dispatched: ({ site, part }: Use) => dispatchedSignatures(site, part).map((each) => plainEntry(site, each)),
    OpenDispatched: openDispatched,
  }),
);

/**
 * The overloads of a type that is an annotation, a wrapper or a generic function of twins, or an intersection of functions
 * with one among them; `undefined` for any other type. `doc` is the comment on the declaration that has the type.
 */
export function overloadsOf(site: Site, part: Part, doc: Doc): Entry[] | undefined {
  const { checker } = site;
  const followed = follow(checker, part);
  const { node, bindings } = followed;
  if (!node) return undefined;

  const entriesFor = ANNOTATIONS.get(rankwiseName(checker, node));
  if (entriesFor) {
    const given = argumentsOf(checker, followed) as unknown as Use['given'];
    return someOf(site, entriesFor({ site, part: followed, given, doc }));
  }
  if (ts.isFunctionTypeNode(node)) {
    return mentionsRankwise(checker, node) ? overloadsOfSignature(site, lastSignature(site, followed)) : undefined;
  }
  if (!ts.isIntersectionTypeNode(node)) return undefined;

  const members = node.types.map((member) => partOf(checker, member, bindings));
  const lists = members.map((member) => overloadsOf(site, member, doc));
  const isFunction = ({ type }: Part): boolean => type.getCallSignatures().length > 0 && !type.getProperties().length;
  if (!lists.some(Boolean) || !members.every((member, index) => lists[index] ?? isFunction(member))) return undefined;
  const plain = (member: Part): Entry[] => signaturesOf(site, member).map((each) => plainEntry(site, each));
  return reachable(members.flatMap((member, index) => lists[index] ?? plain(member)));
}

/** The overloads of a generic signature that cannot be written as it is; `undefined` if it can. */
export function overloadsOfSignature(site: Site, declared: Declared): Entry[] | undefined {
  if (declared.typeParameters.length === 0 || unless(Unwritable, () => plainEntry(site, declared))) return undefined;
  return someOf(site, twinEntries(site, declared));
}

function someOf(site: Site, entries: readonly Entry[]): Entry[] {
  if (entries.length > 0) return reachable(withArrayNames(site, entries));
  throw new Unwritable(site.scope, 'a function that takes no call of plain arrays', 'check its rules, or raise --rank');
}

function elementwise({ site, given: [fn, given] }: Use, signatures: Declared[] = signaturesOf(site, fn)): Entry[] {
  const rules = readRules(site, given);
  return signatures.flatMap((declared) => {
    const allowed = declared.parameters.map((_, index) => ranksAt(site, rules.part('ranks'), index));
    const ranks = withinRank(site, allowed);
    return elementwiseEntries(site, declared, rules, (index) => ranks[Math.min(index, ranks.length - 1)]);
  });
}

/** `lift` resolves a dispatched function for each call; of other overloads it sees the last. */
function lifted(use: Use): Entry[] {
  const { site, given } = use;
  const fn = follow(site.checker, given[0]);
  const isDispatched = rankwiseName(site.checker, fn.node) === 'Dispatched';
  return elementwise(use, isDispatched ? dispatchedSignatures(site, fn) : [lastSignature(site, fn)]);
}

/** `Overloads` states its own highest ranks. A parameter that its list does not reach has no axes. */
function overloads({ site, given: [fn, highest] }: Use): Entry[] {
  const listed = highest && elementsOf(site.checker, highest)?.length;
  return signaturesOf(site, fn).flatMap((declared) =>
    elementwiseEntries(site, declared, readRules(site, undefined), (index) => {
      const isRest = declared.parameters.slice(0, index + 1).at(-1)?.presence === 'rest';
      const [most = Math.min(site.rank, 2)] = ranksAt(site, highest, index) ?? [];
      return ranksBetween(0, index >= (listed ?? Infinity) && !isRest ? 0 : most);
    }),
  );
}

function openDispatched({ site, given: [list, result] }: Use): Entry[] {
  const { checker } = site;
  const values = { name: 'values', part: entryOf(checker, list) ?? spelled(checker, 'unknown'), presence: 'rest' };
  const parameters = (elementsOf(checker, list) ?? [values]).map((element, index) => {
    return { ...element, name: element.name ?? `value${index + 1}` } as Parameter;
  });
  return [plainEntry(site, { typeParameters: [], parameters, result, doc: [] })];
}

function lastSignature(site: Site, fn: Part): Declared {
  return signaturesOf(site, fn).at(-1)!;
}

function plainEntry(site: Site, declared: Declared): Entry {
  const parameters = declared.parameters.map((parameter) => asDeclared(site, parameter));
  return entryFor(site, declared, parameters, site.write(declared.result));
}
