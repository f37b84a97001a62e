import { DispatchError, readable } from '../../errors.js';
import { MAX_NEAREST_METHODS } from '../../limits.js';
import { type Definition, patternAt, takes } from '../method.js';
import { both, namesOf, tupleOf } from '../patterns/combinators.js';
import { describe } from '../patterns/describe.js';
import type { Matcher } from '../patterns/matcher.js';
import { isAtOrBelow } from './specificity.js';

/** How many arguments a method refuses; taking a different number of them counts as one more. */
export function missesOf(method: Definition, args: readonly unknown[]): number {
  const refused = args.filter((arg, index) => !patternAt(method, index)?.test(arg));
  return refused.length + (takes(method, args.length) ? 0 : 1);
}

function listOf(methods: readonly Definition[]): string {
  return methods.map(({ patterns }) => `[${namesOf(patterns)}]`).join(', ') || 'none';
}

/** The error for a call that no method matches. */
export function noMethod(name: string, methods: readonly Definition[], args: readonly unknown[]): DispatchError {
  const nearest = [...methods].sort((a, b) => missesOf(a, args) - missesOf(b, args)).slice(0, MAX_NEAREST_METHODS);
  const message = `${name}(${args.map(describe).join(', ')}) has no method; nearest: ${listOf(nearest)}`;
  return new DispatchError('NO_METHOD', readable(`${message}; add one, or change the arguments`));
}

/** The error for a call that several methods match, none of them below the others. */
export function tie(name: string, tied: readonly Definition[], args: readonly unknown[]): DispatchError {
  const settling = args.map((arg, index) =>
    tied.map((method) => patternAt(method, index)!).reduce((a, b) => meet(a, b, arg)),
  );
  const message = `${name}(${args.map(describe).join(', ')}) is a tie between ${listOf(tied)}`;
  return new DispatchError('AMBIGUOUS_METHOD', readable(`${message}; add a method for [${namesOf(settling)}]`));
}

/** The simplest pattern that is at or below two which both matched `arg`. */
function meet(a: Matcher, b: Matcher, arg: unknown): Matcher {
  const simple = [a, b, tupleOf() as unknown as Matcher];
  const found = simple.find((pattern) => pattern.test(arg) && isAtOrBelow(pattern, a) && isAtOrBelow(pattern, b));
  return found ?? (both(a as never, b as never) as unknown as Matcher);
}
