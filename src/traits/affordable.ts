// Tuples inside tuples multiply: to compare six axes of 16 with another type, the compiler visits 16 million elements.
import type { Copies } from '../algebra/common/operand.js';
import type { NumbersNow } from '../compiler/now.js';
import type { Shape } from '../core.js';
import type { MaxTupleWeight, TupleLength } from '../limits.js';

/** The `Outer` axes of a shape that ends in `Last`, with `number` for each that would take it past {@link MaxTupleWeight}. */
// Four axes never do.
export type Affordable<Outer extends Shape, Last> = Outer extends { 3: number }
  ? Lightened<Outer, NumbersNow<Last, Outer>, WeightOf<NumbersNow<Last, [Last]>[0]>> extends infer Lighter extends Shape
    ? Lighter
    : Outer
  : Outer;

// `Known` is `S` with `number` for each type parameter, so that no condition waits.
type Lightened<S, Known, Weight extends unknown[], Done extends unknown[] = []> = [S, Known] extends [
  readonly [...infer Outer, infer Length],
  readonly [...infer KnownOuter, infer KnownLength],
]
  ? [...Weight, ...WeightOf<KnownLength>] extends Record<MaxTupleWeight, unknown>
    ? Lightened<Outer, KnownOuter, Weight, [number, ...Done]>
    : Lightened<Outer, KnownOuter, [...Weight, ...WeightOf<KnownLength>], [Length, ...Done]>
  : S extends readonly unknown[]
    ? [...S, ...Done]
    : never;

/** A tuple whose length is that of {@link Weights}. A length that is not written as a tuple weighs nothing. */
type WeightOf<Length> = Copies<Length extends TupleLength ? Weights[Length] : 0, 0>;

/** For each length, twice its logarithm to base 2, so that adding weights multiplies lengths. */
type Weights = [0, 0, 2, 3, 4, 5, 5, 6, 6, 6, 7, 7, 7, 7, 8, 8, 8];
