// A function of six matrices, each of which may come as a vector or a scalar: one line in place of 729 overloads.
import { degenerate, shapeOf } from 'rankwise';

type Matrix = number[][];

const times = (left: Matrix, right: Matrix): Matrix =>
  left.map((row) => right[0]!.map((_, column) => row.reduce((sum, value, k) => sum + value * right[k]![column]!, 0)));

const plus = (left: Matrix, right: Matrix): Matrix =>
  left.map((row, i) => row.map((value, j) => value + right[i]![j]!));

/** One step of a state-space system: the next state `Ax + Bu`, and the output `Cx + Du`. */
const step = degenerate(
  (a: Matrix, b: Matrix, c: Matrix, d: Matrix, x: Matrix, u: Matrix) => ({
    next: plus(times(a, x), times(b, u)),
    output: plus(times(c, x), times(d, u)),
  }),
  2,
);

// A first-order system needs only scalars.
step(0.5, 1, 2, 0, 4, 3); // => { next: [[5]], output: [[8]] }

// A cart: vectors become columns, and may be typed arrays.
const motion = [
  [1, 1],
  [0, 1],
];
const cart = step(motion, [0, 1], [[1, 0]], 0, new Float64Array([10, 2]), 3);
cart.next; // type: Matrix => [[12], [5]]
shapeOf(cart.output); // => [1, 1]

step(motion, [0, 1], [[1, 0]], 0, [10, 2]); // compile error: Expected 6 arguments, but got 5
Reflect.apply(step, undefined, [motion, [0, 1], [[1, 0]], 0, [10, 2]]); // throws: got 5 arguments; pass 6
step(1, 1, 1, 0, [[[4]]], 3); // compile error: shape [1, 1, 1] does not fit rank 2
