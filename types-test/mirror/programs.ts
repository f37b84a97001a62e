import type { FlagSet } from '../support/flags.js';
import { type Call, calls } from './calls.js';
import { diceFor } from './dice.js';
import { Draft } from './draft.js';

/** One generated call. */
export interface Program {
  /** The public function that it tries. */
  name: string;
  call: Call;
  draft: Draft;
  /** One line of TypeScript that leaves the call's value in `result`. */
  source: string;
}

/** Draws programs that take the ways to call the named functions in turn. */
export function drawPrograms(seed: number, count: number, names: readonly string[] = Object.keys(calls)): Program[] {
  const turns = names.flatMap((name) => calls[name].map((call) => ({ name, call })));
  return diceFor(seed, count).map((dice, index) => {
    const { name, call } = turns[index % turns.length];
    const draft = new Draft(dice, dice.pick(['literal', 'literal', 'declared', 'declared', 'declared', 'generic']));
    return { name, call, draft, source: draft.statements(call.write(draft), call.isAsync) };
  });
}

/**
 * Whether a program keeps clear of what the compiler itself cannot follow under these flags. Without `strictNullChecks`
 * it loses `null` and `undefined`, and takes the entries of `new Set([])` for `any`. Under `exactOptionalPropertyTypes`
 * it takes a hole for an optional entry.
 */
export function suitsFlags({ source }: Program, flags: FlagSet): boolean {
  const hasHole = /[[ ],/.test(source);
  if (flags === 'loose') return !hasHole && !/\b(?:null|undefined)\b|\(\[+\]|\)\?/.test(source);
  return flags === 'strict' || !hasHole;
}
