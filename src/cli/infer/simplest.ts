// Finds how many arguments a function takes, of what, and the simplest form in which it works.
import { caseOf } from '../calls/call.js';
import { type Item, NUMBER, TEXT } from '../calls/items.js';
import { type Form, formsOf } from '../calls/shapes.js';
import { MAX_INFER_ARITY } from '../limits.js';
import type { Subject, Success } from './subject.js';
import { hasText } from './values.js';
import { isIdentity, respondsTo, workingCall } from './working.js';

/** The simplest call that works. */
export interface Simplest extends Success {
  items: readonly Item[];
  form: Form;
  /** How many of the arguments must be given. */
  required: number;
  /** Whether its value was seen to depend on every argument. That of `isFinite` is not. */
  isResponsive: boolean;
}

/** The ranks among which a simplest form is sought. */
export const LOW_RANKS: readonly number[] = [0, 1, 2];

/** The simplest call of a function, if any works. */
export async function simplestCall(subject: Subject): Promise<Simplest | undefined> {
  const named = subject.parameterNames.length;
  const most = Math.min(MAX_INFER_ARITY, subject.isOpen ? Math.max(named, 2) : named);
  const arities = Array.from({ length: most }, (_, index) => index + 1);
  const lists = (arities: readonly number[]): (readonly Item[])[] =>
    subject.sample
      ? [subject.sample]
      : [NUMBER, TEXT].flatMap((item) => arities.map((arity) => Array(arity).fill(item)));

  // A loop over the `length` of a number gives 0, which looks sound. So a value that depends on the arguments is sought first.
  let identity: Simplest | undefined;
  for (const items of lists(arities)) {
    if (identity && items[0] !== identity.items[0]) break;
    const found = await simplestOf(subject, items, true);
    const whole = found && !subject.sample ? await withFurtherArguments(subject, found, most) : found;
    // A function of any number of arguments may give the first back if it is alone.
    const isAlone = subject.isOpen && whole?.items.length === 1;
    if (whole && !(isAlone && (await isIdentity(subject, caseOf(whole.items, [[3]]))))) return whole;
    identity ??= whole;
  }
  if (identity) return identity;

  for (const items of lists([...arities.slice(0, named).toReversed(), 0])) {
    const found = await simplestOf(subject, items, false);
    if (found) return found;
  }
  return undefined;
}

async function simplestOf(
  subject: Subject,
  items: readonly Item[],
  isResponsive: boolean,
): Promise<Simplest | undefined> {
  for (const form of formsOf(items.map(() => LOW_RANKS))) {
    const success = await workingCall(subject, items, form, isResponsive);
    if (success) return { ...success, items, form, required: items.length, isResponsive };
  }
  return undefined;
}

/** A call of a form that works at some equal lengths, and gives the kind of element that the simplest call does. */
export async function workingLike(subject: Subject, simplest: Simplest, form: Form): Promise<Success | undefined> {
  const success = await workingCall(subject, simplest.items.slice(0, form.length), form, simplest.isResponsive);
  return success && hasText(success.value) === hasText(simplest.value) ? success : undefined;
}

/** Adds each further scalar that changes the value. It is optional, unless without it the function does nothing. */
async function withFurtherArguments(subject: Subject, found: Simplest, most: number): Promise<Simplest> {
  const [item] = found.items;
  if (!item || found.items.length >= most) return found;
  for (const added of new Set([item, NUMBER])) {
    const slots = [...found.args, { item: added, shape: [] }];
    const success = await subject.success(slots);
    if (!success || !(await respondsTo(subject, slots, found.items.length))) continue;
    const required = (await isIdentity(subject, found.args)) ? slots.length : found.required;
    const longer = { ...found, ...success, items: [...found.items, added], form: [...found.form, 0], required };
    return withFurtherArguments(subject, longer, most);
  }
  return found;
}
