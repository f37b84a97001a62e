// Putting several axes at given places of a result, among other axes that keep their order.
import type { Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import { type OutOfRange, type RepeatedAxis, resolveAxes, type SplitAt } from './axes.js';
import type { OrMismatch } from './result.js';

/** The lengths `Kept`, with each of `Lengths` at its place in `Places`. Messages show the shape `S`. Twin of {@link placeAxes}. */
export type PlaceAxes<
  S extends unknown[],
  Kept,
  Lengths extends unknown[],
  Places extends unknown[],
> = Kept extends unknown[]
  ? number extends Kept['length'] | Places['length']
    ? number[]
    : WithKept<Reserved<S, Vacancies<[...Kept, ...Lengths]>, Lengths, Places>, Kept>
  : Kept;

// A slot is `false` while it is vacant, and then holds a length in a box.
type Vacancies<Axes> = { [Axis in keyof Axes]: false };

type Reserved<S extends unknown[], Slots, Lengths, Places> = Slots extends unknown[]
  ? [Lengths, Places] extends [[infer Length, ...infer OtherLengths], [infer Place, ...infer OtherPlaces]]
    ? Reserved<
        S,
        Occupied<OrMismatch<SplitAt<Slots, Place>, OutOfRange<S, Place>>, Length, RepeatedAxis<S, Place>>,
        OtherLengths,
        OtherPlaces
      >
    : Slots
  : Slots;

type Occupied<Split, Length, IfTaken extends string> = Split extends [
  infer Before extends unknown[],
  infer Slot,
  infer After extends unknown[],
]
  ? Slot extends false
    ? [...Before, [Length], ...After]
    : ShapeMismatch<IfTaken>
  : Split;

type WithKept<Slots, Kept, Done extends unknown[] = []> = Slots extends [infer Slot, ...infer Later]
  ? Slot extends [infer Length]
    ? WithKept<Later, Kept, [...Done, Length]>
    : Kept extends [infer Length, ...infer Others]
      ? WithKept<Later, Others, [...Done, Length]>
      : never
  : Slots extends []
    ? Done
    : Slots;

/** The lengths `kept`, with each of `lengths` at its place in `places`. Messages show `shape`. */
export function placeAxes(shape: Shape, kept: Shape, lengths: Shape, places: number | readonly number[]): number[] {
  const rank = kept.length + lengths.length;
  const positions = resolveAxes(shape, places, rank);
  const others = [...kept];
  return Array.from({ length: rank }, (_, position) => lengths[positions.indexOf(position)] ?? others.shift()!);
}
