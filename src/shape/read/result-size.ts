import { formatShape } from '../../core.js';
import { fail } from '../../errors.js';
import { MAX_ELEMENTS } from '../../limits.js';
import type { ItemOptions } from '../../traits/item-options.js';
import type { Layout } from './layout.js';

/** Throws, before anything is allocated, if a result of this layout would be past the limit. */
export function checkResultSize(
  { shape, size, ragged }: Layout,
  { limit = MAX_ELEMENTS }: ItemOptions,
  cellSize: number = 1,
): void {
  // An empty result holds no cell, but its empty rows take room too; one of them is always allowed.
  const isTooLarge = shape.includes(0) ? size > Math.max(limit, 1) : size * cellSize > limit;
  if (!isTooLarge) return;
  const subject = ragged ? 'the result' : `the result ${formatShape(shape)}`;
  fail('TOO_LARGE', `${subject} has over ${limit} elements; raise the limit option`);
}
