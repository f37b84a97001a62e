import { formatShape } from '../core.js';
import { regularShape } from '../shape/regular.js';

/** A value as messages show it: its kind, and its shape if it has one, but never its contents. */
export function describe(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  const kind = (Object.getPrototypeOf(value) as object | null)?.constructor?.name || 'object';
  const shape = regularShape(value, undefined);
  return shape?.length ? `${kind} ${formatShape(shape)}` : kind;
}
