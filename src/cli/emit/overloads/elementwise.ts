// The entries of a scalar function that is looped over arrays: `Elementwise`, `Lifted` and `Overloads`.
import { ts } from '../../compiler.js';
import { remembered } from '../remembered.js';
import { type Site, Unwritable } from '../site.js';
import { arrays, union } from '../text/type-text.js';
import { ranksBetween } from '../types/containers.js';
import type { Part } from '../types/part.js';
import { withinArity } from './arity.js';
import type { Declared, Parameter } from './declared.js';
import type { Entry } from './entry.js';
import { admitsArrays, entriesOver, type Ladder, ladderOf, mayCollapse } from './ladder.js';
import { resultWriter } from './lifted-result.js';
import type { Rules, Setting } from './rules.js';

/** The entries for one signature. `ranksAt` gives the ranks of each parameter, or `undefined` where any will do. */
export function elementwiseEntries(
  site: Site,
  declared: Declared,
  rules: Rules,
  ranksAt: (index: number) => readonly number[] | undefined,
): Entry[] {
  const parameters = withLeader(withinArity(declared.parameters, rules), rules.whole);
  const isLooped = (index: number): boolean => !rules.whole.includes(index);
  // An array that is deeper than any entry would fit the deepest, so it gets an entry that promises less.
  const tooDeep = site.rank + 1;
  const guarded = parameters.map(({ part }, index) => isLooped(index) && !ranksAt(index) && takesAnyDepth(site, part));

  const ladders = parameters.map((parameter, index): Ladder => {
    if (!isLooped(index)) return ladderOf(site, parameter, parameter.part, [0]);
    if (parameter.presence === 'spread') {
      throw new Unwritable(site.scope, `the list ...${parameter.name}`, 'declare it as an array or a tuple');
    }
    const ranks = ranksAt(index) ?? ranksBetween(0, guarded[index] ? tooDeep : site.rank);
    return ladderOf(site, parameter, parameter.part, ranks);
  });

  const element = site.write(declared.result);
  const write = resultWriter(site, rules);
  const stretch = rules.value('stretch') ?? 'axes';
  const isUneven = parameters.some(({ part }, index) => isLooped(index) && mayCollapse(site, part, rules));
  const upTo = (rank: number): string =>
    union([write(element, ranksBetween(0, rank)), ...(rank > 1 ? [arrays(upTo(rank - 1), 1)] : [])]);

  const resultAt = remembered((rank: number) => (isUneven ? upTo(rank) : write(element, [rank])));

  const entries = entriesOver(site, declared, ladders, (form) => {
    const ranks = form.flatMap((rung, index) => (rung && isLooped(index) ? [rung.rank] : []));
    if (!goTogether(ranks, stretch)) return undefined;
    const rank = Math.max(0, ...ranks);
    if (rank === tooDeep && guarded.includes(true)) return arrays('unknown', rank);
    return resultAt(rank);
  });
  return parameters.length > declared.parameters.length ? entries.map(withoutIdleLeader) : entries;
}

function goTogether(ranks: readonly number[], stretch: Setting): boolean {
  if (stretch === 'axes') return true;
  return new Set(stretch === 'scalars' ? ranks.filter((rank) => rank > 0) : ranks).size <= 1;
}

/** Whether arrays of every depth fit an item. A type parameter of an interface is known by the time of the call. */
function takesAnyDepth({ checker }: Site, { type }: Part): boolean {
  const owner = type.isTypeParameter() ? type.symbol.declarations?.[0]?.parent : undefined;
  return (!owner || ts.isFunctionLike(owner)) && admitsArrays(checker, type);
}

/** Only a parameter that is surely there can make the result an array, so a lone rest parameter gets one before it. */
function withLeader(parameters: readonly Parameter[], whole: readonly Setting[]): readonly Parameter[] {
  const [only] = parameters;
  if (only?.presence !== 'rest' || whole.length > 0) return parameters;
  return [{ ...only, name: only.name === 'first' ? 'head' : 'first', presence: 'optional' }, only];
}

/** Takes that parameter out again where it says nothing that the rest parameter does not. */
function withoutIdleLeader(entry: Entry): Entry {
  const [leader, rest] = entry.parameters.slice(-2);
  const isIdle = leader?.presence === 'optional' && rest?.presence === 'rest' && leader.type === rest.type;
  return isIdle ? { ...entry, parameters: entry.parameters.filter((each) => each !== leader) } : entry;
}
