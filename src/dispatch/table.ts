import { missesOf, noMethod, tie } from './explain.js';
import type { Matcher } from './matcher.js';
import { beats, type Definition, isMethodAtOrBelow, patternAt, takes } from './method.js';
import { BUILT_IN_SORTS, type Class, inherits, sortIndexOf } from './sort.js';

/** A function's methods, each before those that it beats, and the plans made from them so far. */
export interface Table {
  methods: readonly Definition[];
  sorts: readonly Class[];
  /** By the number of arguments and the sort of the first, then by the sort of the second. */
  plans: (readonly Step[])[][];
}

/** One method to try, for calls of one length whose first two arguments are of one sort each. */
interface Step {
  /** The first argument that its sort does not already vouch for. */
  readonly from: number;
  readonly method: Definition;
  /** The later methods that could match too and would not lose. Usually there is none. */
  readonly rivals: readonly Step[];
}

/** A table without methods. */
export function emptyTable(): Table {
  return { methods: [], sorts: BUILT_IN_SORTS, plans: [] };
}

/** A new table that has this method too, instead of any with the same patterns. */
export function withMethod({ methods, sorts }: Table, added: Definition): Table {
  const isSame = (old: Definition): boolean =>
    old.fixed.length === added.fixed.length && isMethodAtOrBelow(old, added) && isMethodAtOrBelow(added, old);
  for (const index of [0, 1]) {
    const base = patternAt(added, index)?.base;
    if (base && !sorts.includes(base)) sorts = inserted(sorts, base, inherits);
  }
  const kept = methods.filter((old) => !isSame(old));
  return { methods: inserted(kept, added, beats), sorts, plans: [] };
}

function inserted<Item>(list: readonly Item[], item: Item, precedes: (a: Item, b: Item) => boolean): Item[] {
  const place = list.findIndex((other) => precedes(item, other));
  return place < 0 ? [...list, item] : [...list.slice(0, place), item, ...list.slice(place)];
}

function isJustItsBase({ base, source }: Matcher): unknown {
  return base && base === source;
}

/** The methods that may match a call of this length whose first arguments are of these sorts, in order. */
function plan(methods: readonly Definition[], count: number, sorts: readonly (Class | undefined)[]): Step[] {
  return methods.reduceRight<Step[]>((later, method) => {
    const admits = (sort: Class | undefined, index: number): unknown => {
      const { base } = patternAt(method, index)!;
      return !base || (sort && inherits(sort, base));
    };
    if (!takes(method, count) || !sorts.every(admits)) return later;
    let from = 0;
    while (sorts[from] && isJustItsBase(patternAt(method, from)!)) from++;
    return [{ from, method, rivals: later.filter((step) => !beats(method, step.method)) }, ...later];
  }, []);
}

/** Finds the winner from first principles, for the calls that a plan does not settle, or throws. */
function settle(name: string, methods: readonly Definition[], ...args: unknown[]): Definition {
  const matching = methods.filter((method) => missesOf(method, args) === 0);
  if (matching.length === 0) throw noMethod(name, methods, args);
  const winner = matching.find((a) => matching.every((b) => a === b || beats(a, b)));
  if (winner) return winner;
  throw tie(
    name,
    matching.filter((a) => !matching.some((b) => beats(b, a))),
    args,
  );
}

/** Makes the function that calls the most specific method in `table`, as the table is at the time. */
export function dispatcher(name: string, table: Table): (...args: unknown[]) => unknown {
  // Named parameters, and an `arguments` that is only ever forwarded, let the engine make a call without allocating.
  function call(this: unknown, a: unknown, b: unknown, c: unknown, d: unknown, ...more: unknown[]): unknown {
    const count = arguments.length;
    const { methods, sorts, plans } = table;
    const first = count > 0 ? sortIndexOf(a, sorts) : 0;
    const second = count > 1 ? sortIndexOf(b, sorts) : 0;
    const row = (plans[count * (sorts.length + 1) + first] ??= []);
    let steps = (row[second] ??= plan(methods, count, [sorts[first], sorts[second]].slice(0, count)));
    let winner: Definition | undefined;
    // The first method that matches wins, unless one of its rivals matches too.
    for (let next = 0; next < steps.length;) {
      const { method, from, rivals } = steps[next++]!;
      let at = from;
      while (
        at < count &&
        patternAt(method, at)!.test(at < 2 ? (at < 1 ? a : b) : at < 3 ? c : at < 4 ? d : more[at - 4])
      )
        at++;
      if (at < count) continue;
      winner = winner ? undefined : method;
      if (!winner) break;
      steps = rivals;
      next = 0;
    }
    const { fn } = winner ?? settle(name, methods, ...arguments);
    return count === 1 ? fn.call(this, a) : count === 2 ? fn.call(this, a, b) : fn.apply(this, arguments as never);
  }
  return Object.defineProperties(call, { name: { value: name }, length: { value: 0 } });
}
