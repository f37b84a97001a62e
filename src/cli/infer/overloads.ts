// Plain overloads, for a function that no annotation fits.
import { caseOf, filled } from '../calls/call.js';
import { type Form, formsOf, RANKS, shapesOf } from '../calls/shapes.js';
import { typeText } from '../sandbox/snapshot-text.js';
import type { Snapshot } from '../sandbox/snapshot.js';
import { type Simplest, workingLike } from './simplest.js';
import type { Subject } from './subject.js';
import { argumentType, parameterList } from './type-text.js';

/** A call signature for each form that works, such as `(x: readonly number[]): number`. */
export async function overloadsFor(subject: Subject, simplest: Simplest, required: number): Promise<string[]> {
  const { items } = simplest;
  const overloads: string[] = [];
  for (const form of formsOf(items.map(() => RANKS))) {
    const values = (await workingLike(subject, simplest, form)) && (await valuesOf(subject, simplest, form));
    if (!values) continue;
    const types = items.map(({ type }, position) => argumentType(type, form.slice(position, position + 1)));
    overloads.push(`(${parameterList(subject.namesFor(items.length), types, required)}): ${typeText(values)}`);
  }
  return overloads;
}

/** All that a form gives. An overload cannot refuse a shape, so one that stops spoils the form. */
async function valuesOf(subject: Subject, { items }: Simplest, form: Form): Promise<Snapshot[] | undefined> {
  const values: Snapshot[] = [];
  for (const shapes of shapesOf(form)) {
    const slots = caseOf(items, shapes);
    const usual = await subject.call(filled(slots));
    if (usual.kind === 'stopped') return undefined;
    const value = (await subject.success(slots))?.value ?? (usual.kind === 'returned' ? usual.value : undefined);
    if (value) values.push(value);
  }
  return values;
}
