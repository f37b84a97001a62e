import type { Shape } from '../../index.js';
import { sizeOf } from './shapes.js';

/** Chooses the seed of an element, from its place in row-major order, its array's shape, and the argument's position. */
export type Fill = (index: number, shape: Shape, position: number) => number;

/** Small, so that a factorial or a power is quick; and in no pattern, so that a matrix has an inverse. */
const MIXED = [2, 3, 5, 7, 4, 9, 6, 11, 8, 13, 10];

/** What every call is made of at first. */
export const mixed: Fill = (index, _shape, position) => MIXED[(index + position) % MIXED.length] ?? 2;

/** Rising from 0 to 1, as probabilities and sorted data are. */
const fractions: Fill = (index, shape) => (index + 1) / (sizeOf(shape) + 1);

/** Each matrix is the identity, and so is symmetric and positive definite. */
const identity: Fill = (index, shape) => {
  const [columns = 1, rows = 1] = shape.toReversed();
  return Number(Math.floor(index / columns) % rows === index % columns);
};

function withScalars(seed: number): Fill {
  return (index, shape, position) => (shape.length === 0 ? seed : mixed(index, shape, position));
}

/** Each scalar is 1, which is an index, a count and a probability. */
export const smallScalars: Fill = withScalars(1);

/** What a call that throws is tried with, in turn: an index, an axis or a probability is wrong for most numbers. */
export const FILLS: readonly Fill[] = [
  mixed,
  smallScalars,
  withScalars(0),
  withScalars(0.5),
  fractions,
  () => 1,
  identity,
  () => 0,
];
