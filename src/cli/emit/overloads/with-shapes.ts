// The entries of `WithShapes`. Its types stay as they were declared; where a union has several ranks, each gets its entry.
import type { CoreAxis, Signature } from '../../../algebra/signature/parsed-signature.js';
import { type Site, Unwritable } from '../site.js';
import { arrays, readonlyArrays, union } from '../text/type-text.js';
import { CONTAINERS, ranksBetween } from '../types/containers.js';
import { elementsOf, entryOf, follow, membersOf, type Part } from '../types/part.js';
import { rankwiseName } from '../types/symbols.js';
import { depthOf, elementBelow, isNullish } from './cells.js';
import type { Declared, Parameter } from './declared.js';
import type { Entry } from './entry.js';
import { entriesOver, type Ladder, ladderOf, type Rung } from './ladder.js';
import { throughPromises } from './promises.js';
import type { Rules } from './rules.js';
import { leastRank, type Split, splitRanks } from './signature.js';

/** The entries for one signature. */
export function withShapesEntries(site: Site, signature: Signature, declared: Declared, rules: Rules): Entry[] {
  const { inputs } = signature;
  if (declared.parameters.filter(({ presence }) => presence !== 'rest').length < inputs.length) {
    throw new Unwritable(site.scope, `'${signature.text}', which has more inputs than parameters`, 'name each input');
  }
  const isBatch = rules.value('batch') === true;
  const ladders = declared.parameters.map((parameter, index): Ladder => {
    const core = inputs[index];
    if (!core) return ladderOf(site, parameter, parameter.part, [0]);
    return { name: parameter.name, presence: parameter.presence, choices: rungsOf(site, parameter, core, isBatch) };
  });

  // Each result is the key of its splits, since those of a union are joined inside a promise.
  const splits = new Map<string, Split[]>();
  const write = (given: readonly Split[]): string =>
    throughPromises(site, declared.result, (value) =>
      union(given.map((split) => shaped(site, signature, value, split))),
    );

  return entriesOver(
    site,
    declared,
    ladders,
    (form) => {
      const ranks = inputs.map((core, index) => form[index]?.rank ?? core.length);
      const split = splitRanks(signature, ranks);
      if (!split || (split.outer > 0 && !isBatch)) return undefined;
      const isComplete = inputs.every((_, index) => form[index]);
      const result = !isComplete && !isBatch ? site.write(declared.result) : write([split]);
      splits.set(result, !isComplete && !isBatch ? [] : [split]);
      return result;
    },
    (results) => {
      const lists = results.map((result) => splits.get(result) ?? []);
      return lists.some((list) => list.length === 0) ? site.write(declared.result) : write(lists.flat());
    },
  );
}

function rungsOf(site: Site, { part }: Parameter, core: readonly CoreAxis[], isBatch: boolean): Rung[] {
  const cells = ranksBetween(leastRank(core), core.length).flatMap((rank) => {
    const type = declaredAt(site, part, core, rank, readonlyArrays);
    return type === undefined ? [] : [{ rank, type }];
  });
  const largest = cells.at(-1);
  if (!isBatch || !largest) return cells;
  const stacks = ranksBetween(largest.rank + 1, Math.max(site.rank, largest.rank));
  return [...cells, ...stacks.map((rank) => ({ rank, type: readonlyArrays(largest.type, rank - largest.rank) }))];
}

/** The members of a declared type that are a cell of this rank; `undefined` if there are none. */
function declaredAt(
  site: Site,
  part: Part,
  core: readonly CoreAxis[],
  rank: number,
  nest: typeof arrays,
): string | undefined {
  const { checker } = site;
  if (CONTAINERS.has(rankwiseName(checker, follow(checker, part).node))) {
    return nest(site.write(elementBelow(site, part, 1)), rank);
  }
  const members = membersOf(checker, part);
  const depths = members.map((member) => (isNullish(member) ? undefined : depthOf(site, member, core.length + 1)));
  // A type that shows no rank of the cell, such as a class or a list of pairs, is the whole cell.
  if (!depths.some((depth) => depth !== undefined && depth >= leastRank(core) && depth <= core.length)) {
    return rank === core.length ? site.write(part) : undefined;
  }
  if (!depths.includes(rank)) return undefined;
  const kept = members.filter((_, index) => (depths[index] ?? rank) === rank);
  return kept.length === members.length ? site.write(part) : union(kept.map((member) => site.write(member)));
}

/** The declared result, at the ranks of one call. */
function shaped(site: Site, { outputs }: Signature, result: Part, { outer, cells }: Split): string {
  const output = (part: Part, index: number): string => {
    const [core, rank] = [outputs[index], cells[index]];
    if (!core || rank === undefined) return site.write(part);
    if (leastRank(core) === core.length || depthOf(site, part, 1) === 0) return arrays(site.write(part), outer);
    const element = site.write(elementBelow(site, part, core.length));
    // What is declared beside the arrays may come back at any rank, unless it is the result that has no axes.
    const beside = membersOf(site.checker, part)
      .filter((member) => !entryOf(site.checker, member))
      .map((member) => site.write(member))
      .filter((text) => text !== element || leastRank(core) > 0);
    return arrays(union([declaredAt(site, part, core, rank, arrays) ?? arrays(element, rank), ...beside]), outer);
  };
  if (outputs.length === 1) return output(result, 0);
  const listed = elementsOf(site.checker, result);
  const isAsDeclared = outer === 0 && outputs.every((core) => leastRank(core) === core.length);
  if (!listed || isAsDeclared) return arrays(site.write(result), outer);
  return `[${listed.map(({ part }, index) => output(part, index)).join(', ')}]`;
}
