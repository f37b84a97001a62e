// Tells a form that works from one in which JavaScript merely happens to give a value.
import { type Case, squareCase } from '../calls/call.js';
import type { Item } from '../calls/items.js';
import type { Form } from '../calls/shapes.js';
import { valueText } from '../sandbox/snapshot-text.js';
import { leavesOf, type Snapshot } from '../sandbox/snapshot.js';
import type { Subject, Success } from './subject.js';
import { isSound, matches, shapeOfValue } from './values.js';

/** A call of a form that gives a sound value at some equal lengths. That may also have to depend on each argument. */
export async function workingCall(
  subject: Subject,
  items: readonly Item[],
  form: Form,
  mustRespond: boolean,
): Promise<Success | undefined> {
  let previous: Success | undefined;
  for (const length of [3, 2, 4]) {
    const slots = squareCase(items, form, length);
    const success = await subject.success(slots);
    if (!success || leavesOf(success.value).length === 0) continue;
    const respondsToLength =
      form.length === 1 && previous !== undefined && differInElements(success.value, previous.value);
    if (!mustRespond || respondsToLength || (await respondsToAll(subject, slots))) return success;
    previous = success;
  }
  return undefined;
}

function differInElements(one: Snapshot, other: Snapshot): boolean {
  return shapeOfValue(one)?.join() === shapeOfValue(other)?.join() && !matches(one, other);
}

async function respondsToAll(subject: Subject, slots: Case): Promise<boolean> {
  for (const position of slots.keys()) if (!(await respondsTo(subject, slots, position))) return false;
  return true;
}

/** Whether some sound value changes when one argument does. A sample that cannot be varied is trusted. */
export async function respondsTo(subject: Subject, slots: Case, position: number): Promise<boolean> {
  const others = subject.fillings(slots).flatMap((args) => args[position] ?? []);
  if (new Set(others.map(({ source }) => source)).size === 1) return true;
  for await (const { args, value } of subject.returns(slots)) {
    for (const other of isSound(value) ? others : []) {
      const outcome = await subject.call(args.with(position, other));
      if (outcome.kind === 'stopped') break;
      if (outcome.kind === 'returned' && isSound(outcome.value) && !matches(outcome.value, value)) return true;
    }
  }
  return false;
}

/** Whether a function of one argument gives it back, whatever its elements. */
export async function isIdentity(subject: Subject, slots: Case): Promise<boolean> {
  let hasReturned = false;
  for await (const { args, value } of subject.returns(slots)) {
    if (valueText(value) !== args[0]?.source) return false;
    hasReturned = true;
  }
  return hasReturned && slots.length === 1;
}
