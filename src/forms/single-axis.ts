import type { Leaf } from '../traits/open.js';
import type { IsMappable } from '../traits/rows.js';
import type { View } from '../traits/view.js';

/** Of what `Open` gives, the items that have no axis: a leaf, or the element of a view of rank 0. */
export type WithoutAxes<Opened> =
  Opened extends Leaf<infer Item>
    ? Item
    : Opened extends View<infer Element, infer S>
      ? 0 extends S['length']
        ? Element
        : never
      : never;

/** An array type made read-only, with its length kept. */
export type ReadonlyAxis<Row extends readonly unknown[]> =
  IsMappable<Row> extends true ? Readonly<Row> : readonly Row[number][] & Pick<Row, 'length'>;
