// What to put in the place of a type parameter on which one of rankwise's types waits.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { hasFlag } from '../../declarations/types.js';
import { groupBy, product } from '../../lists.js';
import { propertyKey } from '../../source-text.js';
import { MAX_WRITTEN_RANK } from '../limits.js';
import type { Site } from '../site.js';
import { arrays, intersection, readonlyArrays, union } from '../text/type-text.js';
import { CONTAINERS, ranksBetween, ranksOf } from '../types/containers.js';
import { argumentsOf, entryOf, follow, membersOf, type Part, partOf } from '../types/part.js';
import { standIn } from '../types/print.js';
import { findAll, isReference, rankwiseName, symbolOf } from '../types/symbols.js';
import { depthOf, isNullish } from './cells.js';
import type { Declared } from './declared.js';
import { admitsArrays, type Rung } from './ladder.js';
import { withinRank } from './rules.js';

/** A type argument. */
export interface Choice extends Rung {
  quoted: string;
  /** Whether it takes all that the other choices do. */
  isWidest?: boolean;
}

/** The choices for one type parameter. */
export interface Choices {
  choices: Choice[];
  /** Whether an array also fits the lowest choice. */
  isOpen: boolean;
  /** Whether the type parameter lives on, as the item. */
  isItem: boolean;
}

/** The most flags of one type of options that get entries. */
const MAX_FLAGS = 3;

/** The choices for a type parameter: one for each rank that it may have, or for each value of its flags. */
export function choicesFor(site: Site, declared: Declared, parameter: TS.TypeParameterDeclaration): Choices {
  const { checker } = site;
  const constraint = parameter.constraint && partOf(checker, parameter.constraint, declared.bindings);
  const flags = flagsOf(site, declared, parameter);
  if (flags.length > 0) return { choices: flagChoices(site, constraint, flags), isOpen: false, isItem: false };

  const admitsAll = ({ type, node }: Part): boolean =>
    hasFlag(type, ts.TypeFlags.Unknown | ts.TypeFlags.Any) || rankwiseName(checker, node) === 'Hint';
  if (!constraint || admitsAll(constraint)) {
    const { text } = parameter.name;
    const choices = ranksBetween(0, site.rank).map((rank) => nested(readonlyArrays, text, standIn(text), rank));
    return { choices, isOpen: true, isItem: true };
  }

  const members = membersOf(checker, constraint).map((member) => memberChoices(site, member));
  const byRank = groupBy(
    members.flatMap(({ choices }) => choices).sort((one, other) => one.rank - other.rank),
    ({ rank }) => String(rank),
  );
  return { choices: byRank.map(joined), isOpen: members.some(({ isOpen }) => isOpen), isItem: false };
}

/** One choice that takes what any of some do. */
export function joined(choices: readonly Choice[]): Choice {
  return (
    choices.find(({ isWidest }) => isWidest) ?? {
      rank: Math.max(...choices.map(({ rank }) => rank)),
      type: union(choices.map(({ type }) => type)),
      quoted: union(choices.map(({ quoted }) => quoted)),
    }
  );
}

function memberChoices(site: Site, member: Part): Omit<Choices, 'isItem'> {
  const { checker } = site;
  const followed = follow(checker, member);
  const container = CONTAINERS.get(rankwiseName(checker, followed.node));
  const [item, second] = container ? argumentsOf(checker, followed) : [];
  if (!container || !item) {
    const choice = { rank: depthOf(site, member, MAX_WRITTEN_RANK), ...textsOf(site, member) };
    return { choices: [choice], isOpen: admitsArrays(checker, member.type) };
  }
  const allowed = ranksOf(container, second && checker.typeToString(second.type));
  const [ranks = ranksBetween(0, site.rank)] = withinRank(site, [allowed]);
  const { type, quoted } = textsOf(site, item);
  return {
    choices: ranks.map((rank) => nested(container.isMutable ? arrays : readonlyArrays, type, quoted, rank)),
    isOpen: admitsArrays(checker, item.type),
  };
}

function textsOf(site: Site, part: Part): Omit<Choice, 'rank'> {
  return { type: site.write(part), quoted: withStandIn(site, part) ?? site.quote(part) };
}

/** A type parameter, or arrays of one, quoted with a stand-in; `undefined` for any other type. */
function withStandIn(site: Site, part: Part): string | undefined {
  const { checker } = site;
  if (hasFlag(part.type, ts.TypeFlags.TypeParameter)) return standIn(site.write(part));
  const entry = checker.isArrayType(part.type) ? entryOf(checker, part) : undefined;
  // A type that refers to itself has no innermost entries.
  const inner =
    entry && depthOf(site, entry, MAX_WRITTEN_RANK) < MAX_WRITTEN_RANK ? withStandIn(site, entry) : undefined;
  return inner && (part.type.symbol.name === 'Array' ? arrays : readonlyArrays)(inner, 1);
}

function nested(nest: typeof arrays, type: string, quoted: string, rank: number): Choice {
  return { rank, type: nest(type, rank), quoted: nest(quoted, rank) };
}

/** The keys that `IfOption` reads from a type parameter, in the result or in the aliases that the result uses. */
function flagsOf({ checker }: Site, { result }: Declared, parameter: TS.TypeParameterDeclaration): string[] {
  const symbol = symbolOf(checker, parameter.name);
  const flags = new Set<string>();
  const entered = new Set<TS.Node | undefined>();
  const search = ({ node, bindings }: Part): void => {
    if (!node || entered.has(node)) return;
    entered.add(node);
    for (const reference of findAll(node, isReference)) {
      const part = partOf(checker, reference, bindings);
      const [options, key] = rankwiseName(checker, part.node) === 'IfOption' ? argumentsOf(checker, part) : [];
      if (options?.type.getSymbol() === symbol && key?.type.isStringLiteral()) flags.add(key.type.value);
      search(follow(checker, part));
    }
    entered.delete(node);
  };
  search(result);
  return [...flags].slice(0, MAX_FLAGS);
}

/** Options with each flag off or on, and last of all the options as they were declared. */
function flagChoices(site: Site, constraint: Part | undefined, flags: readonly string[]): Choice[] {
  const members = constraint ? membersOf(site.checker, constraint) : [];
  const given = members.filter((member) => !isNullish(member)).map((member) => ({ rank: 0, ...textsOf(site, member) }));
  const options = given.length > 0 ? joined(given) : { type: 'object', quoted: 'object' };
  const settings = product(flags.map(propertyKey).map((key) => [`${key}?: false | undefined`, `${key}: true`]));
  const choices = settings.map((setting, rank) => {
    const fields = `{ ${setting.join('; ')} }`;
    return { rank, type: intersection([options.type, fields]), quoted: intersection([options.quoted, fields]) };
  });
  const declared = constraint ? textsOf(site, constraint) : options;
  return [...choices, { ...declared, rank: choices.length, isWidest: true }];
}
