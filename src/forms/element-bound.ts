import type { Bounded } from '../inference/bound.js';
import type { MaxItemDepth } from '../limits.js';
import type { ElementOf } from '../shape/element-of.js';
import type { ItemOptions, Option } from '../traits/item.js';

/** A bound on the elements of a `T` that can be found where `T` is arrays of a type parameter. */
export type ElementBound<T, Options extends ItemOptions | undefined> = [Option<Options, 'isItem'>] extends [undefined]
  ? BelowArrays<T>
  : unknown;

type BelowArrays<T, Depth extends unknown[] = []> = T extends readonly unknown[]
  ? Depth['length'] extends MaxItemDepth
    ? unknown
    : BelowArrays<T[number], [...Depth, 0]>
  : Bounded<ElementOf<T>, unknown>;
