// What generic programs have to work with, beside the package. They are compiled against this file's text.
import { anything, arrayOf, degenerate, dispatch, lift, oneOrMany, reduceAlong } from 'rankwise';
import type { Batched, Elementwise, Reduction, WithShapes } from 'rankwise';

export type V = number | number[];
export type Item = { id: number };
export type Tree<T> = T | Tree<T>[];
export type Point = [number, number];

export const add = lift((x: number, y: number) => x + y);
export const double = lift((x: number) => x * 2);
export const id = lift((item: Item) => item.id);
export const letters = lift((word: string) => word.length);
export const kind = lift((x: unknown): string => typeof x);
export const sum = lift('(n)->()', (row: number[]) => row.reduce((total, x) => total + x, 0));
export const dot = lift('(n),(n)->()', (a: number[], b: number[]) =>
  a.reduce((total, x, i) => total + x * (b[i] ?? 0), 0),
);
export const reverse = lift('(n)->(n)', (row: number[]) => [...row].reverse());
export const count = lift('(n)->()', (items: Item[]) => items.length);
export const divmod = lift('(),()->(),()', (a: number, b: number): Point => [Math.floor(a / b), a % b]);
export const beside = lift((x: number, _other: unknown) => x, { whole: [1] });
export const height = degenerate((matrix: number[][]) => matrix.length, 2);
export const shelves = degenerate((matrix: Item[][]) => matrix.length, 2);
export const ids = oneOrMany((items: Item[]) => items.map((item) => item.id));
export const upper = oneOrMany((words: string[]) => words.map((word) => word.toUpperCase()));
export const negate = oneOrMany(async (xs: number[]) => xs.map((x) => 0 - x));
export const twice = dispatch('twice')
  .method([Number], (n) => n * 2)
  .method([BigInt], (n) => n * 2n);
export const classify = dispatch('classify')
  .method([Number], () => 'one' as const)
  .method([arrayOf(Number)], () => 'many' as const)
  .method([anything], () => 'other' as const);

// Annotations with rules, on functions that follow them.
export const plainAdd =
  given<Elementwise<(x: number, y: number) => number, { stretch: 'scalars'; lengths: false }>>(add);
export const tableAbs = given<Elementwise<(x: number) => number, { ranks: 1 | 2; arity: 1 }>>(lift(Math.abs));
export const tally = given<Reduction<number, number, { keepDims: true; negativeAxes: false }>>(
  (values: number[], axis: number, keepDims: boolean) =>
    reduceAlong(values, axis, (line) => line.length, { keepDims, empty: 'cell' }),
);
export const flipped = given<WithShapes<'(n)->(n)', (row: readonly number[]) => number[]>>(reverse);
export const lookUp = given<Batched<(item: Item) => number>>(ids);

export const isNumber = (value: unknown): value is number => typeof value === 'number';
export const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && value.every(isNumber);

/** A wrapper that keeps a generic signature. */
export function forward<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R {
  return (...args) => fn(...args);
}

/** A wrapper that erases one. It takes `any`, as such wrappers do. */
export function erase<F extends (...args: any[]) => any>(fn: F): (...args: Parameters<F>) => ReturnType<F> {
  return (...args) => fn(...args);
}

/** Gives a value a declared type that no assignment narrows. The caller vouches for it. */
export function given<Declared>(value: unknown): Declared {
  return value as Declared;
}
