// Judges what a function gave, where there is no type to judge it by.
import type { Shape } from '../../index.js';
import { valueText } from '../sandbox/snapshot-text.js';
import { leavesOf, type Snapshot } from '../sandbox/snapshot.js';

/** What an oracle expects: arrays around the values of other calls. */
export type Expected = Snapshot | Expected[];

/** Sums in another order differ by about this much. */
const TOLERANCE = 1e-9;

/** Whether a value is free of what JavaScript makes of a wrong argument: `NaN`, `undefined`, or text among numbers. */
export function isSound(value: Snapshot): boolean {
  const leaves = leavesOf(value).flatMap((leaf) => (leaf.kind === 'primitive' ? [leaf.value] : []));
  const isSpoilt = (leaf: unknown): boolean => /NaN|undefined|\[object Object\]/.test(String(leaf));
  return !leaves.some(isSpoilt) && !(hasText(value) && leaves.some((leaf) => typeof leaf === 'number'));
}

/** What a promise holds, or any other value itself. */
export function awaited(value: Snapshot): Snapshot {
  return value.kind === 'promise' ? value.value : value;
}

/** Whether some element is a string. */
export function hasText(value: Snapshot): boolean {
  return leavesOf(value).some((leaf) => leaf.kind === 'primitive' && typeof leaf.value === 'string');
}

/** Whether a value is the expected one, but for rounding. */
export function matches(value: Snapshot, expected: Expected): boolean {
  if (Array.isArray(expected) || expected.kind === 'array') {
    const items = Array.isArray(expected) ? expected : expected.items;
    const isAsLong = value.kind === 'array' && value.items.length === items.length;
    return isAsLong && value.items.every((item, index) => matches(item, items[index] ?? []));
  }
  if (value.kind === 'promise' && expected.kind === 'promise') return matches(value.value, expected.value);
  const [one, other] = [value, expected].map((each) => (each.kind === 'primitive' ? each.value : undefined));
  const isNear =
    typeof one === 'number' && typeof other === 'number' && Math.abs(one - other) < TOLERANCE * (1 + Math.abs(other));
  return isNear || valueText(value) === valueText(expected);
}

/** The shape of a value, unless it is ragged. */
export function shapeOfValue(value: Snapshot): Shape | undefined {
  if (value.kind !== 'array') return [];
  const [first = [], ...others] = value.items.map(shapeOfValue).map((shape) => shape ?? null);
  return first && others.every((shape) => shape?.join() === first.join()) ? [value.length, ...first] : undefined;
}
