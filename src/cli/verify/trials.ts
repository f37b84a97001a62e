// Makes the planned calls that compile, and judges each value.
import { type Argument, formOf, literalCall, plainCall, plainTypes } from '../calls/call.js';
import { hasLiteralType } from '../calls/items.js';
import { belongs } from '../declarations/belongs.js';
import type { Declarations } from '../declarations/declarations.js';
import { compiles, type Verdict, type VerdictOn } from '../declarations/verdicts.js';
import { MAX_STOPS } from '../limits.js';
import type { Outcome } from '../sandbox/protocol.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import { memberAccess } from '../source-text.js';
import { Caller } from './caller.js';

/** A call, with the compiler's verdicts on it as it is written and on its plain twin. */
export interface Compiled {
  args: Argument[];
  literal: Verdict;
  plain: Verdict;
}

/** A call that was made. */
export interface Trial extends Compiled {
  outcome: Outcome;
}

/** What came of trying a function. */
export interface Trials {
  made: Trial[];
  /** The calls that do not compile. They are not made. */
  refused: Compiled[];
  /** How often the function was called. */
  calls: number;
  /** Whether it stopped so often that the other calls were left out. */
  isCutShort: boolean;
}

/** The source of both twins of a call. Without its elements, one plain twin serves every shape. */
export function twinsOf(path: readonly string[], args: readonly Argument[]): [literal: string, plain: string] {
  const callee = memberAccess('lib', path);
  return [literalCall(callee, args), plainCall(callee, args, (type) => `samples as ${type}`)];
}

/** A call, with the verdicts on its twins. */
export function withVerdicts(path: readonly string[], args: Argument[], verdictOn: VerdictOn): Compiled {
  const [literal, plain] = twinsOf(path, args);
  return { args, literal: verdictOn(literal), plain: verdictOn(plain) };
}

/** Makes each call that compiles. */
export async function runTrials(
  path: readonly string[],
  planned: readonly Compiled[],
  declarations: Declarations,
  sandbox: Sandbox,
): Promise<Trials> {
  const caller = new Caller(sandbox, path);
  const stoppedForms = new Set<string>();
  const made: Trial[] = [];
  const doubtful: Trial[] = [];
  for (const compiled of planned.filter(({ literal }) => compiles(literal))) {
    const form = String(formOf(compiled.args));
    if (stoppedForms.size === MAX_STOPS || stoppedForms.has(form)) continue;
    const isOfItsType = (outcome: Outcome): boolean => !falseTwin({ ...compiled, outcome });
    const trial = { ...compiled, ...(await caller.attempt(compiled.args, isOfItsType)) };
    if (trial.outcome.kind === 'stopped') stoppedForms.add(form);
    (trial.args !== compiled.args && falseTwin(trial) ? doubtful : made).push(trial);
  }

  // A type may depend on the elements, so a call with other elements is compiled anew before it is called false.
  if (doubtful.length > 0) {
    const verdictOn = declarations.judge(doubtful.flatMap(({ args }) => twinsOf(path, args)));
    made.push(...doubtful.map(({ args, outcome }) => ({ ...withVerdicts(path, args, verdictOn), outcome })));
  }
  const refused = planned.filter(({ literal }) => !compiles(literal));
  return { made, refused, calls: caller.calls, isCutShort: stoppedForms.size === MAX_STOPS };
}

/** Which twin of a call has a type that its value does not belong to, if either has. */
export function falseTwin({ args, literal, plain, outcome }: Trial): 'literal' | 'plain' | undefined {
  if (outcome.kind !== 'returned') return undefined;
  if (compiles(literal) && !belongs(outcome.value, literal, echoesOf(args))) return 'literal';
  const types = plainTypes(args);
  const stillLiteral = args.filter((_, position) => types[position] === undefined);
  return compiles(plain) && !belongs(outcome.value, plain, echoesOf(stillLiteral)) ? 'plain' : undefined;
}

/** The primitives in some arguments, whose literal types a generic function may hand on to its result. */
function echoesOf(args: readonly Argument[]): Set<unknown> {
  const values = new Set(args.filter(({ item }) => !hasLiteralType(item)).map(({ value }) => value));
  for (const value of values)
    if (typeof value === 'object') for (const inner of Object.values(value ?? {})) values.add(inner);
  return values;
}
