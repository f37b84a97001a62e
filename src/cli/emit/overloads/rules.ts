// Reads the rules of an annotation, and the options of a wrapper, from their types.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { hasFlag, unionMembers } from '../../declarations/types.js';
import { type Site, Unwritable } from '../site.js';
import { elementsOf, type Part, propertyOf } from '../types/part.js';

/** The value of a literal type. */
export type Setting = string | number | boolean;

/** The rules or options of one function. A rule that is not given is `undefined`. */
export interface Rules {
  part(name: string): Part | undefined;
  value(name: string): Setting | undefined;
  /** The positions that are not looped over. */
  whole: readonly Setting[];
}

/** Reads a type argument that holds rules. For `Elementwise` it may be the list of whole positions. */
export function readRules(site: Site, given: Part | undefined): Rules {
  const { checker } = site;
  if (given?.type.isTypeParameter()) throw notLiteral(site, 'the rules');
  const isList = given !== undefined && elementsOf(checker, given) !== undefined;
  const part = (name: string): Part | undefined => {
    const found = given && !isList ? propertyOf(checker, given, name) : undefined;
    return found && !hasFlag(found.type, ts.TypeFlags.Undefined) ? found : undefined;
  };
  const whole = isList ? given : part('whole');
  const positions = whole ? elementsOf(checker, whole) : [];
  if (!positions) throw notLiteral(site, 'whole');
  return {
    part,
    value(name) {
      const found = part(name);
      return found && valueOf(site, found, name);
    },
    whole: positions.map((position) => valueOf(site, position.part, 'whole')),
  };
}

/** The one value that a part stands for. */
export function valueOf(site: Site, part: Part, what: string): Setting {
  const [only, ...others] = unionMembers(part.type).map((type) => literalValue(site.checker, type));
  if (only === undefined || others.length > 0) throw notLiteral(site, what);
  return only;
}

/**
 * The ranks that a part gives to the parameter at an index; `undefined` if it allows any. It is one union for all, or a
 * list of them, whose last entry also stands for later parameters.
 */
export function ranksAt(site: Site, part: Part | undefined, index: number): number[] | undefined {
  const list = part && elementsOf(site.checker, part);
  const entry = list ? (list[index] ?? list.at(-1))?.part : part;
  if (!entry || hasFlag(entry.type, ts.TypeFlags.Number)) return undefined;
  const ranks = unionMembers(entry.type).map((type) => literalValue(site.checker, type));
  if (!ranks.every((rank) => typeof rank === 'number')) throw notLiteral(site, 'the ranks');
  return ranks.sort((one, other) => one - other);
}

/** Some lists of ranks without those above the highest to write; but no list is left empty, nor below another's lowest. */
export function withinRank<Ranks extends number[] | undefined>(site: Site, lists: readonly Ranks[]): Ranks[] {
  const highest = Math.max(site.rank, ...lists.map((ranks) => ranks?.[0] ?? 0));
  return lists.map((ranks) => ranks?.filter((rank) => rank <= highest) as Ranks);
}

function literalValue(checker: TS.TypeChecker, type: TS.Type): Setting | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  return hasFlag(type, ts.TypeFlags.BooleanLiteral) ? checker.typeToString(type) === 'true' : undefined;
}

function notLiteral(site: Site, what: string): Unwritable {
  return new Unwritable(site.scope, `a function without knowing ${what}`, `give ${what} as a literal type`);
}
