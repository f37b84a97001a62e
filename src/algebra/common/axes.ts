// Finding axes in a normalized shape. Where the rank or the axis is unknown, the answer is a union of the cases.
import { type FormatLength, type FormatShape, formatShape, type Shape } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { HasMoreUnions } from '../../inference/union-count.js';
import type { MaxAxisWalk, MaxUncertainAxes } from '../../limits.js';
import type { IsUnknownNumber } from './length-agreement.js';
import type { Reversed } from './operand.js';
import type { OrMismatch } from './result.js';

/** The message for an axis that a shape does not have. */
export type OutOfRange<
  S extends readonly unknown[],
  Axis,
> = `axis ${FormatLength<Axis>} is out of range for ${FormatShape<S>}; count from 0, or back from -1`;

function outOfRange(shape: Shape, axis: number): string {
  return `axis ${String(axis)} is out of range for ${formatShape(shape)}; count from 0, or back from -1`;
}

/** The message for an axis that a list names twice. */
export type RepeatedAxis<
  S extends unknown[],
  Axis,
> = `axis ${FormatLength<Axis>} of ${FormatShape<S>} is repeated; list it once`;

function repeated(shape: Shape, axis: number): string {
  return `axis ${axis} of ${formatShape(shape)} is repeated; list it once`;
}

/** `Axis`, or 0 where it is left out. */
export type AxisOrFirst<Axis> = Axis extends undefined ? 0 : Axis;

/** `S` around one axis, as `[axes before, its length, axes after]`, or `never` if it has no such axis. */
export type SplitAt<S extends unknown[], Axis> =
  true extends IsUnknownNumber<Axis>
    ? number extends S['length']
      ? [S[number][], S[number], S[number][]]
      : SplitAt<S, AxisNumbers<S>>
    : Axis extends number
      ? `${Axis}` extends `-${infer Back extends number}`
        ? Mirrored<TakeNext<Cut<Reversed<S>, Back, [unknown]>>>
        : TakeNext<Cut<S, Axis>>
      : never;

/** `S` with a new length, which is axis `Axis` of the result, or `never` if that is out of range. */
export type InsertAt<S extends unknown[], Axis, Length> =
  true extends IsUnknownNumber<Axis>
    ? number extends S['length']
      ? number[]
      : InsertAt<S, AxisNumbers<[...S, Length]>, Length>
    : Axis extends number
      ? `${Axis}` extends `-${infer Back extends number}`
        ? Reversed<Rejoined<Cut<Reversed<S>, Back, [unknown]>, Length>>
        : Rejoined<Cut<S, Axis>, Length>
      : never;

/** The union of the axis numbers of a shape of known rank. */
export type AxisNumbers<S, Key = keyof S> = Key extends `${infer Position extends number}` ? Position : never;

// `[axes before, axes after]`, once `Steps` has grown to `Count`. A walk through an unknown rank gives up at the cap.
type Cut<S, Count, Steps extends unknown[] = [], Before extends unknown[] = []> = S extends unknown[]
  ? Steps['length'] extends Count
    ? [Before, S]
    : [Steps['length'], number] extends [MaxAxisWalk, S['length']]
      ? [[...Before, ...S][number][], S[number][]]
      : TakeFirst<S> extends infer Taken
        ? Taken extends [infer First, infer Rest]
          ? Cut<Rest, Count, [...Steps, unknown], [...Before, First]>
          : never
        : never
  : never;

type TakeFirst<S> = S extends [infer First, ...infer Rest] ? [First, Rest] : S extends [] ? never : TakeFromGap<S>;

// The first axis of `[...Element[], ...Tail]` is one of the unknown ones or, if there are none, the first of `Tail`.
type TakeFromGap<S, Tail extends unknown[] = []> = S extends [...infer Initial, infer Last]
  ? TakeFromGap<Initial, [Last, ...Tail]>
  : S extends unknown[]
    ? [S[number], [...S, ...Tail]] | TakeFirst<Tail>
    : never;

