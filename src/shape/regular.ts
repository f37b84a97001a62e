import type { IsUnion } from 'type-fest';
import type { Shape } from '../core.js';
import { ShapeError } from '../errors.js';
import type { Option } from '../inference/optional.js';
import type { MaxTypeDepth } from '../limits.js';
import type { ItemOptions } from '../traits/item-options.js';
import type { IsRecursive } from '../traits/open.js';
import type { Unwrapped } from '../traits/wrappers.js';
import type { Measure } from './measure.js';
import type { OpenForm } from './outline.js';
import { seenShape } from './read/layout.js';
import { createReader } from './read/reader.js';

/** Whether every `T` can be measured: it cannot be ragged and hides no one-shot iterator. Never `false` alone. */
export type IsRegular<T, Options, Depth extends unknown[] = []> = T extends unknown
  ? IsRegularOpened<OpenForm<T, Options>, T, Options, Depth>
  : never;

type IsRegularOpened<Opened, T, Options, Depth extends unknown[]> = Opened extends unknown[]
  ? true extends
      MayBeOneShot<Unwrapped<T>> | IsRecursive<Opened> | (Depth['length'] extends MaxTypeDepth ? true : false)
    ? boolean
    : IsRegular<Opened[number], Options, [...Depth, 0]> | RowsAgree<Opened, Options>
  : true;

type MayBeOneShot<T> = T extends { next: Function } ? true : Generator<never, never> extends T ? true : false;

// Declared shapes show that rows of one `Dim` agree; but under `isItem` an empty row may stand beside an item.
type RowsAgree<Row extends unknown[], Options> = Row['length'] extends 0 | 1
  ? true
  : [IsOneFixedShape<Measure<Row[number], Options, 'declared'>>, Option<Options, 'isItem'>] extends [true, false]
    ? true
    : IsOneFixedShape<Measure<Row[number], Options, 'observed'>>;

type IsOneFixedShape<Shapes> = [IsUnion<Shapes>, Shapes] extends [false, infer S extends Shape]
  ? number extends S[number]
    ? boolean
    : true
  : boolean;

/** The shape of a value, or `undefined` if it cannot be measured or, before the end, shows a rank other than `wantedRank`. */
export function regularShape(value: unknown, options: ItemOptions, wantedRank?: number): Shape | undefined {
  const layout = unlessRefused(() => createReader(options, { mode: 'guarding', wantedRank })(value, 'the value'));
  return layout && !layout.ragged ? seenShape(layout) : undefined;
}

/** The result of `action`, or `undefined` if it throws a `ShapeError`. */
export function unlessRefused<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof ShapeError) return undefined;
    throw error;
  }
}
