import type { IsUnion } from 'type-fest';
import type { CoreAxis } from '../algebra/signature/parse.js';
import type { ShapeMismatch } from '../errors.js';
import type { ElementOf } from '../shape/element-of.js';
import type { Measure, Prefixed } from '../shape/measure.js';
import type { SameForm } from '../shape/same-form.js';
import type { ItemOptions } from '../traits/item.js';
import type { Entry, IsMappable, MayBe } from '../traits/rows.js';
import type { VectorOf } from '../traits/shaped.js';

/** An argument whose loop axes are ragged: their nesting, and the shape of the cells below them. */
export interface RaggedLoop<Outer = unknown, Cell = unknown> {
  readonly outer: Outer;
  readonly cell: Cell;
}

/**
 * What only the rows of a ragged literal can tell: a mismatch if its cells are uneven, or a {@link RaggedLoop}. For any
 * other argument it is `undefined`. Twin of `toCells`.
 *
 * 1. Reduce the argument to its skeleton, nested tuples of 0.
 * 2. Descend until a part is no deeper than the core: that is a cell.
 * 3. Every path through every cell must have the core's rank, and the same lengths except along a `_`.
 */
export type RaggedCells<Argument, Core, Options extends ItemOptions | undefined> = [
  Measure<Argument, Options, 'declared'>,
  SameForm<Argument, 0, Options>,
] extends [ShapeMismatch, infer Skeleton]
  ? [IsFixed<Skeleton>, IsShallow<Paths<Skeleton>, Core>] extends [true, false]
    ? Judged<Split<Skeleton, Core>, Core>
    : undefined
  : undefined;

/** Whether a skeleton has one length for each row, and no empty row, which would hide its depth. */
type IsFixed<Skeleton> =
  true extends IsUnion<Skeleton>
    ? false
    : Skeleton extends unknown[]
      ? true extends MayBe<Skeleton['length'], 0>
        ? false
        : Skeleton extends [unknown, ...unknown[]]
          ? Entry<{ [Index in keyof Skeleton]: IsFixed<Skeleton[Index]> }>
          : IsFixed<Entry<Skeleton>>
      : true;

/** The lengths on the way to each leaf. */
type Paths<Skeleton> = Skeleton extends (infer Entry)[] ? Prefixed<Skeleton['length'], Paths<Entry>> : [];

// An argument with fewer axes than the core lacks `?` axes, or fails; the hull settles which.
type IsShallow<EachPath, Core> = true extends (EachPath extends unknown ? Covers<EachPath, Core> : never)
  ? false
  : true;

type Covers<Long, Short> = keyof Short extends keyof Long ? true : false;

type Split<Skeleton, Core> = [Skeleton, IsShallow<Paths<Skeleton>, [unknown, ...Extract<Core, unknown[]>]>] extends [
  infer Row extends unknown[],
  false,
]
  ? IsMappable<Row> extends true
    ? { [Index in keyof Row]: Split<Row[Index], Core> }
    : VectorOf<Split<Row[number], Core>, Row['length']>
  : { paths: Paths<Skeleton> };

type Judged<Outer, Core> = [ElementOf<Outer>] extends [{ paths: infer EachPath }]
  ? CellShape<EachPath, Core> extends infer Cell extends [] | [number, ...number[]]
    ? Measure<Outer, {}, 'declared'> extends ShapeMismatch
      ? RaggedLoop<Outer, Cell>
      : undefined
    : ShapeMismatch<'an argument has uneven cells; even the rows out, or use _'>
  : never;

type CellShape<EachPath, Core> = [EachPath] extends [{ [Axis in keyof Core]: number }]
  ? {
      [Axis in keyof Core]: true extends IsUnion<EachPath[Axis & keyof EachPath]>
        ? Core[Axis] extends CoreAxis<'_'>
          ? number
          : undefined
        : EachPath[Axis & keyof EachPath];
    }
  : undefined;
