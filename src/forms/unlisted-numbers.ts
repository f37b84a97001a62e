// NumPy and PyTorch take `transpose(1, 0)` and `reshape(2, 3)`, so people write them here too. To see that
// mistake, a signature infers its `Second` argument once more with no constraint, and ends in `...never[]`: the compiler
// infers nothing from a list of arguments that is too long.
import type { IsAny } from 'type-fest';
import type { ShapeMismatch } from '../errors.js';
import type { RequireShape } from '../inference/require-shape.js';

/** A gate for `this` that says `Fix` where the `Second` argument is a number. The compiler reports it before any other. */
// As in `NotACallback`, the tuple keeps this private name out of errors.
export type RequireList<Second, Fix extends string> = [
  RequireShape<
    [IsAny<Second>, Second] extends [false, number] ? ([Second] extends [never] ? never : ShapeMismatch<Fix>) : never
  >,
][0];

/** Adds nothing to a union, but lets `Second` be inferred from an argument that the other members refuse. */
export type Noting<Second> = [Second] extends [unknown] ? never : Second;
