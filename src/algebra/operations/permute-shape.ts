import { checkShape, type FormatShape, formatShape, type Shape } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { OrUnset } from '../../inference/optional.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { AxisNumbers, SplitAt } from '../common/axes.js';
import type { AgreedShape, IsUnknownNumber } from '../common/length-agreement.js';
import type { Copies, IsOneRank, Normalized, Reversed, ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape, OrMismatch } from '../common/result.js';

type CannotPermute<
  S extends unknown[],
  Axes extends unknown[],
> = `cannot permute ${FormatShape<S>} by ${FormatShape<Axes>}; list each axis once`;

function cannotPermute(shape: Shape, axes: readonly number[]): string {
  return `cannot permute ${formatShape(shape)} by ${formatShape(axes)}; list each axis once`;
}

/**
 * A shape with its axes in a new order. Twin of {@link permuteShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type ChannelsLast = PermuteShape<[number, 3, 32, 64], [0, 2, 3, 1]>; // type: [number, 32, 64, 3]
 * ```
 */
export type PermuteShape<S extends ShapeOperand, Axes extends readonly number[] | undefined = undefined> = (
  (S extends { length: infer Rank } ? Gathered<S, QuickOrder<Rank, OrUnset<Axes>>> : false) extends infer Quick extends
    Shape
    ? Quick
    : FinishedShape<FullPermute<Normalized<S>, Normalized<OrUnset<Axes>>>>
) extends infer Result extends Shape | ShapeMismatch
  ? Result
  : never;

// The quick rule covers a known rank and a valid order. The order is checked against the rank alone, so the compiler
// does it once for all shapes of that rank.
type QuickOrder<Rank, Axes> =
  IsOneRank<Rank> extends true
    ? Axes extends { length: Rank }
      ? OrMismatch<Order<Numbered<Copies<Rank, 0>>, Normalized<Axes>>, string>
      : false
    : false;

type Gathered<S, Sources> = Sources extends number[] ? { [Axis in keyof Sources]: S[Sources[Axis] & keyof S] } : false;

// `[0, 1, …]`, as long as `List`.
type Numbered<List> = { [Key in keyof List]: AxisNumbers<List, Key> };

// The axes as positions from 0, `number` for one that is unknown, or `never` if one is out of range or repeated.
type Order<All, Axes, Done extends unknown[] = [], Seen = never> = Axes extends [infer Axis, ...infer Rest]
  ? true extends IsUnknownNumber<Axis>
    ? Order<All, Rest, [...Done, number], Seen>
    : Exclude<Middle<SplitAt<Extract<All, unknown[]>, Axis>>, Seen> extends infer Position
      ? Position extends unknown
        ? Order<All, Rest, [...Done, Position], Seen | Position>
        : never
      : never
  : Done;

type Middle<Split> = Split extends [unknown, infer Position, unknown] ? Position : never;

type FullPermute<S, Axes> = S extends unknown[]
  ? Axes extends unknown[]
    ? number extends Axes['length']
      ? number extends S['length']
        ? number[]
        : { [Axis in keyof S]: S[number] }
      : OrMismatch<Reordered<AgreedShape<S, Copies<Axes['length'], number>>, Axes>, CannotPermute<S, Axes>>
    : Reversed<S>
  : S;

// The count of the axes has settled the rank.
type Reordered<S, Axes> = S extends unknown[] ? Gathered<S, Order<Numbered<S>, Axes>> : never;

/**
 * A shape with its axes in a new order: axis `i` of the result is axis `axes[i]` of `shape`. Without `axes` the order
 * is reversed.
 *
 * @signature `permuteShape<S, Axes>(shape: S, axes?: Axes): PermuteShape<S, Axes>`
 * @param shape - A list of lengths.
 * @param axes - The axes in their new order; by default, reversed.
 * @returns The new shape.
 * @throws `INVALID_AXIS` unless `axes` names each axis once.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * permuteShape([2, 3, 4], [0, -1, 1]); // type: [2, 4, 3] => [2, 4, 3]
 * permuteShape([2, 3, 4]); // type: [4, 3, 2] => [4, 3, 2]
 * permuteShape([2, 3], [0, 0]); // compile error: list each axis once
 * ```
 */
export function permuteShape<const S extends Shape, const Axes extends readonly number[] | undefined = undefined>(
  this: RequireShape<PermuteShape<S, Axes>>,
  ...args: [shape: S] | [shape: S, axes: Axes]
): ResolvedShape<PermuteShape<S, Axes>>;
export function permuteShape(shape: Shape, axes?: readonly number[]): Shape {
  checkShape(shape);
  if (axes === undefined) return [...shape].reverse();
  const rank = shape.length;
  // As many axes as the rank, naming every position, name each one once.
  const isPermutation =
    Array.isArray(axes) &&
    axes.length === rank &&
    shape.every((_, position) => axes.includes(position) || axes.includes(position - rank));
  return isPermutation ? axes.map((axis) => shape.at(axis)!) : fail('INVALID_AXIS', cannotPermute(shape, axes));
}
