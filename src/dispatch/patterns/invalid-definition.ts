import { DispatchError, readable } from '../../errors.js';
import { describe } from './describe.js';

/** Throws for a method or pattern that was written wrongly. */
export function rejectDefinition(value: unknown, wanted: string): never {
  throw new DispatchError('INVALID_METHOD', readable(`expected ${wanted}, got ${describe(value)}`));
}

/** Throws unless `value` is a function. */
export function checkCallback(value: unknown, role: string): void {
  if (typeof value !== 'function') rejectDefinition(value, `a function as ${role}`);
}
