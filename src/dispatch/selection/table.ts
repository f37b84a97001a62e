import { type Definition, patternAt, takes } from '../method.js';
import { BUILT_IN_CLASSES, type Class, classIndexOf, inherits } from '../patterns/classes.js';
import type { Matcher } from '../patterns/matcher.js';
import { beats, isMethodAtOrBelow } from './method-order.js';

/** A function's methods, each before those that it beats, and the plans made from them so far. */
export interface Table {
  methods: readonly Definition[];
  /** The classes that the methods name for their first two arguments, each before those that it extends. */
  classes: readonly Class[];
  /** By the number of arguments and the class of the first, then by the class of the second. */
  plans: (readonly Attempt[])[][];
  /** The methods that the classes alone have settled: for one argument by its class, and for two by each in turn. */
  singles: (Definition['fn'] | undefined)[];
  pairs: ((Definition['fn'] | undefined)[] | undefined)[];
}

/** One method to try, for calls of one length whose first two arguments are of one class each. */
export interface Attempt {
  /** The first argument that its class does not already vouch for. */
  readonly from: number;
  readonly method: Definition;
  /** The later methods that could match too and would not lose. Usually there is none. */
  readonly rivals: readonly Attempt[];
}

/** A table without methods. */
export function emptyTable(): Table {
  return { methods: [], classes: BUILT_IN_CLASSES, plans: [], singles: [], pairs: [] };
}

/** A new table that has this method too, instead of any with the same patterns. */
export function withMethod(table: Table, added: Definition): Table {
  let { classes } = table;
  for (const index of [0, 1]) {
    const base = patternAt(added, index)?.base;
    if (base && !classes.includes(base)) classes = inserted(classes, base, inherits);
  }
  const kept = table.methods.filter((old) => !hasSamePatterns(old, added));
  return { methods: inserted(kept, added, beats), classes, plans: [], singles: [], pairs: [] };
}

function hasSamePatterns(a: Definition, b: Definition): boolean {
  return a.fixed.length === b.fixed.length && isMethodAtOrBelow(a, b) && isMethodAtOrBelow(b, a);
}

function inserted<Item>(list: readonly Item[], item: Item, precedes: (a: Item, b: Item) => boolean): Item[] {
  const place = list.findIndex((other) => precedes(item, other));
  return place < 0 ? [...list, item] : [...list.slice(0, place), item, ...list.slice(place)];
}

/** The methods to try, in order, for a call of `count` arguments that start with `a` and `b`. Each plan is made once. */
export function planFor(table: Table, count: number, a: unknown, b: unknown): readonly Attempt[] {
  const { methods, classes, plans, singles, pairs } = table;
  const first = count > 0 ? classIndexOf(a, classes) : 0;
  const second = count > 1 ? classIndexOf(b, classes) : 0;
  const bySecond = (plans[count * (classes.length + 1) + first] ??= []);
  if (bySecond[second]) return bySecond[second];

  const plan = makePlan(methods, count, [classes[first], classes[second]].slice(0, count));
  const [best] = plan;
  if (best?.from === count && best.rivals.length === 0) {
    if (count === 1) singles[first] = best.method.fn;
    if (count === 2) (pairs[first] ??= [])[second] = best.method.fn;
  }
  bySecond[second] = plan;
  return plan;
}

/** `leading` has the class of each of the first arguments, or `undefined` for one that is of none in the table. */
function makePlan(methods: readonly Definition[], count: number, leading: readonly (Class | undefined)[]): Attempt[] {
  const possible = methods.filter(
    (method) => takes(method, count) && leading.every((type, index) => mayMatch(patternAt(method, index)!, type)),
  );
  // From the last, because each attempt lists its rivals among the later ones.
  const attempts: Attempt[] = [];
  for (const method of possible.reverse()) {
    let from = 0;
    while (leading[from] && isBareClass(patternAt(method, from)!)) from++;
    const rivals = attempts.filter((later) => !beats(method, later.method));
    attempts.unshift({ from, method, rivals });
  }
  return attempts;
}

function mayMatch({ base }: Matcher, type: Class | undefined): boolean {
  return base === undefined || (type !== undefined && inherits(type, base));
}

function isBareClass({ base, source }: Matcher): boolean {
  return base !== undefined && base === source;
}
