// The entries of a function that takes one item or a list of them: `Batched` and `OneOrManyFunction`.
import { type Site, Unwritable } from '../site.js';
import { arrays, readonlyArrays, union } from '../text/type-text.js';
import type { Part } from '../types/part.js';
import { withinArity } from './arity.js';
import { asDeclared, type Declared, entryFor } from './declared.js';
import type { Entry } from './entry.js';
import { admitsArrays, mayCollapse } from './ladder.js';
import { throughPromises } from './promises.js';
import type { Rules } from './rules.js';

/** The entries for one item, for a list, and for either. `itemOf` finds one item in the first parameter or the result. */
export function oneOrManyEntries(site: Site, declared: Declared, rules: Rules, itemOf: (part: Part) => Part): Entry[] {
  const [first, ...others] = withinArity(declared.parameters, rules);
  if (!first || first.presence === 'rest' || first.presence === 'spread') {
    throw new Unwritable(site.scope, 'a function with no first parameter for its items', 'name that parameter');
  }
  const item = itemOf(first.part);

  const entry = (ranks: readonly number[]): Entry => {
    const type = union(ranks.map((rank) => readonlyArrays(site.write(item), rank)));
    const input = { name: first.name, type, presence: ranks.includes(0) ? first.presence : 'required' };
    const resultRanks = mayCollapse(site, item, rules) ? [0, ...ranks] : ranks;
    const result = throughPromises(site, declared.result, (value) =>
      union(resultRanks.map((rank) => arrays(site.write(itemOf(value)), rank))),
    );
    return entryFor(site, declared, [input, ...others.map((other) => asDeclared(site, other))], result);
  };
  const exact = admitsArrays(site.checker, item.type) ? [[1], [0]] : [[0], [1]];
  return [...exact, [0, 1]].map(entry);
}
