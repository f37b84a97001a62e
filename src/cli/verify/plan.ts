// Chooses the calls that a function is tried with.
import { type Case, caseOf } from '../calls/call.js';
import { itemKey } from '../calls/items.js';
import { formsOf, shapesOf, sizeOf } from '../calls/shapes.js';
import { MAX_CASES } from '../limits.js';
import { distinct, interleave, product, sum } from '../lists.js';
import type { Choice, Position } from './position.js';

/** The shapes at which a form is tried again with other items. */
const SHAPES_FOR_OTHER_ITEMS = 2;

/** The cases to try, the simplest first. Past the cap, whole forms are left out, so that each is judged on all its shapes. */
export function planCases(lists: readonly Position[][], withEmpty: boolean): Case[] {
  const seen = new Set<string>();
  const groupsOf = (choices: readonly Choice[], isMain: boolean, list: readonly Position[]): Case[][] =>
    formsOf(choices.map(({ ranks }) => ranks)).flatMap((form) => {
      const items = choices.map(({ item }) => item);
      // Where the type does not refuse an axis that the array lacks, such a call is the caller's mistake.
      const lacksAxis = items.some(
        ({ axis = -1 }, index) => list[index]?.axis === 'unchecked' && axis >= (form[0] ?? 0),
      );
      if (lacksAxis) return [];
      const key = JSON.stringify([form, items.map(({ axis }) => axis)]);
      const shapes = shapesOf(form, withEmpty).slice(0, isMain || !seen.has(key) ? undefined : SHAPES_FOR_OTHER_ITEMS);
      seen.add(key);
      return [shapes.map((each) => caseOf(items, each))];
    });

  const usable = lists.filter((list) => list.every(({ choices }) => choices.length > 0));
  const groups = usable.map((list) =>
    combinations(list).flatMap((choices, index) => groupsOf(choices, index === 0, list)),
  );

  const cases = new Map<string, Case>();
  for (const group of interleave(groups)) {
    if (cases.size + group.length > MAX_CASES) break;
    for (const slots of group) cases.set(caseKey(slots), slots);
  }
  return [...cases.values()].sort(bySimplicity);
}

/** The first choice everywhere; then each other one, alone and wherever its type is taken. All go with every axis. */
function combinations(list: readonly Position[]): Choice[][] {
  const mains = list.map(({ choices }) => choices.filter(({ item }, index) => index === 0 || item.axis !== undefined));
  const others = list.flatMap(({ choices }, index) =>
    choices
      .filter((choice) => !mains[index]?.includes(choice))
      .flatMap((choice) => {
        const everywhere = list.map((position, each) => {
          const alike = position.choices.filter(({ item }) => itemKey(item) === itemKey(choice.item));
          return alike.length > 0 ? alike : (mains[each] ?? []);
        });
        return [everywhere, mains.with(index, [choice])];
      }),
  );
  return distinct([mains, ...others].flatMap(product), (choices) => choices.map(({ item }) => itemKey(item)).join());
}

function caseKey(slots: Case): string {
  return JSON.stringify(slots.map(({ item, shape }) => [itemKey(item), shape]));
}

/** Fewer arguments first, then lower ranks. */
function bySimplicity(one: Case, other: Case): number {
  const rank = (slots: Case): number => sum(slots.map(({ shape }) => shape.length));
  return one.length - other.length || rank(one) - rank(other);
}

/** The number of elements in a case. */
export function caseSize(slots: Case): number {
  return sum(slots.map(({ shape }) => sizeOf(shape)));
}
