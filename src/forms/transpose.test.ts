import { transpose, view } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { Grid, isPoint, type Point } from '../../types-test/support/samples.js';

test('the axes are reversed, or put in the given order', () => {
  expectTyped(transpose([[1, 2]])).toBe<[[number], [number]]>([[1], [2]]);
  expectTyped(transpose([[[1, 2]]], [-1, 0, 1])).toBe<[[[number]], [[number]]]>([[[1]], [[2]]]);
  expectTyped(transpose('cat')).toBe<string>('cat');
  expectTyped(transpose(new Grid())).toBe<[Point, Point, Point]>([
    [0, 10],
    [1, 11],
    [2, 12],
  ]);
  expectTyped(transpose(new Set([Float64Array.of(1, 2)]))).toBe<number[][]>([[1], [2]]);
  expectTyped(transpose([[[1, 2]]], undefined, { isItem: isPoint })).toBe<[[Point]]>([[[1, 2]]]);
});

test('the type allows for the lengths that an empty array hides', () => {
  expectTyped(transpose(declared<Point[]>([]))).toBe<[] | [number[], number[]]>([]);
  expectTyped(transpose(view([0, 2], () => 1))).toBe<[[], []]>([[], []]);
  expectFailure(() => transpose(declared<Point[]>([]), [1, 0]), 'INVALID_AXIS', 'asContainer');
});

test('bad input is refused', () => {
  // @ts-expect-error list each axis once
  expectFailure(() => transpose([[1]], [0, 0]), 'INVALID_AXIS', 'list each axis once');
  // @ts-expect-error row [1] has shape [1]
  expectFailure(() => transpose([[1, 2], [3]]), 'RAGGED');
  expectFailure(() => transpose(view([0, 1e9], () => 1)), 'TOO_LARGE');
});

test('axes that are not in an array are told what to write', () => {
  const rows: number[][] = [[1]];
  // @ts-expect-error ShapeMismatch<"list the axes in one array, as in transpose(value, [1, 0])">
  expectFailure(() => transpose(rows, 1, 0), 'INVALID_AXIS', 'as in transpose(value, [1, 0])');
  // @ts-expect-error list the axes in one array
  expectFailure(() => transpose([rows], 2, 0, 1), 'INVALID_AXIS', 'axes is 2');
  // @ts-expect-error list the axes in one array
  expectFailure(() => transpose([1], 0), 'INVALID_AXIS');
  expectTyped(transpose(rows, declared<any>([1, 0]))).toBe<number[][]>([[1]]);
});

test('generic callers compile, and resolve at their own call site', () => {
  const flip = <T extends number[][]>(rows: T) => transpose(rows);
  expectTyped(flip(declared<[Point]>([[1, 2]]))).toBe<[[number], [number]]>([[1], [2]]);
  const columns = <T extends Date>(rows: T[][]): T[][] => transpose(rows);
  expectTyped(columns([[new Date(0)]])).toBe<Date[][]>([[new Date(0)]]);
});

test('no member of a union is taken to cover one that holds any five levels down', () => {
  const deep = declared<any[][][][][] | 3[][][][][]>([[[[['a']]]]]);
  expectTyped(transpose(deep, [0, 1, 2, 3, 4])).toBe<any[][][][][] | 3[][][][][]>([[[[['a']]]]]);
  const pairs = declared<[any, any][][][][] | 3[][][][][]>([[[[['a', 'b']]]]]);
  expectTyped(transpose(pairs, [0, 1, 2, 3, 4])).toBe<[any, any][][][][] | 3[][][][][]>([[[[['a', 'b']]]]]);
});
