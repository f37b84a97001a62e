import { formatShape, type Shape } from '../../core.js';
import { fail } from '../../errors.js';
import { MAX_ELEMENTS, MAX_EMPTY_ARRAYS, MAX_EMPTY_TYPED_ARRAYS } from '../../limits.js';
import { gridLayout, type Layout } from './layout.js';

/** The options that bear on the size of a result. */
interface SizeOptions {
  readonly limit?: number | undefined;
  readonly into?: unknown;
}

/** Throws, before anything is allocated, if a result of this layout would be past the limit. Each item may be a cell. */
export function checkResultSize(
  { shape, size, emptyArrays, ragged }: Layout,
  { limit, into }: SizeOptions,
  cellShape: Shape = [],
): void {
  function refuse(most: number, parts: string): never {
    const subject = ragged ? 'the result' : `the result ${formatShape(shape)}`;
    fail('TOO_LARGE', `${subject} has over ${most} ${parts}; raise the limit option`);
  }
  // An empty result holds no cell, but its empty rows take room too; one of them is always allowed.
  const cells = shape.includes(0) ? 0 : size;
  const cell = gridLayout(undefined, cellShape);
  const most = limit ?? MAX_ELEMENTS;
  if (cells === 0 ? size > Math.max(most, 1) : cells * cell.size > most) refuse(most, 'elements');
  const mostEmpty = into ? MAX_EMPTY_TYPED_ARRAYS : MAX_EMPTY_ARRAYS;
  if (limit === undefined && emptyArrays + cells * cell.emptyArrays > mostEmpty) refuse(mostEmpty, 'empty arrays');
}

/** The same for an input that is to be copied. A `limit` may raise its cap, but a low one is meant for the result alone. */
export function checkCopySize(layout: Layout, limit: number | undefined): void {
  checkResultSize(layout, limit === undefined ? {} : { limit: Math.max(limit, MAX_ELEMENTS) });
}