type TakeNext<Halves> = Halves extends [infer Before, infer After]
  ? TakeFirst<After> extends infer Taken extends unknown[]
    ? [Before, ...Taken]
    : never
  : never;

type Mirrored<Split> = Split extends [infer Before, infer Length, infer After]
  ? [Reversed<After>, Length, Reversed<Before>]
  : never;

type Rejoined<Halves, Length> = Halves extends [infer Before extends unknown[], infer After extends unknown[]]
  ? [...Before, Length, ...After]
  : never;

/** Each length of `S` as a slot, `[length, whether Axes lists it]`, or a mismatch. `Axes` has a known count. */
export type PickAxes<
  S extends unknown[],
  Axes,
  Slots = { [Axis in keyof S]: [S[Axis], false] },
> = Slots extends unknown[]
  ? Axes extends [infer Axis, ...infer Rest]
    ? PickAxes<S, Rest, PickAxis<OrMismatch<SplitAt<Slots, Axis>, OutOfRange<S, Axis>>, RepeatedAxis<S, Axis>>>
    : Slots
  : Slots;

type PickAxis<Split, IfPicked extends string> = Split extends [
  infer Before extends unknown[],
  infer Slot,
  infer After extends unknown[],
]
  ? Slot extends [infer Length, false]
    ? [...Before, [Length, true], ...After]
    : ShapeMismatch<IfPicked>
  : Split;

/** The lengths in some slots, with the tuple `Fill` in place of each picked one. A mismatch passes through. */
export type ReplacePicked<Slots, Fill extends unknown[]> =
  Slots extends Record<MaxUncertainAxes, unknown>
    ? HasMoreUnions<{ [Axis in keyof Slots]: PickedIn<Slots[Axis]> }, MaxUncertainAxes> extends true
      ? number[]
      : ReplaceEach<Slots, Fill>
    : ReplaceEach<Slots, Fill>;

type ReplaceEach<
  Slots,
  Fill extends unknown[],
  Start extends unknown[] = [],
  End extends unknown[] = [],
> = Slots extends [infer First, ...infer Rest]
  ? ReplaceEach<Rest, Fill, [...Start, ...Replaced<First, Fill>], End>
  : Slots extends [...infer Initial, infer Last]
    ? ReplaceEach<Initial, Fill, Start, [...Replaced<Last, Fill>, ...End]>
    : Slots extends unknown[]
      ? [...Start, ...(Slots extends [] ? [] : number[]), ...End]
      : Slots;

type PickedIn<Slot> = Slot extends [unknown, infer Picked] ? Picked : never;

type Replaced<Slot, Fill extends unknown[]> = Slot extends [infer Length, infer Picked]
  ? Picked extends true
    ? Fill
    : [Length]
  : never;

/** The position of an axis that may count from the end. `rank` is one more than the shape's where an axis is added. */
export function resolveAxis(shape: Shape, axis: number, rank: number = shape.length): number {
  if (!Number.isInteger(axis) || axis < -rank || axis >= rank) fail('INVALID_AXIS', outOfRange(shape, axis));
  return axis < 0 ? axis + rank : axis;
}

/** The positions of one axis or of several distinct ones. */
export function resolveAxes(shape: Shape, axes: number | readonly number[], rank: number = shape.length): number[] {
  const positions: number[] = [];
  for (const axis of Array.isArray(axes) ? axes : [axes]) {
    const position = resolveAxis(shape, axis, rank);
    if (positions.includes(position)) fail('INVALID_AXIS', repeated(shape, axis));
    positions.push(position);
  }
  return positions;
}

/** {@link SplitAt} for an operand: the mismatch of an axis that is out of range, or of an earlier step. */
export type SplitOrMismatch<S, Axis> = S extends unknown[] ? OrMismatch<SplitAt<S, Axis>, OutOfRange<S, Axis>> : S;

/** The shape that a split makes with the axes `Middle` in place of its one. A mismatch passes through. */
export type WithMiddle<Split, Middle extends unknown[]> = Split extends [
  infer Before extends unknown[],
  unknown,
  infer After extends unknown[],
]
  ? [...Before, ...Middle, ...After]
  : Split;
