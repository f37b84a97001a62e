// A guess at what a function does, and the test of it.
import { type Case, formOf } from '../calls/call.js';
import { sum } from '../lists.js';

/** An annotation that may describe a function. */
export interface Hypothesis {
  /** The calls that it admits, the simplest first. */
  cases: readonly Case[];
  /** Whether the function does what it says in one of them. */
  holdsFor: (slots: Case) => Promise<boolean>;
  /** The annotation as source, once it has held. So many parameters are required. */
  annotation(required: number): string;
}

/** The forms that a hypothesis admits, as text. */
export function formsIn({ cases }: Hypothesis): Set<string> {
  return new Set(cases.map((slots) => String(formOf(slots))));
}

/** Of some hypotheses, the one that holds and admits the most forms; then the simplest form; then the most calls. */
export async function bestOf(hypotheses: readonly Hypothesis[]): Promise<Hypothesis | undefined> {
  const counted = hypotheses.map((hypothesis) => ({
    hypothesis,
    forms: formsIn(hypothesis).size,
    axes: sum(formOf(hypothesis.cases[0] ?? [])),
    calls: hypothesis.cases.length,
  }));
  counted.sort((one, other) => other.forms - one.forms || one.axes - other.axes || other.calls - one.calls);

  // Hypotheses that judge in the same way share their failures, so that a refuted one costs no call.
  const failures: { by: Hypothesis['holdsFor']; slots: Case }[] = [];
  for (const { hypothesis } of counted) {
    const isRefuted = failures.some(({ by, slots }) => by === hypothesis.holdsFor && hypothesis.cases.includes(slots));
    if (isRefuted || hypothesis.cases.length === 0) continue;
    const slots = await firstFailure(hypothesis);
    if (!slots) return hypothesis;
    failures.push({ by: hypothesis.holdsFor, slots });
  }
  return undefined;
}

async function firstFailure({ cases, holdsFor }: Hypothesis): Promise<Case | undefined> {
  for (const slots of cases) if (!(await holdsFor(slots))) return slots;
  return undefined;
}
