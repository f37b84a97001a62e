import { expect } from 'vitest';
import { drawModules } from './draw.js';
import { describeFaults, findFaults, type Subject } from './fuzz.js';

/** Asserts that the modules of a seed compile, publish and keep the promise. */
export async function expectNoFault(seed: number, count: number, subject: Subject): Promise<void> {
  const { faults, returned } = await findFaults(drawModules(seed, count, subject.flags), subject);
  expect(describeFaults(faults)).toBe('');
  // A module that throws has no value to check.
  expect(returned).toBeGreaterThan(0.8 * count);
}
