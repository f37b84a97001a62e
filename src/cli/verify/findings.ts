// Draws the findings from the calls that were made.
import { type Case, formOf, literalCall, plainCall } from '../calls/call.js';
import { compiles } from '../declarations/verdicts.js';
import { RANKS } from '../calls/shapes.js';
import { shownType } from '../declarations/types.js';
import { groupBy } from '../lists.js';
import { valueText } from '../sandbox/snapshot-text.js';
import { withoutGaps } from '../sandbox/snapshot.js';
import { caseSize } from './plan.js';
import { falseTwin, type Trial, type Trials } from './trials.js';

/** One way in which a type is false. It stands for every call of its form that fails in that way. */
export interface Finding {
  kind: 'type' | 'throws' | 'stops';
  /** The smallest such call, its type, and what came of it. */
  call: string;
  type: string;
  got: string;
  /** Every such call. */
  cases: Case[];
}

/** The findings for a function. `checksAxes` says that its type refuses an axis that the array lacks. */
export function findingsOf(name: string, trials: Trials, checksAxes: boolean): Finding[] {
  const { made } = trials;
  const isByShape = checksAxes || checksLengths(trials);
  const faults: [Finding['kind'], Trial[]][] = [
    ['type', made.filter((trial) => falseTwin(trial) && (isByShape || !ranPastAnEnd(trial, made)))],
    ['throws', alwaysThrowing(made, isByShape)],
    ['stops', made.filter(({ outcome }) => outcome.kind === 'stopped')],
  ];
  return faults.flatMap(([kind, faulty]) =>
    groupBy(faulty.toSorted(bySize), ({ args }) => String(formOf(args))).map((group) => ({
      kind,
      ...described(name, group[0]),
      cases: group.map(({ args }) => args),
    })),
  );
}

/** The smallest first. An empty array comes last: it would make a general fault look like a special one. */
function bySize(one: Trial, other: Trial): number {
  const isEmpty = ({ args }: Trial): number => Number(args.some(({ shape }) => shape.includes(0)));
  return isEmpty(one) - isEmpty(other) || caseSize(one.args) - caseSize(other.args);
}

/** A call as a report shows it. */
export function described(name: string, trial: Trial): Pick<Finding, 'call' | 'type' | 'got'> {
  const { args, outcome } = trial;
  const twin = falseTwin(trial) ?? 'literal';
  return {
    call: twin === 'plain' ? plainCall(name, args) : literalCall(name, args),
    type: shownType(trial[twin]),
    got:
      outcome.kind === 'returned'
        ? valueText(outcome.value)
        : outcome.kind === 'threw'
          ? outcome.error
          : outcome.reason,
  };
}

/** Whether a type tells shapes of one form apart: it refuses some, or gives their lengths. */
function checksLengths({ made, refused }: Trials): boolean {
  const givesLengths = ({ literal, plain }: Trial): boolean => {
    const checker = literal.program.getTypeChecker();
    const isTuple = (type: typeof literal.type): boolean => checker.isTupleType(checker.getAwaitedType(type) ?? type);
    return compiles(plain) && isTuple(literal.type) && !isTuple(plain.type);
  };
  return refused.some(({ plain }) => compiles(plain)) || made.some(givesLengths);
}

/**
 * Whether a call is false only by the `undefined` that comes of reading past the end of the shorter of two arrays, while
 * its form is true of others. That is how a function that checks no lengths fails, where another would throw.
 */
function ranPastAnEnd(trial: Trial, made: readonly Trial[]): boolean {
  const { args, outcome } = trial;
  const lastLengths = (axis: number): Set<number> => new Set(args.flatMap(({ shape }) => shape.at(-axis) ?? []));
  if (outcome.kind !== 'returned' || !RANKS.slice(1).some((axis) => lastLengths(axis).size > 1)) return false;
  const isAlike = (other: Trial): boolean => String(formOf(other.args)) === String(formOf(args));
  return (
    !falseTwin({ ...trial, outcome: { kind: 'returned', value: withoutGaps(outcome.value) } }) &&
    made.some((other) => isAlike(other) && hasReturned(other) && !falseTwin(other))
  );
}

/** The calls of each form, or else of each shape and axis, in which nothing returned, whatever the elements. */
function alwaysThrowing(made: readonly Trial[], isByShape: boolean): Trial[] {
  if (!made.some(hasReturned)) return [];
  const keyOf = ({ args }: Trial): string =>
    JSON.stringify(isByShape ? args.map(({ shape, item }) => [shape, item.axis]) : formOf(args));
  const refusedGuess = refusedGuesses(made);
  return groupBy(made, keyOf)
    .filter((group) => group.every(({ outcome }) => outcome.kind === 'threw'))
    .flatMap((group) => group.filter((trial) => !refusedGuess.includes(trial)));
}

/** The calls with a made-up text or record that no call took. They say nothing of a form: a sample is needed. */
function refusedGuesses(made: readonly Trial[]): Trial[] {
  const guessesIn = ({ args }: Trial): string[] =>
    args.flatMap(({ item }, position) => (item.isGuess ? [`${position} ${item.type}`] : []));
  const taken = new Set(made.filter(hasReturned).flatMap(guessesIn));
  return made.filter((trial) => guessesIn(trial).some((guess) => !taken.has(guess)));
}

/** Whether a call gave a value. */
export function hasReturned({ outcome }: Trial): boolean {
  return outcome.kind === 'returned';
}
