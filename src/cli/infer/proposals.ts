import { formOf, squareCase } from '../calls/call.js';
import { elementwiseHypotheses } from './elementwise.js';
import { bestOf, formsIn, type Hypothesis } from './hypothesis.js';
import { overloadsFor } from './overloads.js';
import { reductionHypotheses } from './reduction.js';
import { signatureHypotheses } from './signatures.js';
import { type Simplest, simplestCall } from './simplest.js';
import type { Subject } from './subject.js';
import { isIdentity } from './working.js';

/** A type for a function: one annotation, or some call signatures. */
export type Proposal = { annotation: string } | { overloads: string[] };

/** The types that a function may have, the best first. Each is worked out only if those before it prove false. */
export async function* proposalsFor(subject: Subject): AsyncGenerator<Proposal, void> {
  const simplest = await simplestCall(subject);
  if (!simplest) return;
  // Whether an argument may be left out in every form is for `verify` to say.
  const requiredCounts = new Set([simplest.required, simplest.items.length]);

  const best = await bestHypothesis(subject, simplest);
  for (const annotation of new Set([...requiredCounts].flatMap((required) => best?.annotation(required) ?? []))) {
    yield { annotation };
  }
  for (const required of requiredCounts) {
    const overloads = await overloadsFor(subject, simplest, required);
    if (overloads.length > 0) yield { overloads };
  }
}

/** A signature is judged by shapes alone, so it is sought only if no loop explains the values for several arrays. */
async function bestHypothesis(subject: Subject, simplest: Simplest): Promise<Hypothesis | undefined> {
  const loops = [...elementwiseHypotheses(subject, simplest), ...(await reductionHypotheses(subject, simplest))];
  const byValues = await bestOf(loops);
  const takesMatrices = byValues?.cases.some((slots) => formOf(slots).every((rank) => rank > 1));
  if (takesMatrices) return byValues;
  const explained = byValues ? formsIn(byValues) : new Set();
  const addsForm = (signature: Hypothesis): boolean => [...formsIn(signature)].some((form) => !explained.has(form));
  const signatures = (await signatureHypotheses(subject, simplest)).filter(addsForm);
  const byShapes = await bestOf(signatures);
  if (!byShapes || (await onlyGivesBack(subject, simplest, byShapes))) return byValues;
  // Values win a tie: that a maximum picks a row of a matrix is true, but not what it is for. Nor is it for a transpose
  // to give a scalar or a vector back.
  const isOutdone = formsIn(byShapes).size > explained.size || (await isIdentity(subject, simplest.args));
  return isOutdone ? byShapes : byValues;
}

/** Whether a hypothesis leaves out the simplest form for one that comes back unchanged, as a matrix does from a filter. */
async function onlyGivesBack(subject: Subject, { items, form }: Simplest, hypothesis: Hypothesis): Promise<boolean> {
  if (formsIn(hypothesis).has(String(form))) return false;
  return isIdentity(subject, squareCase(items, formOf(hypothesis.cases[0] ?? []), 3));
}
