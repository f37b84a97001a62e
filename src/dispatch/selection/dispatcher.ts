// The first four arguments travel as named parameters, and `arguments` is only ever forwarded. That lets the engine
// make such a call without allocating.
import { type Definition, patternAt } from '../method.js';
import { classIndexOf } from '../patterns/classes.js';
import { missesOf, noMethod, tie } from './explain.js';
import { beats } from './method-order.js';
import { type Attempt, planFor, type Table } from './table.js';

/** Makes the function that calls the most specific method in `table`, as the table is at the time. */
export function dispatcher(name: string, table: Table): (...args: unknown[]) => unknown {
  // This front is kept small, so that the engine can inline it.
  function call(this: unknown, a: unknown, b: unknown): unknown {
    const count = arguments.length;
    if (count === 1) {
      const fn = table.singles[classIndexOf(a, table.classes)];
      if (fn) return Reflect.apply(fn, this, [a]);
    } else if (count === 2) {
      const fn = table.pairs[classIndexOf(a, table.classes)]?.[classIndexOf(b, table.classes)];
      if (fn) return Reflect.apply(fn, this, [a, b]);
    }
    return callByPlan.apply(this, arguments as never);
  }

  function callByPlan(this: unknown, a: unknown, b: unknown, c: unknown, d: unknown): unknown {
    const count = arguments.length;
    const { methods } = table;
    const all = count > 4 ? listArguments(...arguments) : undefined;
    // The first method that matches wins, unless one of its rivals matches too.
    const found = firstMatch(planFor(table, count, a, b), count, a, b, c, d, all);
    const isClear = found && (found.rivals.length === 0 || !firstMatch(found.rivals, count, a, b, c, d, all));
    const { fn } = isClear ? found.method : settle(name, methods, ...arguments);
    if (count === 1) return Reflect.apply(fn, this, [a]);
    if (count === 2) return Reflect.apply(fn, this, [a, b]);
    return fn.apply(this, arguments as never);
  }
  return Object.defineProperties(call, { name: { value: name }, length: { value: 0 } });
}

function listArguments(...args: unknown[]): unknown[] {
  return args;
}

/** The first attempt whose patterns accept the arguments. `all` lists them where there are more than four. */
function firstMatch(
  attempts: readonly Attempt[],
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
  all: readonly unknown[] | undefined,
): Attempt | undefined {
  for (let next = 0; next < attempts.length; next++) {
    const attempt = attempts[next]!;
    let index = attempt.from;
    while (index < count && patternAt(attempt.method, index)!.test(all ? all[index] : oneOfFour(index, a, b, c, d))) {
      index++;
    }
    if (index === count) return attempt;
  }
  return undefined;
}

function oneOfFour(index: number, a: unknown, b: unknown, c: unknown, d: unknown): unknown {
  if (index === 0) return a;
  if (index === 1) return b;
  return index === 2 ? c : d;
}

/** Finds the winner from first principles, for the calls that a plan does not settle, or throws. */
function settle(name: string, methods: readonly Definition[], ...args: unknown[]): Definition {
  const matching = methods.filter((method) => missesOf(method, args) === 0);
  if (matching.length === 0) throw noMethod(name, methods, args);
  const winner = matching.find((a) => matching.every((b) => a === b || beats(a, b)));
  if (winner) return winner;
  const unbeaten = matching.filter((a) => !matching.some((b) => beats(b, a)));
  throw tie(name, unbeaten, args);
}
