import { type Argument, filled } from '../calls/call.js';
import { ts } from '../compiler.js';
import { ruledAnnotation } from '../declarations/annotations.js';
import type { Declared } from '../declarations/functions.js';
import { hasFlag } from '../declarations/types.js';
import { compiles } from '../declarations/verdicts.js';
import { MAX_STOPS } from '../limits.js';
import { askForSample } from '../samples.js';
import { printable } from '../source-text.js';
import { adviceFor } from './advice.js';
import { described, type Finding, findingsOf, hasReturned } from './findings.js';
import type { Position } from './position.js';
import type { Trials } from './trials.js';

/** What was learnt of one function. It holds nothing of the compiler's, so that each program can be let go. */
export interface Result {
  name: string;
  path: readonly string[];
  status: 'true' | 'false' | 'unchecked';
  calls: number;
  findings: Finding[];
  /** What to do next, a line each. */
  notes: string[];
  /** The calls that returned, and those that the type refuses. */
  returned: Argument[][];
  refused: Argument[][];
}

/** The result for a function that only the declarations have. */
export function missingResult({ name, path }: Declared): Result {
  const notes = ['It is declared, but the module has no such function.'];
  return { name, path, status: 'unchecked', calls: 0, findings: [], notes, returned: [], refused: [] };
}

/** The result for a function that was tried. */
export function resultOf(fn: Declared, lists: readonly Position[][], trials: Trials, allowThrows: boolean): Result {
  const { name, path } = fn;
  const checksAxes = lists.flat().some(({ axis }) => axis === 'checked');
  const findings = findingsOf(printable(name), trials, checksAxes);

  const returned = trials.made.filter((trial) => hasReturned(trial) && compiles(trial.literal)).map(({ args }) => args);
  const isFalse = findings.some(({ kind }) => kind !== 'throws' || !allowThrows);
  const status = returned.length === 0 ? 'unchecked' : isFalse ? 'false' : 'true';
  const notes =
    status === 'unchecked'
      ? sampleRequest(name, lists, trials)
      : [
          ...adviceFor(ruledAnnotation(fn.type), findings, returned),
          ...untried(name, lists, trials),
          ...vacuous(trials),
        ];
  return {
    name,
    path,
    status,
    calls: trials.calls,
    findings,
    notes,
    returned,
    refused: trials.refused.map(({ args }) => args),
  };
}

/** Why no call returned, and the line that would mend it. */
function sampleRequest(name: string, lists: readonly Position[][], { made }: Trials): string[] {
  const thrown = made.find(({ outcome }) => outcome.kind === 'threw');
  const example = thrown && described(printable(name), thrown);
  const cause = made.length === 0 ? 'No arguments can be made from its type.' : 'No call returned.';
  return [example ? `${cause} ${example.call} threw ${example.got}` : cause, sampleFor(name, lists[0] ?? [])];
}

/** What was left out of a function that was otherwise checked. */
function untried(name: string, lists: readonly Position[][], { made, isCutShort }: Trials): string[] {
  if (isCutShort) return [`After ${MAX_STOPS} calls that stopped, the others were not made.`];
  const arities = new Set(made.filter(hasReturned).map(({ args }) => args.length));
  const isGuessed = ({ choices }: Position): boolean => choices.every(({ item }) => item.isGuess);
  const missed = lists.find((list) => !arities.has(list.length) && list.some(isGuessed));
  if (!missed) return [];
  const count = `${missed.length} ${missed.length === 1 ? 'argument' : 'arguments'}`;
  return [`No call with ${count} was checked.`, sampleFor(name, missed)];
}

function vacuous({ made }: Trials): string[] {
  const isOpen = made.every(({ literal }) => hasFlag(literal.type, ts.TypeFlags.Any | ts.TypeFlags.Unknown));
  return isOpen ? ['Its result is typed any or unknown, which every value belongs to.'] : [];
}

function sampleFor(name: string, list: readonly Position[]): string {
  const args = list.map(({ choices: [choice], declared }) =>
    choice && !choice.item.isGuess
      ? (filled([{ item: choice.item, shape: [] }])[0]?.source ?? '')
      : `/* ${declared.replaceAll('*/', '* /')} */`,
  );
  return askForSample(name, args);
}
