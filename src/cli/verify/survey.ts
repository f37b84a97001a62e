// Asks the compiler which items each parameter takes, and at which ranks. The other arguments are `any` meanwhile.
import { filled } from '../calls/call.js';
import { axisItem, type Item, NUMBER, record, sampleItem } from '../calls/items.js';
import { RANKS } from '../calls/shapes.js';
import type { Declarations } from '../declarations/declarations.js';
import type { Declared } from '../declarations/functions.js';
import { type Contents, contentsOf } from '../declarations/items-of-type.js';
import { type Parameter, parameterLists } from '../declarations/parameters.js';
import { shownType } from '../declarations/types.js';
import { compiles, type VerdictOn } from '../declarations/verdicts.js';
import type { Snapshot } from '../sandbox/snapshot.js';
import { arrayType, memberAccess } from '../source-text.js';
import type { Choice, Position } from './position.js';
import { checkSample, isReplaced, spellingsOf } from './sample-items.js';

/** A parameter, and what may be tried there. */
interface Candidate extends Contents {
  parameter: Parameter;
  /** The ways to write the sample's argument, the most exact first. */
  spellings: Item[];
}

/** Whether a call compiles that has these sources at these positions. */
type Accepts = (sources: ReadonlyMap<number, string>) => boolean;

const AXIS_NAME = /^(?:axis|dim|dimension)$/i;

/** Calls to compile, and what their verdicts say of each list of parameters that a function has. */
export interface Survey {
  questions: string[];
  read: (verdictOn: VerdictOn) => Position[][];
}

/** The survey of one function. */
export function surveyOf(fn: Declared, declarations: Declarations, sample?: readonly Snapshot[]): Survey {
  const lists = parameterLists(declarations.root.program.getTypeChecker(), fn.type).map((list) =>
    list.map((parameter, index): Candidate => {
      const contents = contentsOf(declarations.root, parameter.type);
      const given = sample?.[index];
      const spellings = given ? spellingsOf(sampleItem(fn.name, index, given), given, contents, declarations) : [];
      const { key } = parameter;
      const items = contents.items.map((item) =>
        key === undefined ? item : { ...record([[key, item]]), isGuess: false },
      );
      return { ...contents, items, parameter, spellings };
    }),
  );

  const read = (accepts: (call: string) => boolean): Position[][] =>
    lists.map((list) => {
      const acceptsHere: Accepts = (sources) => {
        const args = list.map((_, index) => sources.get(index) ?? 'null as any');
        return accepts(`${memberAccess('lib', fn.path)}(${args.join(', ')})`);
      };
      return list.map((candidate, index) => readPosition(candidate, index, list, acceptsHere, declarations));
    });

  // A first reading, in which everything is refused, collects the questions. So one program can answer them all.
  const questions: string[] = [];
  read((call) => {
    questions.push(call);
    return false;
  });
  return {
    questions,
    read(verdictOn) {
      const positions = read((call) => compiles(verdictOn(call)));
      if (sample) checkSample(fn.name, sample, positions);
      return positions;
    },
  };
}

function readPosition(
  { parameter, items, spellings, mayNest }: Candidate,
  index: number,
  list: readonly Candidate[],
  accepts: Accepts,
  { root }: Declarations,
): Position {
  const declared = `${parameter.name ?? 'argument'}: ${shownType({ ...root, type: parameter.type })}`;
  const choose = (item: Item, tried: readonly number[], places: readonly number[] = [index]): Choice[] => {
    const isTaken = (source: string): boolean => accepts(new Map(places.map((place) => [place, source])));
    const ranks = tried.filter((rank) => examplesOf(item, rank, parameter).some(isTaken));
    return ranks.length > 0 ? [{ item, ranks }] : [];
  };

  const ranks = mayNest || parameter.isAnnotated ? RANKS : [0];
  const [given] = spellings.flatMap((item) => choose(item, ranks));
  const fromType = items.flatMap((item) => choose(item, ranks));
  // A type that is computed from the first parameter shows nothing to make, but may well take the same numbers.
  const made = fromType.length > 0 || parameter.isAnnotated ? fromType : choose(NUMBER, RANKS, [0, index]);
  const choices = given ? [given, ...made.filter(({ item }) => !isReplaced(item, given.item))] : made;

  const mayBeAxis = !parameter.isAnnotated && index > 0 && items.includes(NUMBER);
  const isChecked = parameter.isAxis ?? (mayBeAxis && refusesFarAxis(list[0], index, accepts));
  const isOneNumber = choices.some(({ item, ranks }) => item.type === 'number' && String(ranks) === '0');
  const isNamed = isOneNumber && index > 0 && AXIS_NAME.test(parameter.name ?? '');
  if (!isChecked && !isNamed) return { choices, declared };
  const axes = (isChecked ? [0, 1, 2, -1] : [0, 1, 2]).map((axis) => ({ item: axisItem(axis), ranks: [0] }));
  const others = choices.filter(({ item }) => item.type !== 'number');
  return { choices: [...axes, ...others], declared, axis: isChecked ? 'checked' : 'unchecked' };
}

/** An argument of some rank. An annotation that takes a literal takes its plain type too, but another type may not. */
function examplesOf(item: Item, rank: number, { isAnnotated }: Parameter): string[] {
  const sources = filled([{ item, shape: Array<number>(rank).fill(2) }]).map(({ source }) => source);
  return rank === 0 ? sources : [`[] as ${arrayType(item.type, rank)}`, ...(isAnnotated ? [] : sources)];
}

/** Whether a parameter takes 0 but not 9, when the first argument is a vector or a matrix. */
function refusesFarAxis(first: Candidate | undefined, index: number, accepts: Accepts): boolean {
  return [...(first?.spellings ?? []), ...(first?.items.slice(0, 1) ?? [])].some((item) =>
    [1, 2].some((rank) => {
      const array = `[] as ${arrayType(item.type, rank)}`;
      const [near, far] = ['0', '9'].map((axis) => accepts(new Map([[0, array]]).set(index, axis)));
      return near && !far;
    }),
  );
}
