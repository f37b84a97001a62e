import { containerTrait, scalarTrait, view } from 'rankwise';

export type Point = [number, number];

export type Deep = number | Deep[];

export const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && value.every((part) => typeof part === 'number');

export const isNumber = (value: unknown): value is number => typeof value === 'number';

/** Yields its arguments, once. */
export function* generate<T>(...items: T[]): Generator<T> {
  for (const item of items) yield item;
}

/** Iterable, and so a container unless something says otherwise. */
export class Vector2 {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  *[Symbol.iterator]() {
    yield this.x;
    yield this.y;
  }
}

/** Iterable, but marked as one item. */
export class Colour extends Vector2 {
  readonly [scalarTrait] = true;
}

/** A 2×3 container whose iterator does not yield its rows. */
export class Grid {
  [containerTrait]() {
    return view([2, 3], ([row, column]) => row! * 10 + column!);
  }

  *[Symbol.iterator]() {
    yield 'not a row';
  }
}
