import type { TypedArray } from 'type-fest';
import type { Shape } from '../core.js';
import type { MaxTypeDepth } from '../limits.js';
import type { IsRecursive, Open } from '../traits/open.js';
import type { MayBe } from '../traits/rows.js';
import type { Wrapper } from '../traits/wrappers.js';
import type { Prefixed } from './measure.js';
import type { OpenForm } from './outline.js';
import { firstLine, type Layout } from './read/layout.js';

/** Whether a layout's innermost arrays are empty, so that it may have more axes than it shows. */
export function hidesAxes(layout: Layout): boolean {
  return !layout.ragged && layout.shape.at(-1) === 0 && Array.isArray(firstLine(layout));
}

/** The shapes that a `T` shows where it {@link hidesAxes}. Typed arrays and views never do, nor does a wrapper. */
export type EmptyShapes<T, Options> = T extends Wrapper ? never : EmptyBelow<T, Options, []>;

type EmptyBelow<T, Options, Depth extends unknown[]> = T extends TypedArray
  ? never
  : T extends unknown
    ? EmptyRows<OpenForm<T, Options>, Options, Depth>
    : never;

// Where the rank is unknown, the declared shape covers these already.
type EmptyRows<Row, Options, Depth extends unknown[]> = Row extends unknown[]
  ? | (true extends MayBe<Row['length'], 0> ? [0] : never)
    | (true extends IsRecursive<Row> | (Depth['length'] extends MaxTypeDepth ? true : false)
        ? never
        : Prefixed<Exclude<Row['length'], 0>, EmptyBelow<Row[number], Options, [...Depth, 0]>>)
  : never;

/** The end of a message about a shape that may have been misread, because an empty array hid its rank. */
export const STATE_THE_RANK = 'asContainer(x, rank) gives an empty array its rank';

/** The message for an empty array that could be read in two ways. */
export type Ambiguous =
  'an empty array could be a cell or a batch; set the empty option, or use asScalar or asContainer';

/** Twin of {@link Ambiguous}. */
export const AMBIGUOUS: Ambiguous =
  'an empty array could be a cell or a batch; set the empty option, or use asScalar or asContainer';

/** The shape of an argument whose innermost arrays are empty, and which may therefore hide more axes. */
export interface Hiding<S = Shape> {
  readonly hiding: S;
}

/** A shape `S` that ends in 0, as {@link Hiding} if an array has that axis: a view states all of its own. */
export type EndsIn<Opened, S, Options> = Opened extends never[]
  ? Hiding<S>
  : Opened extends unknown[]
    ? EndsIn<Open<Opened[0], Options>, S, Options>
    : S;
