// Compares a call with what rankwise's own loops make of simpler calls.
import type { Case } from '../calls/call.js';
import type { Snapshot } from '../sandbox/snapshot.js';
import type { Subject, Success } from './subject.js';
import { type Expected, isSound, matches } from './values.js';

/** A simpler call that is yet to be made. It gives nothing if it fails. */
export type Deferred = () => Promise<Snapshot | undefined>;

/** What a call should give: arrays around simpler calls, as `lift` or `reduceAlong` lays them out. */
export type Oracle = (call: Success) => Deferred | unknown[];

/**
 * Whether a case gives what an oracle makes of simpler calls. The first sound value decides, except on one vector of
 * three. If there is none, as for the variance of one number, it is enough that the oracle's is unsound in the same way.
 */
export async function agrees(subject: Subject, slots: Case, oracle: Oracle): Promise<boolean> {
  let isAlike = false;
  for await (const call of subject.returns(slots)) {
    const expected = await evaluated(oracle(call));
    isAlike = expected !== undefined && matches(call.value, expected);
    if (isSound(call.value)) break;
    if (expected !== undefined && !isAlike) break;
  }
  return isAlike && !(isThorough(slots) && (await differsForSomeElements(subject, slots, oracle)));
}

/** One vector of three is tried with every filling, since a filter may keep all of the usual elements. */
function isThorough(slots: Case): boolean {
  return slots.flatMap(({ shape }) => shape).join() === '3';
}

async function differsForSomeElements(subject: Subject, slots: Case, oracle: Oracle): Promise<boolean> {
  for await (const call of subject.returns(slots)) {
    if (!isSound(call.value)) continue;
    const expected = await evaluated(oracle(call));
    if (expected === undefined || !matches(call.value, expected)) return true;
  }
  return false;
}

/** Makes the calls, one at a time. One that fails spoils the whole. */
async function evaluated(nested: unknown): Promise<Expected | undefined> {
  if (!Array.isArray(nested)) return (nested as Deferred)();
  const values: Expected[] = [];
  for (const item of nested) {
    const value = await evaluated(item);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}
