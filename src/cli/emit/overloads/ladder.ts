// The ranks at which a parameter is offered, each with its type: the rungs of a ladder.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { hasFlag, unionMembers } from '../../declarations/types.js';
import type { Site } from '../site.js';
import { readonlyArrays, union } from '../text/type-text.js';
import { constraintOf, entryOf, type Part } from '../types/part.js';
import { type Declared, entryFor, type Parameter } from './declared.js';
import type { Entry, EntryParameter } from './entry.js';
import { type Form, mergeForms, type Slot } from './merge.js';
import type { Rules } from './rules.js';

/** One rank of a parameter. */
export interface Rung {
  rank: number;
  type: string;
}

/** A parameter with its rungs. */
export interface Ladder extends Slot<Rung> {
  name: string;
  /** Whether an array also fits the lowest rung. */
  isOpen?: boolean;
}

/** The ladder of a parameter that takes plain arrays of an item, at these ranks. */
export function ladderOf(site: Site, { name, presence }: Parameter, item: Part, ranks: readonly number[]): Ladder {
  const type = site.write(item);
  const choices = ranks.map((rank) => ({ rank, type: readonlyArrays(type, rank) }));
  return { name, presence, choices, isOpen: ranks.length > 1 && admitsArrays(site.checker, item.type) };
}

/** Whether an array may pass for one item of a type that does not name arrays, as with `unknown` or `object`. */
export function admitsArrays(checker: TS.TypeChecker, type: TS.Type): boolean {
  const array = checker.getDeclaredTypeOfSymbol(checker.resolveName('Array', undefined, ts.SymbolFlags.Type, false)!);
  return unionMembers(type).some((member) =>
    unionMembers(constraintOf(checker, member)).some(
      (bound) =>
        hasFlag(bound, ts.TypeFlags.TypeParameter) ||
        (!checker.isArrayType(bound) && checker.isTypeAssignableTo(array, bound)),
    ),
  );
}

/**
 * Whether an array of items may turn out to be one item: `string[]` for the item `string | string[]`, or an empty one
 * under the options `isItem` and `empty: 'cell'`.
 */
export function mayCollapse({ checker }: Site, item: Part, rules: Rules): boolean {
  if (rules.part('isItem') && rules.value('empty') === 'cell') return true;
  const members = unionMembers(item.type);
  const entries = members.flatMap((type) => entryOf(checker, { type })?.type ?? []);
  return entries.some((entry) => members.some((member) => checker.isTypeAssignableTo(member, entry)));
}

/** The entries of a function with these parameters. `resultOf` is `undefined` for a form that it refuses. */
export function entriesOver(
  site: Site,
  declared: Declared,
  ladders: readonly Ladder[],
  resultOf: (form: Form<Rung>) => string | undefined,
  join: (results: readonly string[]) => string = union,
): Entry[] {
  const { exact, mixed } = mergeForms(ladders, resultOf);
  if (ladders.some(({ isOpen }) => isOpen)) exact.reverse();
  return [...exact, ...mixed].map(({ box, results }) => {
    const parameters = ladders.map(({ name, presence }, index) => parameterOver(name, presence, box[index]!));
    return entryFor(site, declared, withoutUnusedTail(parameters), join(results));
  });
}

/** A parameter that takes these rungs. Where `undefined` is among them it may be left out. */
function parameterOver(name: string, declared: Slot<Rung>['presence'], rungs: Form<Rung>): EntryParameter {
  const type = union(rungs.flatMap((rung) => rung?.type ?? []));
  const isGiven = declared === 'optional' && !rungs.includes(undefined);
  return { name, type, presence: isGiven ? 'required' : declared };
}

/** The parameters without the last ones that take nothing. */
export function withoutUnusedTail(parameters: readonly EntryParameter[]): readonly EntryParameter[] {
  const last = parameters.at(-1);
  const isUnused = last?.type === 'never' && last.presence !== 'required';
  return isUnused ? withoutUnusedTail(parameters.slice(0, -1)) : parameters;
}
