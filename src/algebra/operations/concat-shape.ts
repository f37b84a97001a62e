import type { LengthSum } from '../../arithmetic/known-lengths.js';
import type { FormatLength, Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { type AxisOrFirst, type OutOfRange, resolveAxis, type SplitAt } from '../common/axes.js';
import type { AreFromEnd, ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { AgreedShape } from '../common/length-agreement.js';
import type { Normalized, ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape, OrMismatch } from '../common/result.js';
import { type CannotJoin, checkAgreement, firstShape, type NothingTo, type SureShapes } from '../common/shape-list.js';

type MustAgree<Axis> = `all but axis ${FormatLength<Axis>}`;
const mustAgree = (axis: number): string => `all but axis ${axis}`;

/**
 * The shape of shapes joined end to end along an axis. Twin of {@link concatShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Features = ConcatShape<[[number, 768], [number, 12]], -1>; // type: [number, 780]
 * ```
 */
export type ConcatShape<Shapes extends readonly ShapeOperand[], Axis extends number | undefined = 0> =
  Symbolic<Concatenating, Shapes, Axis> extends infer Result ? FinishedShape<Result> : never;

interface Concatenating extends ShapeRule {
  name: 'Concatenating';
  countsFromEnd: AreFromEnd<this['detail']>;
  exact: Concatenated<Normalized<this['subject'], Shape>, AxisOrFirst<this['detail']>>;
}

type Concatenated<Shapes, Axis> = Shapes extends unknown[]
  ? SureShapes<Shapes> extends [infer First, ...infer Rest]
    ? Finished<AppendEach<Started<Normalized<First>, Axis>, Rest, Axis>, Shapes['length']>
    : ShapeMismatch<NothingTo<'concatenate'>>
  : never;

// The running result is `[axes before, total length, axes after, the latest shape]`, or a mismatch.
type Started<S, Axis> = S extends unknown[] ? OrMismatch<WithLatest<SplitAt<S, Axis>, S>, OutOfRange<S, Axis>> : S;

type WithLatest<Split, Latest> = Split extends unknown[] ? [...Split, Latest] : never;

type AppendEach<SoFar, Shapes, Axis> = Shapes extends [infer Next, ...infer Rest]
  ? AppendEach<Append<SoFar, Normalized<Next>, Axis>, Rest, Axis>
  : SoFar;

type Append<SoFar, S, Axis> = SoFar extends [unknown, unknown, unknown, infer Latest extends unknown[]]
  ? S extends unknown[]
    ? OrMismatch<WithLatest<Merged<SoFar, SplitAt<S, Axis>>, S>, CannotJoin<'concatenate', Latest, S, MustAgree<Axis>>>
    : S
  : SoFar;

type Merged<SoFar extends unknown[], Split> = Split extends [infer Before, infer Length, infer After]
  ? [...SameAxes<SoFar[0], Before>, ...Summed<SoFar[1], Length>, ...SameAxes<SoFar[2], After>]
  : never;

// Boxed, so that `never` fails the tuple that it is spread into.
type SameAxes<A, B> =
  AgreedShape<A, B> extends infer Axes extends unknown[] ? ([Axes] extends [never] ? never : [Axes]) : never;

// Through `infer`, a generic sum defers the whole result, which keeps its public name.
type Summed<X, Y> = LengthSum<X, Y> extends infer Sum ? [Sum] : never;

// A list of unknown length may hold more shapes than were added up.
type Finished<SoFar, Count> = SoFar extends [
  infer Before extends unknown[],
  infer Total,
  infer After extends unknown[],
  unknown,
]
  ? [...Before, number extends Count ? number : Total, ...After]
  : SoFar;

/**
 * The shape of shapes joined end to end along an axis. Their other axes must be equal.
 *
 * @signature `concatShape<Shapes, Axis>(shapes: Shapes, axis?: Axis): ConcatShape<Shapes, Axis>`
 * @param shapes - A list of shapes.
 * @param axis - The axis to join along; by default 0.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if another axis differs, or there is no shape.
 * @throws `INVALID_AXIS` if an axis is out of range.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * concatShape([[2, 3], [5, 3]]); // type: [7, 3] => [7, 3]
 * concatShape([[2, 3], [5, 3]], 1); // compile error: all but axis 1 must be equal
 * ```
 */
export function concatShape<const Shapes extends readonly Shape[], Axis extends number | undefined = 0>(
  this: RequireShape<ConcatShape<Shapes, Axis>>,
  ...args: [shapes: Shapes] | [shapes: Shapes, axis: Axis]
): ResolvedShape<ConcatShape<Shapes, Axis>>;
export function concatShape(shapes: readonly Shape[], axis: number = 0): Shape {
  const result = [...firstShape('concatenate', shapes)];
  const position = resolveAxis(result, axis);
  checkAgreement('concatenate', shapes, mustAgree(axis), position);
  result[position] = shapes.reduce((total, shape) => total + shape[position]!, 0);
  return result;
}
