// Covers the forms that a function takes with few overloads. A form has one choice for each parameter, such as a rank.
// An overload has a set of choices for each, and so admits every combination of them: it is a box of forms.
import { distinct, product } from '../../lists.js';
import { MAX_COMBINED } from '../limits.js';
import { remembered } from '../remembered.js';

/** One thing that a parameter may be. Entries are sorted by their ranks. */
export interface Ranked {
  readonly rank: number;
}

/** The choices for one parameter, from the lowest rank. A rest parameter makes a choice for each of its values. */
export interface Slot<Choice extends Ranked> {
  readonly choices: readonly Choice[];
  readonly presence: 'required' | 'optional' | 'rest' | 'spread';
}

/** A choice for each argument, or `undefined` for one that is left out. */
export type Form<Choice> = readonly (Choice | undefined)[];

/** Some choices for each parameter. */
export type Box<Choice> = readonly (readonly (Choice | undefined)[])[];

/** A box, and the distinct results of its forms. */
export interface Merged<Choice> {
  box: Box<Choice>;
  results: string[];
}

/**
 * The boxes for a function whose `resultOf` is `undefined` for the forms that it refuses. First come the `exact` ones, in
 * which all forms have one result, from the lowest rank. The `mixed` ones are for arguments that are unions.
 */
export function mergeForms<Choice extends Ranked>(
  slots: readonly Slot<Choice>[],
  resultOf: (form: Form<Choice>) => string | undefined,
): { exact: Merged<Choice>[]; mixed: Merged<Choice>[] } {
  const whole: Box<Choice> = slots.map(({ choices, presence }) => [
    ...(presence === 'optional' || presence === 'rest' ? [undefined] : []),
    ...choices,
  ]);
  const hasRest = slots.at(-1)?.presence === 'rest';
  const canCombine = whole.filter((choices) => choices.length > 1).length <= MAX_COMBINED;

  const places = new Map(whole.flatMap((choices) => choices.map((choice, place) => [choice, place])));
  const formKey = (form: Form<Choice>): string => form.map((choice) => choice && places.get(choice)).join();
  const boxKey = (box: Box<Choice>): string => box.map((choices) => `[${formKey(choices)}]`).join('');

  // Two values of a rest parameter show whether its choices go together.
  const resultOfForm = remembered(resultOf, formKey);
  const resultsIn = remembered((box: Box<Choice>) => {
    const lists = hasRest ? [...box, ...box.slice(-1)] : box;
    return [...new Set((canCombine ? product(lists) : nearCorners(lists)).map(resultOfForm))];
  }, boxKey);
  const isAllowed = (box: Box<Choice>): boolean => !resultsIn(box).includes(undefined);
  const hasOneResult = (box: Box<Choice>): boolean => resultsIn(box).length === 1;

  // A rest parameter may always be empty, so it cannot be what makes a result an array.
  const leading = hasRest ? [...whole.slice(0, -1), [undefined]] : whole;
  const seeds = (canCombine ? product(leading) : evenForms(leading))
    .sort(byRank)
    .map((form) => form.map((choice) => [choice]))
    .filter(isAllowed);

  const exact: Box<Choice>[] = [];
  for (const seed of seeds) {
    if (!exact.some((box) => contains(box, seed))) exact.push(grow(seed, whole, 0, hasOneResult));
  }
  const grown = isAllowed(whole)
    ? [whole]
    : seeds.flatMap((seed) => whole.map((_, start) => grow(seed, whole, start, isAllowed)));
  const mixed = distinct(grown, boxKey)
    .filter((box) => !exact.some((other) => contains(other, box)))
    .sort((one, other) => resultsIn(one).length - resultsIn(other).length);

  const withResults = (box: Box<Choice>): Merged<Choice> => ({ box, results: resultsIn(box) as string[] });
  return { exact: exact.map(withResults), mixed: mixed.map(withResults) };
}

/** Adds to a box every choice with which it still fits, one parameter after another from `start`. */
function grow<Choice>(
  seed: Box<Choice>,
  whole: Box<Choice>,
  start: number,
  fits: (box: Box<Choice>) => boolean,
): Box<Choice> {
  let box = seed;
  for (const step of whole.keys()) {
    const index = (start + step) % whole.length;
    const all = whole[index]!;
    for (const added of all) {
      const held = box[index]!;
      if (held.includes(added)) continue;
      const choices = all.filter((choice) => choice === added || held.includes(choice));
      const larger = replaced(box, index, choices);
      if (fits(larger)) box = larger;
    }
  }
  return box;
}

function contains<Choice>(outer: Box<Choice>, inner: Box<Choice>): boolean {
  return inner.every((choices, index) => choices.every((choice) => outer[index]?.includes(choice)));
}

/** Lower ranks come first; among forms with one highest rank, those that have it early. */
function byRank(one: Form<Ranked>, other: Form<Ranked>): number {
  const weights = (form: Form<Ranked>): number[] => {
    const ranks = form.map((choice) => choice?.rank ?? -1);
    return [Math.max(-1, ...ranks), ...ranks.reverse()];
  };
  const [first, second] = [weights(one), weights(other)];
  return first.map((weight, index) => weight - second[index]!).find((difference) => difference !== 0) ?? 0;
}

/** For too many parameters to combine: the first alone takes each rank, and then all that can do. */
function evenForms<Choice extends Ranked>(whole: Box<Choice>): Form<Choice>[] {
  const lowest = whole.map(([choice]) => choice);
  const first = whole.findIndex((choices) => choices.length > 1);
  const ranks = new Set(whole.flat().map((choice) => choice?.rank));
  return [...ranks].flatMap((rank) => {
    const even = whole.map((choices) => choices.find((choice) => choice?.rank === rank) ?? choices[0]);
    return [replaced(lowest, first, even[first]), even];
  });
}

/**
 * For too many parameters to combine: the lowest and the highest form of a box, and those that differ from either in one
 * choice. Ranks that cannot go together meet in one of them.
 */
function nearCorners<Choice>(box: Box<Choice>): Form<Choice>[] {
  const corners = [box.map((choices) => choices[0]), box.map((choices) => choices.at(-1))];
  return corners.flatMap((corner) =>
    box.flatMap((choices, index) => choices.map((choice) => replaced(corner, index, choice))),
  );
}

function replaced<Item>(list: readonly Item[], index: number, item: Item): Item[] {
  return list.map((each, place) => (place === index ? item : each));
}
