import { formatShape } from '../../core.js';
import { regularShape } from '../../shape/regular.js';

/** A value as messages show it: its kind, and its shape if it has one, but never its contents. */
export function describe(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  const kind = (Object.getPrototypeOf(value) as object | null)?.constructor?.name || 'object';
  const shape = regularShape(value, {});
  return shape !== undefined && shape.length > 0 ? `${kind} ${formatShape(shape)}` : kind;
}
