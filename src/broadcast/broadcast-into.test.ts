import { broadcastInto } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { isPoint, type Point } from '../../types-test/support/samples.js';

const minus = (x: number, y: number) => x - y;

test('it writes into out and returns it', () => {
  const out = [new Float64Array(2), new Float64Array(2)];
  const expected = [new Float64Array([9, 8]), new Float64Array([19, 18])];
  expectTyped(
    broadcastInto(
      out,
      [
        [[10], [20]],
        [1, 2],
      ],
      minus,
    ),
  ).toBe<typeof out>(expected);
  expect(out).toEqual(expected);
});

test('the arguments stretch to out, and fn runs for each element', () => {
  let calls = 0;
  expectTyped(
    broadcastInto(
      [
        [0, 0],
        [0, 0],
      ],
      [[10, 20]],
      (x) => x + calls++,
    ),
  ).toBe<[Point, Point]>([
    [10, 21],
    [12, 23],
  ]);
  expectTyped(broadcastInto(declared<Point[]>([[0, 0]]), [5], (x): Point => [x, x], { isItem: isPoint })).toBe<Point[]>(
    [[5, 5]],
  );
});

test('out may be, or overlap, an argument', () => {
  const matrix = [
    [1, 2],
    [3, 4],
  ];
  expect(broadcastInto(matrix, [matrix, matrix[0]!], minus)).toEqual([
    [0, 0],
    [2, 2],
  ]);
  const samples = new Int32Array([1, 4, 9]);
  broadcastInto(samples.subarray(1), [samples.subarray(1), samples.subarray(0, 2)], minus);
  expect([...samples]).toEqual([1, 3, 5]);
});

test('an error leaves out as it was', () => {
  const out: Point = [1, 2];
  // @ts-expect-error cannot broadcast [3] into [2]
  expectFailure(() => broadcastInto(out, [[1, 2, 3], 1], minus), 'SHAPE_MISMATCH', 'cannot broadcast [3] into [2]');
  // @ts-expect-error cannot broadcast [1, 2] into [2]
  expectFailure(() => broadcastInto(out, [[[1, 2]], 1], minus), 'SHAPE_MISMATCH', '[1, 2] into [2]');
  expect(() => broadcastInto(out, [['7', '{']], (text) => Number(JSON.parse(text)))).toThrow(SyntaxError);
  expect(out).toEqual([1, 2]);
});

test('out must be writable arrays that can hold the results', () => {
  expectFailure(() => broadcastInto(Object.freeze([0]) as number[], [1, 1], minus), 'INVALID_ARGUMENT', 'frozen');
  expectFailure(() => broadcastInto([new Set([1])], [1, 1], minus), 'INVALID_ARGUMENT', 'use nested arrays');
  expectFailure(() => broadcastInto(declared<number[][]>([[1], []]), [1, 1], minus), 'RAGGED', 'out is ragged');
  // @ts-expect-error Type 'string' is not assignable to type 'number'
  expectFailure(() => broadcastInto(new Float64Array(1), [1], String), 'INVALID_RESULT', 'cannot hold the string');
});

test('an out without elements accepts any fn', () => {
  expectTyped(broadcastInto([], [[], 1], minus)).toBe<[]>([]);
});

test('a row that cannot be written is found before the first write', () => {
  const readOnlyEntry = Object.defineProperty([0], 0, { writable: false });
  for (const row of [Object.freeze([0]) as number[], readOnlyEntry, Object.preventExtensions(Array<number>(1))]) {
    const out = [[0], row];
    expectFailure(() => broadcastInto(out, [1], (x) => x), 'INVALID_ARGUMENT', 'out at [1]');
    expect(out[0]).toEqual([0]);
  }
});

test('each typed row refuses what it would coerce', () => {
  for (const [row, result] of [
    [new Float64Array(1), 'a'],
    [new BigInt64Array(1), 1],
  ]) {
    const out: unknown[] = [[0], row];
    expectFailure(() => broadcastInto(out, [result], (x) => x), 'INVALID_RESULT', 'out at [1]');
    expect(out[0]).toEqual([0]);
  }
});
