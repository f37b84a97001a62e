// The entries of a `Reduction`.
import { propertyKey } from '../../source-text.js';
import type { Site } from '../site.js';
import { arrays, readonlyArrays, union } from '../text/type-text.js';
import { ranksBetween } from '../types/containers.js';
import type { Part } from '../types/part.js';
import type { Entry, EntryParameter } from './entry.js';
import { admitsArrays } from './ladder.js';
import { ranksAt, type Rules, withinRank } from './rules.js';

/** The entries that reduce everything, then those along an axis of each rank, then those for unions. */
export function reductionEntries(
  site: Site,
  [element, result = element]: readonly [Part, Part?],
  rules: Rules,
  names: readonly string[],
): Entry[] {
  const [valuesName = 'values', axisName = 'axis', keepName] = names;
  const [item, reduced] = [site.write(element), site.write(result)];
  const arity = rules.value('axis') === false ? 1 : Number(rules.value('arity') ?? 3);
  const keep = arity > 2 ? keepParameter(rules, keepName) : undefined;
  const [ranks = ranksBetween(0, Math.max(site.rank, 1))] = withinRank(site, [ranksAt(site, rules.part('ranks'), 0)]);
  const withAxes = arity > 1 ? ranks.filter((rank) => rank > 0) : [];
  const axisType = [item, reduced].some((text) => /\bAxis\b/.test(text)) ? 'GivenAxis' : 'Axis';

  const values = (given: readonly number[]): EntryParameter => {
    return { name: valuesName, type: union(given.map((rank) => readonlyArrays(item, rank))), presence: 'required' };
  };

  /** The entry for arrays of these ranks, and any axis that they all have. */
  const along = (given: number[], presence: 'required' | 'optional', keeps: boolean[]): Entry => {
    const lowest = Math.min(...given);
    const negative = rules.value('negativeAxes') === false ? [] : ranksBetween(-lowest, -1).reverse();
    const valid = union([...ranksBetween(0, lowest - 1), ...negative].map(String));
    const axis = { name: axisName, type: `${site.helper('AxisAmong')}<${axisType}, ${valid}>`, presence };
    const left = given.flatMap((rank) => keeps.map((isKept) => (isKept ? rank : rank - 1)));
    return {
      typeParameters: [`${axisType} extends number`],
      parameters: [values(given), axis, ...(keep ? [keep(keeps)] : [])],
      result: union([...(presence === 'optional' ? [0] : []), ...left].map((rank) => arrays(reduced, rank))),
      doc: [],
    };
  };

  const flags = keep ? [false, true] : [false];
  const inOrder = admitsArrays(site.checker, element.type) ? [...withAxes].reverse() : withAxes;
  const exact = inOrder.flatMap((rank) =>
    // A vector gives one result with its axis or without.
    flags.map((flag) => along([rank], rank === 1 && !flag ? 'optional' : 'required', [flag])),
  );
  // A higher rank has more axes, so each needs its own entry for an axis or a flag that is not known.
  const mixed = withAxes.map((_, index) => along(withAxes.slice(index), 'optional', flags)).reverse();
  const isNeeded = withAxes.length > 1 || withAxes[0] !== 1 || keep !== undefined;
  return [
    { typeParameters: [], parameters: [values(ranks)], result: reduced, doc: [] },
    ...exact,
    ...(isNeeded ? mixed : []),
  ];
}

/** The third parameter under the rule `keepDims`, given the values that its flag may have. */
function keepParameter(rules: Rules, name: string | undefined): ((flags: boolean[]) => EntryParameter) | undefined {
  const rule = rules.value('keepDims');
  if (!rule) return undefined;
  return (flags) => {
    const flag = flags.length > 1 ? 'boolean' : String(flags[0]);
    const presence = flags.includes(false) ? 'optional' : 'required';
    if (rule === true) return { name: name ?? 'keepDims', type: flag, presence };
    const key = propertyKey(String(rule));
    const type = presence === 'optional' ? `{ ${key}?: ${flag} | undefined }` : `{ ${key}: ${flag} }`;
    return { name: name ?? 'options', type, presence };
  };
}
