import { checkShape, type Shape } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import {
  type InsertAt,
  type OutOfRange,
  type PickAxes,
  type ReplacePicked,
  resolveAxes,
  type SplitAt,
  type SplitOrMismatch,
} from '../common/axes.js';
import type { AreFromEnd, HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import type { ListOf, Normalized, OperandAt, ShapeOperand } from '../common/operand.js';
import { type PlaceAxes, placeAxes } from '../common/place-axes.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape, OrMismatch } from '../common/result.js';

const UNEQUAL_COUNTS = 'give one place for each axis that is moved';

/**
 * A shape with one axis moved, or several. Twin of {@link moveAxisShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type ChannelsFirst = MoveAxisShape<[number, 32, 64, 3], -1, 1>; // type: [number, 3, 32, 64]
 * ```
 */
export type MoveAxisShape<
  S extends ShapeOperand,
  From extends number | readonly number[],
  To extends number | readonly number[],
> = (
  HasGenericRank<From, S> extends true
    ? PastBatchOrWait<From, Moving, [S], [From, To]>
    : MovedMembers<Normalized<S>, From, To>
) extends infer Result
  ? FinishedShape<Result>
  : never;

interface Moving extends ShapeRule {
  name: 'Moving';
  countsFromEnd: AreFromEnd<this['detail']>;
  exact: MovedMembers<OperandAt<this['subject'], 0>, OperandAt<this['detail'], 0>, OperandAt<this['detail'], 1>>;
}

type MovedMembers<S, From, To> = S extends unknown[]
  ? [From | To] extends [number]
    ? Moved<SplitOrMismatch<S, From>, To, S>
    : SeveralMoved<S, ListOf<Normalized<From>>, ListOf<Normalized<To>>>
  : S;

type SeveralMoved<S extends unknown[], From, To> = From extends unknown[]
  ? To extends unknown[]
    ? number extends From['length'] | To['length']
      ? number extends S['length']
        ? number[]
        : { [Axis in keyof S]: S[number] }
      : From['length'] extends To['length']
        ? PlaceAxes<
            S,
            ReplacePicked<PickAxes<S, From>, []>,
            { [Index in keyof From]: MiddleOf<SplitAt<S, From[Index]>> },
            To
          >
        : ShapeMismatch<typeof UNEQUAL_COUNTS>
    : never
  : never;

type MiddleOf<Split> = Split extends [unknown, infer Length, unknown] ? Length : never;

type Moved<Split, To, S extends unknown[]> = Split extends [
  infer Before extends unknown[],
  infer Length,
  infer After extends unknown[],
]
  ? OrMismatch<InsertAt<[...Before, ...After], To, Length>, OutOfRange<S, To>>
  : Split;

/**
 * A shape with the axis `from` moved to the place `to`, as in NumPy's `moveaxis`. The others keep their order.
 *
 * @signature `moveAxisShape<S, From, To>(shape: S, from: From, to: To): MoveAxisShape<S, From, To>`
 * @param shape - A list of lengths.
 * @param from - The axis to move, or a list of them.
 * @param to - Its place in the result, or one for each.
 * @returns The new shape.
 * @throws `INVALID_AXIS` if an axis is out of range or repeated, or the lists differ in length.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * moveAxisShape([2, 3, 4], 0, -1); // type: [3, 4, 2] => [3, 4, 2]
 * moveAxisShape([2, 3, 4], [0, 1], [-1, -2]); // type: [4, 3, 2] => [4, 3, 2]
 * ```
 */
export function moveAxisShape<
  const S extends Shape,
  const From extends number | readonly number[],
  const To extends number | readonly number[],
>(
  this: RequireShape<MoveAxisShape<S, From, To>>,
  shape: S,
  from: From,
  to: To,
): ResolvedShape<MoveAxisShape<S, From, To>>;
export function moveAxisShape(shape: Shape, from: number | readonly number[], to: number | readonly number[]): Shape {
  checkShape(shape);
  if ([from].flat().length !== [to].flat().length) fail('INVALID_AXIS', UNEQUAL_COUNTS);
  const moved = resolveAxes(shape, from);
  const kept = shape.filter((_, position) => !moved.includes(position));
  return placeAxes(
    shape,
    kept,
    moved.map((position) => shape[position]!),
    to,
  );
}
