import { asContainer, reduceAlong } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { generate, Grid, isPoint, type Point } from '../../types-test/support/samples.js';

const sum = (line: number[]) => line.reduce((total, x) => total + x, 0);
const table = declared<[Point, Point]>([
  [1, 2],
  [3, 4],
]);

test('the result lacks the axis, or keeps it with length 1', () => {
  expectTyped(reduceAlong(table, 0, sum)).toBe<Point>([4, 6]);
  expectTyped(reduceAlong(table, 0, sum, { keepDims: true })).toBe<[Point]>([[4, 6]]);
  expectTyped(reduceAlong(table, -1, (line) => line.join('+'))).toBe<[string, string]>(['1+2', '3+4']);
  expectTyped(reduceAlong([1, 2], 0, (line) => line)).toBe<number[]>([1, 2]);
  expectTyped(reduceAlong([[1, 2]], declared<number>(1), sum)).toBe<[number] | Point>([3]);
});

test('every container gives fn new plain arrays', () => {
  expectTyped(reduceAlong(new Grid(), 0, sum)).toBe<[number, number, number]>([10, 12, 14]);
  expectTyped(reduceAlong(generate(Float64Array.of(1, 2)), 1, Array.isArray)).toBe<boolean[]>([true]);
  expectTyped(reduceAlong(table, 0, (points) => points[1], { isItem: isPoint })).toBe<Point>([3, 4]);
  reduceAlong(table, 1, (line) => line.fill(0));
  expect(table.flat()).toEqual([1, 2, 3, 4]);
});

test('an empty array that could be a line or hold none must be decided', () => {
  const rows = declared<number[][]>([]);
  expectFailure(() => reduceAlong(rows, 0, sum), 'AMBIGUOUS_EMPTY', 'set the empty option');
  // @ts-expect-error an empty array could be a cell or a batch
  expectFailure(() => reduceAlong([], 0, sum), 'AMBIGUOUS_EMPTY');
  expectTyped(reduceAlong(rows, 1, sum, { empty: 'batch' })).toBe<number[] | [][]>([]);
  expectTyped(reduceAlong(rows, 0, sum, { empty: 'cell' })).toBe<number | number[]>(0);
  expectTyped(reduceAlong([[], []], 1, sum, { empty: 'cell' })).toBe<Point>([0, 0]);
  expectTyped(reduceAlong(declared<[] | [Point]>([[1, 2]]), 0, sum)).toBe<Point>([1, 2]);
  expectTyped(reduceAlong([[], []], 0, sum)).toBe<[]>([]);
  expectTyped(reduceAlong(asContainer(rows, 2), 1, sum)).toBe<number[]>([]);
  expectTyped(reduceAlong(new Float64Array(0), 0, sum)).toBe<number>(0);
});

test('bad input is refused before fn is called', () => {
  const never = (): number => expect.unreachable();
  // @ts-expect-error axis 2 is out of range for [2, 2]
  expectFailure(() => reduceAlong(table, 2, never), 'INVALID_AXIS', 'axis 2 is out of range');
  // @ts-expect-error row [1] has shape [1]
  expectFailure(() => reduceAlong([[1, 2], [3]], 0, never), 'RAGGED', 'row [1]');
  // @ts-expect-error row [1] has shape []
  expectFailure(() => reduceAlong([[[]], 1], -1, never, { empty: 'batch' }), 'RAGGED', 'row [1]');
  expectFailure(() => reduceAlong(table, 0, never, { limit: 3 }), 'TOO_LARGE');
  expectFailure(() => reduceAlong(table, 0, never, { keepDims: 1 as never }), 'INVALID_ARGUMENT', 'keepDims');
});

test('generic callers compile, and resolve at their own call site', () => {
  const totals = <T extends number[][]>(rows: T) => reduceAlong(rows, 1, sum);
  expectTyped(totals(table)).toBe<Point>([3, 7]);
  const firsts = <T extends { id: number }>(rows: T[][]): T[] => reduceAlong(rows, 0, ([first]) => first);
  expectTyped(firsts([[{ id: 1, name: 'a' }]])).toBe<{ id: number; name: string }[]>([{ id: 1, name: 'a' }]);
});

// prettier-ignore
test('an empty wrapper has no lengths below its empty axis, which the type admits', () => {
  const points = declared<Point[]>([]);
  expectTyped(reduceAlong(asContainer(points, 2), 0, sum)).toBe<[] | Point>([]);
  expectTyped(reduceAlong(asContainer(points, 2), 0, sum, { keepDims: true })).toBe<[[]] | [Point]>([[]]);
  expectTyped(reduceAlong(asContainer([points, points], 3), 1, sum)).toBe<[[], []] | [Point, Point]>([[], []]);
  expectTyped(reduceAlong([asContainer(points, 2)], 1, sum)).toBe<[[]] | [Point]>([[]]);
  expectTyped(reduceAlong(asContainer(points, 2), 1, sum)).toBe<number[]>([]);
  expectTyped(reduceAlong(asContainer(table, 2), 0, sum)).toBe<Point>([4, 6]);
});

// prettier-ignore
test('along several axes, a line has all their elements in order', () => {
  const cube = declared<[[Point, Point], [Point, Point]]>([[[1, 2], [3, 4]], [[5, 6], [7, 8]]]);
  expectTyped(reduceAlong(cube, [-1, 0], (line) => line.join(''))).toBe<[string, string]>(['1256', '3478']);
  expectTyped(reduceAlong(cube, [1, 2], sum, { keepDims: true })).toBe<[[[number]], [[number]]]>([[[10]], [[26]]]);
  expectTyped(reduceAlong(table, [0, 1], sum)).toBe<number>(10);
  expectTyped(reduceAlong([1, 2], [], (line) => line)).toBe<[number[], number[]]>([[1], [2]]);
  expectTyped(reduceAlong(asContainer([[], []], 2), [0, 1], sum)).toBe<number>(0);
  // @ts-expect-error axis -2 of [2, 2] is repeated
  expectFailure(() => reduceAlong(table, [0, -2], sum), 'INVALID_AXIS', 'axis -2 of [2, 2] is repeated');
  // @ts-expect-error an empty array could be a cell or a batch
  expectFailure(() => reduceAlong([[], []], [0, 1], sum), 'AMBIGUOUS_EMPTY');
  const totals = <T extends number[][][]>(images: T): number[] => reduceAlong(images, [1, 2], sum);
  expectTyped(totals(cube)).toBe<number[]>([10, 26]);
});
