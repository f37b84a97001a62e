import { asScalar, degenerate, type Nested, toMatrix, type UpToRank } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { generate, Grid, isPoint, type Point } from '../../types-test/support/samples.js';

type Matrix = number[][];

const asMatrix = degenerate((matrix: Matrix) => matrix, 2);
const six = degenerate((a: Matrix, b: Matrix, c: Matrix, d: Matrix, e: Matrix, f: Matrix) => [a, b, c, d, e, f], 2);

test('each argument may come in any lower rank', () => {
  expectTyped(six(1, [2, 3], [[4, 5]], [], [6] as const, 7)).toBe<Matrix[]>([
    [[1]],
    [[2], [3]],
    [[4, 5]],
    [],
    [[6]],
    [[7]],
  ]);
  expectTyped(degenerate((matrix: Matrix) => matrix, 2, { vector: 'row' })([1, 2])).toBe<Matrix>([[1, 2]]);
});

test('fn receives plain arrays, uncopied where they are so already', () => {
  const matrix = [[1], [2]];
  expect(asMatrix(matrix)).toBe(matrix);
  expect(asMatrix([new Float64Array([1]), new Set([2])])).toStrictEqual(matrix);
  expect(asMatrix(new Grid())[1]).toStrictEqual([10, 11, 12]);
  const once = generate(1, 2);
  expect(degenerate((a: number[], b: readonly number[]) => [a, b], 1)(once, once)).toStrictEqual([
    [1, 2],
    [1, 2],
  ]);
});

test('this, arguments of rank 0 and the rest reach fn', () => {
  const label = degenerate(
    function (this: { unit: string }, values: number[], tags: Set<string>, ...more: string[]) {
      return [this.unit, values, tags, more];
    },
    [1, 0, 0],
  );
  const tags = new Set(['a']);
  const scale = { unit: 'kg', label };
  expect(scale.label(1, tags, 'x', 'y')).toStrictEqual(['kg', [1], tags, ['x', 'y']]);
  expectTyped(degenerate((...rows: number[][]) => rows, 1)(1, [2, 3], 4)).toBe<Matrix>([[1], [2, 3], [4]]);
});

test('optional parameters may be left out', () => {
  const weigh = degenerate(
    (values: number[], weights: number[] = [9], unit?: string) => [values, weights, unit],
    [1, 1, 0],
  );
  expect(weigh(1)).toStrictEqual([[1], [9], undefined]);
  expect(weigh(1, 2)).toStrictEqual([[1], [2], undefined]);
  expect(weigh(1, undefined, 'kg')).toStrictEqual([[1], [9], 'kg']);
  expect(degenerate((values: number[], unit?: string) => [values, unit], [1, 0])(1)).toStrictEqual([[1], undefined]);

  const bare = degenerate((values: number[], weights?: number[]) => [values, weights], 1);
  expect(bare(1, undefined)).toStrictEqual([[1], undefined]);
  expectFailure(() => bare(1), 'INVALID_ARGUMENT', 'give an optional parameter a default');
});

test('undefined is never an item alone, since it is passed on', () => {
  const count = degenerate((values: (number | undefined)[]) => values.length, 1);
  expect([count([undefined, 1]), count(asScalar(undefined))]).toEqual([2, 1]);
  // @ts-expect-error 'undefined' is not assignable
  expect(() => count(undefined)).toThrow(TypeError);
});

test('the wrong number of arguments is an error', () => {
  // @ts-expect-error Expected 6 arguments, but got 5
  expectFailure(() => six(1, 2, 3, 4, 5), 'INVALID_ARGUMENT', 'got 5 arguments', 'pass 6');
  const three = degenerate((a: number[], b: number[], c: number[]) => [a, b, c], [1, 1, 1]);
  // @ts-expect-error Expected 3 arguments, but got 4
  expectFailure(() => three(1, 2, 3, 4), 'INVALID_ARGUMENT', 'got 4 arguments', 'at most 3');
});

test('a bad argument is named', () => {
  // @ts-expect-error shape [1, 1, 1] does not fit rank 2
  expectFailure(() => six(1, 2, [[[3]]], 4, 5, 6), 'SHAPE_MISMATCH', 'argument 3 has shape [1, 1, 1]');
  // @ts-expect-error row [1] has shape [1]
  expectFailure(() => six(1, [[1, 2], [3]], 3, 4, 5, 6), 'RAGGED', 'argument 2', 'row [1]');
  expectFailure(() => asMatrix(declared<number | Matrix[]>([[[1]]])), 'SHAPE_MISMATCH', 'argument 1');
});

test('items may be arrays, with isItem', () => {
  const path = degenerate((points: Point[]) => points, 1, { isItem: isPoint });
  expectTyped(path([3, 4])).toBe<Point[]>([[3, 4]]);
  expectTyped(path([[3, 4]])).toBe<Point[]>([[3, 4]]);
});

test('malformed definitions throw at once', () => {
  // @ts-expect-error must be one literal from 0 to 8
  expectFailure(() => degenerate((values: number[]) => values, 1.5), 'INVALID_ARGUMENT', 'rank is 1.5');
  expectFailure(() => degenerate(declared<any>(null), 0), 'INVALID_ARGUMENT', 'use a function');
  expectFailure(() => degenerate((values: number[]) => values, 1, { limit: -1 }), 'INVALID_ARGUMENT', 'limit');
});

test('wide and generic arguments compile', () => {
  const height = <T extends number | number[]>(value: T) => asMatrix(asMatrix(toMatrix(value))).length;
  const width = <T extends number>(values: T[]) => asMatrix(values)[0]!.length;
  expect([height([1, 2]), width([1, 2])]).toEqual([2, 1]);
  for (const matrix of [
    asMatrix(declared<any>(1)),
    asMatrix(declared<Nested<number>>(1)),
    asMatrix(declared<UpToRank<number, 2>>(1)),
  ]) {
    expectTyped(matrix).toBe<Matrix>([[1]]);
  }
});

test('with ragged, a polygon may have a hole', () => {
  const rings = degenerate((polygons: number[][][]) => polygons[0].length, 3, { vector: 'row', ragged: true });
  expectTyped(rings([[1, 2, 3], [4]])).toBe<number>(2);
});

test('undefined is refused where the parameter would get it in place of an array', () => {
  const count = degenerate((items: unknown[]) => items.length, 1);
  // @ts-expect-error undefined would be passed on as it is
  expect(() => count(undefined)).toThrow(TypeError);
  expectTyped(count([undefined])).toBe<number>(1);
  expectTyped(degenerate((items: unknown[] = []) => items.length, 1)(undefined)).toBe<number>(0);
});
