// Where the error of a call stands. The compiler reports the first argument that does not fit, so it is enough to put a
// mismatch on the last, and also on any that its message names.
import type { FormatShape, Shape } from '../core.js';
import type { ShapeMismatch } from '../errors.js';
import type { Ambiguous } from '../shape/empty-shapes.js';
import type { Measure } from '../shape/measure.js';

/**
 * The `Mismatch` of a call, if it is to stand on this argument; else `never`. `Count` is the argument's place, from 1, among
 * those that the message counts, and `IsLast` whether no other follows.
 */
export type BlamedOn<Mismatch, Argument, Count, IsLast, Options> = [Mismatch] extends [never]
  ? never
  : [IsLast] extends [true]
    ? Mismatch
    : [Mismatch] extends [Naming<Count> | ShowingShape<Measure<Argument, Options, 'declared'>>]
      ? Mismatch
      : never;

type Naming<Count> = ShapeMismatch<`${string}; argument ${Count & number} ${string}`>;

type UnevenCells = ShapeMismatch<`an argument has uneven cells${string}`>;

// A ragged argument has a mismatch of its own in place of a shape.
type ShowingShape<Measured> = Measured extends Shape
  ? ShapeMismatch<`cannot ${string} with ${FormatShape<Measured>};${string}`>
  : Measured | UnevenCells;

/** A mismatch in words for the caller of an annotated function, who has no options and no wrappers. */
export type ForCaller<Mismatch> =
  Mismatch extends ShapeMismatch<Ambiguous>
    ? ShapeMismatch<'an empty array does not show how deep it is; give it a type, such as number[][]'>
    : Mismatch extends UnevenCells
      ? ShapeMismatch<'the rows of this argument differ in length'>
      : Mismatch;
