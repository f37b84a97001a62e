import { flattenDeep, type NestedArray, rankOf, reduceAlong, type Reduction, toRank } from 'rankwise';
import { describe, expect, test } from 'vitest';
import { annotated, declared, expectTyped } from '../../types-test/support/expect-typed.js';
import type { Point } from '../../types-test/support/samples.js';

const total = (line: number[]) => line.reduce((sum, x) => sum + x, 0);

function sumOf(values: NestedArray<number>, axis?: number, keep?: boolean | { keepDims?: boolean }): unknown {
  const keepDims = typeof keep === 'object' ? keep.keepDims : keep;
  if (axis !== undefined) return reduceAlong(values, axis, total, { keepDims });
  return toRank(total(flattenDeep(values)), keepDims ? rankOf(values) : 0);
}

const matrix = declared<number[][]>([[1, 2]]);
const pair = [[1, 2]] as const;

test('with no rules it takes any axis, and type arguments', () => {
  const sum = annotated<Reduction<number>>(sumOf);
  expectTyped(sum(pair, -1)).toBe<[number]>([3]);
  expectTyped(sum(pair, declared<0 | undefined>(0))).toBe<number | Point>([1, 2]);
  expectTyped(sum<number[][], 0>(matrix, 0)).toBe<number[]>([1, 2]);
  // @ts-expect-error give it a type, such as number[][]
  expect(() => sum([], 0)).toThrow('empty array');
  // @ts-expect-error too many arguments
  sum(pair, 0, true);
});

test('ranks, axis and arity', () => {
  type Sum = Reduction<number, number, { ranks: 1 | 2; axis: false; arity: 1 }>;
  const sum = annotated<Sum>((values: number[]) => sumOf(values));
  expectTyped(sum(matrix)).toBe<number>(3);
  expectTyped(matrix.map(sum)).toBe<number[]>([3]);
  // @ts-expect-error Expected 1 arguments, but got 2
  sum(matrix, 0);
  // @ts-expect-error 'readonly number[] | readonly (readonly number[])[]'
  sum(1);
  // @ts-expect-error nested to another depth
  sum([matrix]);
  // @ts-expect-error too many arguments
  annotated<Reduction<number, number, { axis: false }>>(sum)(matrix, 0);
});

test('negativeAxes', () => {
  const sum = annotated<Reduction<number, number, { negativeAxes: false }>>(sumOf);
  expectTyped(sum(pair, 1)).toBe<[number]>([3]);
  expectTyped(sum(pair, declared<0 | -1>(0))).toBe<Point>([1, 2]);
  // @ts-expect-error axis -1 is negative
  sum(pair, -1);
  // @ts-expect-error axis 2 is out of range for [1, 2]; count from 0">
  expect(() => sum(pair, 2)).toThrow('out of range');
});

describe('keepDims', () => {
  test('as a flag', () => {
    const sum = annotated<Reduction<number, number, { keepDims: true }>>(sumOf);
    expectTyped(sum(pair, 1)).toBe<[number]>([3]);
    expectTyped(sum(pair, 1, false)).toBe<[number]>([3]);
    expectTyped(sum(pair, 1, true)).toBe<[[number]]>([[3]]);
    expectTyped(sum(pair, 1, declared<true | undefined>(true))).toBe<[number] | [[number]]>([[3]]);
    expectTyped(sum(matrix, undefined, true)).toBe<[[number]]>([[3]]);
    // @ts-expect-error is not assignable to parameter of type 'boolean | undefined'
    sum(pair, 1, { keepDims: true });
  });

  test('as an option', () => {
    const sum = annotated<Reduction<number, number, { keepDims: 'keepDims' }>>(sumOf);
    expectTyped(sum(pair, 0, { keepDims: true })).toBe<[Point]>([[1, 2]]);
    expectTyped(sum(pair, 0, {})).toBe<Point>([1, 2]);
    expectTyped(sum(pair, 0, declared<{ keepDims?: true }>({}))).toBe<Point | [Point]>([1, 2]);
    // @ts-expect-error Did you mean to write 'keepDims'
    sum(pair, 0, { keepdims: true });
  });
});

test('lengths', () => {
  const sum = annotated<Reduction<number, number, { lengths: false; keepDims: true }>>(sumOf);
  expectTyped(sum(pair, 0)).toBe<number[]>([1, 2]);
  expectTyped(sum(pair, 0, true)).toBe<number[][]>([[1, 2]]);
  expectTyped(sum([1, 2], 0)).toBe<number>(3);
  // @ts-expect-error axis 2 is out of range for [1, 2]
  expect(() => sum(pair, 2)).toThrow('out of range');

  const columns = <T extends number[][]>(rows: T): number[] => sum(rows, 0);
  expectTyped(columns(matrix)).toBe<number[]>([1, 2]);
});

test('inside a generic interface', () => {
  interface Table<Row> {
    count: Reduction<Row, number, { ranks: 1 | 2 }>;
  }
  const count = (rows: object[], axis?: 0) => (axis === 0 ? reduceAlong(rows, 0, (line) => line.length) : rows.length);
  const counts = <Row extends { id: number }>(table: Table<Row>, row: Row): [number, [number]] => [
    table.count([row]),
    table.count([[row], [row]], 0),
  ];
  const table: Table<{ id: number }> = { count: annotated(count) };
  expect(counts(table, { id: 1 })).toEqual([1, [2]]);
});

// @ts-expect-error keepdims is not a rule
export type Misspelt = Reduction<number, number, { axis: false; keepdims: true }>;
