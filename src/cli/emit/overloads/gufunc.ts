// The entries of a function of cells that loops over outer axes: `Gufunc` and `SignatureLifted`.
import type { Signature } from '../../../algebra/signature/parsed-signature.js';
import type { Site } from '../site.js';
import { ranksBetween } from '../types/containers.js';
import { argumentsOf, elementsOf, type Part, spelled } from '../types/part.js';
import { rankwiseName } from '../types/symbols.js';
import { elementBelow, isReadonlyArrays, returnedElement } from './cells.js';
import type { Declared } from './declared.js';
import type { Entry } from './entry.js';
import { entriesOver, type Ladder, ladderOf } from './ladder.js';
import { resultWriter } from './lifted-result.js';
import type { Rules } from './rules.js';
import { leastRank, splitRanks } from './signature.js';

/** The entries of a `Gufunc`, whose parameters have the given names or else `a`, `b` and so on. */
export function gufuncEntries(
  site: Site,
  signature: Signature,
  [element, result = element]: readonly [Part, Part?],
  rules: Rules,
  names: readonly string[],
): Entry[] {
  const parameters = signature.inputs.map((_, index) => {
    const name = names[index] ?? (index < 26 ? String.fromCharCode('a'.charCodeAt(0) + index) : `a${index}`);
    return { name, part: element, presence: 'required' as const };
  });
  const declared = { typeParameters: [], parameters, result, doc: [] };
  const results = signature.outputs.map(() => result);
  return loopEntries(site, signature, declared, rules, { results, elementOf: (part) => part });
}

/** The entries of a `SignatureLifted` function, which is declared for one cell of each argument. */
export function liftedCellEntries(site: Site, signature: Signature, declared: Declared, rules: Rules): Entry[] {
  const { outputs } = signature;
  const listed = elementsOf(site.checker, declared.result);
  const cellAt = (index: number): Part => listed?.[index]?.part ?? elementBelow(site, declared.result, 1);
  const results = outputs.map((core, index) =>
    unwrapped(site, returnedElement(site, outputs.length > 1 ? cellAt(index) : declared.result, core.length)),
  );
  // A rest parameter takes one cell for each input that is left.
  const count = signature.inputs.length + rules.whole.length;
  const parameters = declared.parameters.flatMap((parameter, index) => {
    if (parameter.presence !== 'rest') return [parameter];
    return ranksBetween(1, count - index).map((place) => ({ ...parameter, name: `${parameter.name}${place}` }));
  });
  // The function may ignore its last cells, but a call must have them.
  const ignored = ranksBetween(parameters.length + 1, count).map((place) => {
    return { name: `cell${place}`, part: spelled(site.checker, 'unknown'), presence: 'required' as const };
  });
  return loopEntries(site, signature, { ...declared, parameters: [...parameters, ...ignored] }, rules, {
    results,
    elementOf: (part, axes) => elementBelow(site, part, axes),
  });
}

/** A function of cells returns an array as one element by wrapping it in `asScalar`. */
function unwrapped({ checker }: Site, element: Part): Part {
  return (rankwiseName(checker, element.node) === 'AsScalar' && argumentsOf(checker, element)[0]) || element;
}

interface Elements {
  /** The element of each output. */
  results: readonly Part[];
  elementOf(parameter: Part, axes: number): Part;
}

function loopEntries(site: Site, signature: Signature, declared: Declared, rules: Rules, elements: Elements): Entry[] {
  const positions = [...declared.parameters.keys()].filter((index) => !rules.whole.includes(index));
  const described = positions.slice(0, signature.inputs.length);

  const ladders = declared.parameters.flatMap((parameter, index): Ladder[] => {
    if (rules.whole.includes(index)) return [ladderOf(site, parameter, parameter.part, [0])];
    const core = signature.inputs[described.indexOf(index)];
    if (!core) return [];
    const element = elements.elementOf(parameter.part, core.length);
    const ranks = ranksBetween(leastRank(core), Math.max(site.rank, core.length));
    const ladder = ladderOf(site, { ...parameter, presence: 'required' }, element, ranks);
    if (element === parameter.part || !isReadonlyArrays(site, parameter.part, core.length)) return [ladder];
    const named = ladderOf(site, parameter, parameter.part, [0]).choices[0]!.type;
    const choices = ladder.choices.map(({ rank, type }) => ({ rank, type: rank === core.length ? named : type }));
    return [{ ...ladder, choices }];
  });

  const write = resultWriter(site, rules);
  const results = elements.results.map((result) => site.write(result));
  const empty = rules.value('empty');

  return entriesOver(site, declared, ladders, (form) => {
    const ranks = described.map((index) => form[index]!.rank);
    const split = splitRanks(signature, ranks);
    if (!split) return undefined;
    // An empty array shows fewer axes than its type has, and the option says what it then stands for.
    const most = empty ? Math.max(split.outer, Math.max(...ranks) - Number(empty === 'cell')) : split.outer;
    const outputs = split.cells.map((cell, index) => {
      const least = empty ? leastRank(signature.outputs[index]!) : split.outer + cell;
      return write(results[index]!, ranksBetween(least, most + cell));
    });
    return outputs.length > 1 ? `[${outputs.join(', ')}]` : outputs[0];
  });
}
