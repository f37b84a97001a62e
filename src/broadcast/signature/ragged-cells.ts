import type { IsUnion } from 'type-fest';
import type { ApplySignature } from '../../algebra/signature/bind.js';
import type { CoreAxis, Signature } from '../../algebra/signature/parsed-signature.js';
import type { IsUnionNow } from '../../compiler/now.js';
import type { Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { MaxTypeDepth } from '../../limits.js';
import type { ItemsIn } from '../../shape/element-of.js';
import type { Measure, Prefixed } from '../../shape/measure.js';
import type { OpenForm } from '../../shape/outline.js';
import type { PackedForm } from '../../shape/same-form.js';
import type { Entry, IsMappable, MayBe } from '../../traits/rows.js';
import type { Shaped, VectorOf } from '../../traits/shaped.js';
import type { View } from '../../traits/view.js';
import type { UpToCore } from './empty.js';

/** An argument whose loop axes are ragged: their nesting, and the shape of the cells below them. */
export interface RaggedLoop<Outer = unknown, Cell = unknown> {
  readonly outer: Outer;
  readonly cell: Cell;
}

/**
 * What a ragged literal is under a core: a shape if only its cells are ragged, a {@link RaggedLoop}, or a mismatch.
 * For any other argument it is `false`. Twin of `toCells`.
 *
 * 1. Reduce the argument to its skeleton, nested tuples of 0.
 * 2. Descend until a part is no deeper than the core: that is a cell.
 * 3. The paths through all the cells must have the core's rank, and the same lengths except along a `_`.
 */
export type RaggedCells<Argument, Core, Options> =
  Measure<Argument, Options, 'declared'> extends infer _ extends ShapeMismatch
    ? [IsFixed<Argument, Options>, PackedForm<Argument, 0, Options, false>] extends [true, infer Skeleton]
      ? LoopAxes<Skeleton, Core> extends unknown[]
        ? CheckedCells<Split<Skeleton, Core>, Core>
        : false
      : false
    : false;

/** Whether every length in a `T` is a literal that its skeleton shows. It shows none below an empty axis. */
type IsFixed<T, Options, Depth extends unknown[] = [], Opened = OpenForm<T, Options>> =
  true extends IsUnionNow<Opened>
    ? false
    : Opened extends []
      ? Measure<T, Options, 'declared'> extends [0]
        ? true
        : false
      : Opened extends (infer Row)[]
        ? true extends MayBe<Opened['length'], 0> | (Depth['length'] extends MaxTypeDepth ? true : false)
          ? false
          : Opened extends [unknown, ...unknown[]]
            ? Entry<{ [Index in keyof Opened]: IsFixed<Opened[Index], Options, [...Depth, 0]> }>
            : IsFixed<Row, Options, [...Depth, 0]>
        : Opened extends View<unknown, infer S>
          ? true extends MayBe<S[number], 0> | IsUnion<Shaped<0, S>>
            ? false
            : true
          : true;

/** The lengths on the way to each leaf and each empty row. */
type Paths<Skeleton> = Skeleton extends []
  ? [0]
  : Skeleton extends (infer Row)[]
    ? Prefixed<Skeleton['length'], Paths<Row>>
    : [];

/** One entry for each axis that the deepest path has above the core; `false` if it has too few. */
type LoopAxes<Skeleton, Core, Loop extends unknown[] = []> = [Extract<Skeleton, unknown[]>] extends [never]
  ? Core extends []
    ? Loop
    : false
  : Core extends [unknown, ...infer Inner]
    ? LoopAxes<Entry<Skeleton>, Inner>
    : LoopAxes<Entry<Skeleton>, [], [...Loop, unknown]>;

/** The nesting of the loop axes, with the paths through each cell for its leaves. */
type Split<Skeleton, Core> = [Skeleton, LoopAxes<Skeleton, Core>] extends [
  infer Row extends unknown[],
  [unknown, ...infer Inner],
]
  ? IsMappable<Row> extends true
    ? { [Index in keyof Row]: SplitRow<Row[Index], Paths<Row[Index]>, Inner, Core> }
    : VectorOf<SplitRow<Row[number], Paths<Row[number]>, Inner, Core>, Row['length']>
  : { paths: Paths<Skeleton> };

type SplitRow<Row, Path, Loop, Core> = [IsUnion<Path>, Path] extends [false, [...unknown[], 0]]
  ? SplitEmpty<Path, Loop, Core>
  : Split<Row, Core>;

// An empty row is as deep as its deepest sibling, unless a fixed length shows that it can only be a batch.
type SplitEmpty<Path, Loop, Core, Above extends Shape = []> = [Path, Loop] extends [
  [infer Length extends number, ...infer Below],
  [unknown, ...infer Inner],
]
  ? SplitEmpty<Below, Inner, Core, [...Above, Length]>
  : ApplySignature<Signature<'', [Core], [[]]>, [UpToCore<Path, Core>]> extends Shape
    ? Shaped<{ paths: Path }, Above>
    : Shaped<Shaped<never, Extract<Path, Shape>>, Above>;

type CheckedCells<Outer, Core> =
  CellShape<PathsOf<ItemsIn<Outer, {}>>, Core> extends infer Cell extends [] | [number, ...number[]]
    ? Measure<Outer, {}, 'declared'> extends infer Loop extends Shape
      ? [...Loop, ...Cell]
      : RaggedLoop<Outer, Cell>
    : ShapeMismatch<'an argument has uneven cells; even the rows out, or use _'>;

type PathsOf<Cell> = Cell extends { paths: infer Path } ? Path : never;

type CellShape<Path, Core> = [Exclude<Path, [...unknown[], 0]>] extends [{ [Axis in keyof Core]: number }]
  ? { [Axis in keyof Core]: CommonLength<Path extends Record<Axis, infer Length> ? Length : never, Core[Axis]> }
  : false;

type CommonLength<Lengths, Axis> = [Lengths] extends [never]
  ? number
  : true extends IsUnion<Lengths>
    ? Axis extends CoreAxis<'_'>
      ? number
      : false
    : Lengths;
