import type { Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { type AxisOrFirst, type InsertAt, type OutOfRange } from '../common/axes.js';
import type { AreFromEnd, HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import type { AgreedShape } from '../common/length-agreement.js';
import type { Normalized, ShapeOperand } from '../common/operand.js';
import { placeAxes } from '../common/place-axes.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape, OrMismatch } from '../common/result.js';
import { type CannotJoin, checkAgreement, firstShape, type NothingTo, type SureShapes } from '../common/shape-list.js';

const MUST_AGREE = 'the shapes';

/**
 * The shape of equal shapes joined along a new axis. Twin of {@link stackShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Batch = StackShape<[28, 28][]>; // type: [number, 28, 28]
 * ```
 */
export type StackShape<Shapes extends readonly ShapeOperand[], Axis extends number | undefined = 0> = (
  HasGenericRank<Axis, Shapes[number]> extends true
    ? PastBatchOrWait<Axis, Stacking, Shapes, Axis>
    : Stacked<Normalized<Shapes, Shape>, AxisOrFirst<Axis>>
) extends infer Result
  ? FinishedShape<Result>
  : never;

interface Stacking extends ShapeRule {
  name: 'Stacking';
  countsFromEnd: AreFromEnd<this['detail']>;
  exact: Stacked<Normalized<this['subject'], Shape>, AxisOrFirst<this['detail']>>;
}

type Stacked<Shapes, Axis> = Shapes extends unknown[]
  ? SureShapes<Shapes> extends [infer First, ...infer Rest]
    ? WithNewAxis<AgreeWithEach<Normalized<First>, Rest>, Axis, Shapes['length']>
    : ShapeMismatch<NothingTo<'stack'>>
  : never;

type AgreeWithEach<SoFar, Shapes> = Shapes extends [infer Next, ...infer Rest]
  ? AgreeWithEach<AgreeWith<SoFar, Normalized<Next>>, Rest>
  : SoFar;

type AgreeWith<A, B> = A extends unknown[]
  ? B extends unknown[]
    ? OrMismatch<AgreedShape<A, B>, CannotJoin<'stack', A, B, typeof MUST_AGREE>>
    : B
  : A;

type WithNewAxis<S, Axis, Count> = S extends unknown[] ? OrMismatch<InsertAt<S, Axis, Count>, OutOfRange<S, Axis>> : S;

/**
 * The shape of equal shapes joined along a new axis, whose length is their count. `axis` is its place in the result.
 *
 * @signature `stackShape<Shapes, Axis>(shapes: Shapes, axis?: Axis): StackShape<Shapes, Axis>`
 * @param shapes - A list of shapes.
 * @param axis - The place of the new axis; by default 0.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if the shapes differ, or there is none.
 * @throws `INVALID_AXIS` if an axis is out of range.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * stackShape([[3, 4], [3, 4]], -1); // type: [3, 4, 2] => [3, 4, 2]
 * stackShape([[3], [4]]); // compile error: cannot stack [3] with [4]
 * ```
 */
export function stackShape<const Shapes extends readonly Shape[], Axis extends number | undefined = 0>(
  this: RequireShape<StackShape<Shapes, Axis>>,
  ...args: [shapes: Shapes] | [shapes: Shapes, axis: Axis]
): ResolvedShape<StackShape<Shapes, Axis>>;
export function stackShape(shapes: readonly Shape[], axis: number = 0): Shape {
  const first = firstShape('stack', shapes);
  checkAgreement('stack', shapes, MUST_AGREE);
  return placeAxes(first, first, [shapes.length], [axis]);
}
