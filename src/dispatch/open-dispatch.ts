import { define, type PatternList, type RequirePatterns } from './method.js';
import type { ParametersFor } from './method-parameters.js';
import { dispatcher } from './selection/dispatcher.js';
import { emptyTable, withMethod } from './selection/table.js';

/**
 * A function of one declared signature, to which any module can add methods. {@link openDispatch} makes one.
 *
 * @category Dispatch
 *
 * @example
 * ```ts
 * const addDates = (show: OpenDispatched<[value: unknown], string>) => show.add([Date], (date) => date.toISOString());
 * addDates(openDispatch('show'))(new Date(0)); // => '1970-01-01T00:00:00.000Z'
 * ```
 */
export interface OpenDispatched<Args extends readonly unknown[], Result> {
  // Extra arguments would reach the patterns, so the trailing `never[]` stops `map` from passing them.
  (...args: number extends Args['length'] ? Args : [...Args, ...extra: never[]]): Result;

  /** Adds a method in place, instead of any with the same patterns, and returns this function. */
  add<const Patterns extends PatternList>(
    this: RequirePatterns<Patterns>,
    patterns: Patterns,
    fn: (...args: ParametersFor<Patterns, Args>) => Result,
  ): OpenDispatched<Args, Result>;
}

/**
 * Makes a function for plug-ins: `add` changes it in place, so calls inside the library that defined it see methods
 * from other modules. The compiler checks calls and results against the declared signature only.
 *
 * @signature `openDispatch<Args, Result>(name: string): OpenDispatched<Args, Result>`
 * @param name - What errors and stack traces call the function.
 * @returns A function with no methods. Its `add` gives it another.
 * @throws Nothing. The new function throws `NO_METHOD` or `AMBIGUOUS_METHOD`, and its `add` throws `INVALID_METHOD`.
 * @category Dispatch
 *
 * @example
 * ```ts
 * const show = openDispatch<[value: unknown], string>('show').add([anything], () => '?');
 * show.add([Number], (n) => n.toFixed(1));
 * show(2); // type: string => '2.0'
 * ```
 */
export function openDispatch<Args extends readonly unknown[] = unknown[], Result = unknown>(
  name: string,
): OpenDispatched<Args, Result> {
  const table = emptyTable();
  const open: unknown = Object.assign(dispatcher(name, table), {
    add(patterns: PatternList, fn: unknown): unknown {
      Object.assign(table, withMethod(table, define(name, patterns, fn)));
      return open;
    },
  });
  return open as OpenDispatched<Args, Result>;
}
