import { asContainer, asScalar, flattenDeep, lift, shapeOf, toArray } from 'rankwise';
import { expect, test } from 'vitest';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';

const isTags = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((tag) => typeof tag === 'number');
const length = (tags: number[]) => tags.length;
const count = lift(length, { isItem: isTags });

test('an empty array that the guard accepts is an item beside other items', () => {
  expectTyped(count([[1], []])).toBe<[number, number]>([1, 0]);
  expectTyped(count(declared<number[][]>([[], [1]]))).toBe<number[]>([0, 1]);
  expectTyped(count([asScalar([1]), []])).toBe<[number, number]>([1, 0]);
  expectTyped(shapeOf([[1], []], { isItem: isTags })).toBe<[2]>([2]);
  expectTyped(flattenDeep([1, []], { isItem: isTags })).toBe<[number, []]>([1, []]);
});

test('anywhere else it is an axis', () => {
  expectTyped(count([])).toBe<[]>([]);
  expectTyped(count([[], []])).toBe<[[], []]>([[], []]);
  expectTyped(count([[[1], []], []])).toBe<[[number, number], []]>([[1, 0], []]);
  expectTyped(count(declared<never[]>([]))).toBe<never[]>([]);
});

test('an array of another type may turn out to be such an item', () => {
  const kinds = lift((item: unknown) => typeof item, { isItem: isTags })(declared<[number, string[]]>([1, []]));
  const second: (typeof kinds)[1] = 'object';
  expect(kinds[1]).toBe(second);
});

test("under empty: 'cell' it is an item everywhere", () => {
  const options = { isItem: isTags, empty: 'cell' } as const;
  expectTyped(lift(length, options)(declared<number[]>([]))).toBe<number>(0);
  expectTyped(lift(length, options)([[], []])).toBe<[number, number]>([0, 0]);
  expectTyped(lift(length, options)(declared<number[][]>([]))).toBe<number | number[]>(0);
  expectTyped(lift(length, options)(asContainer(declared<number[][]>([])))).toBe<number[]>([]);
  expectTyped(toArray([], options)).toBe<[[]]>([[]]);
});

test('where a signature has cells with axes, the option speaks of those', () => {
  const rows = lift('(n)->()', (lists: number[][]) => lists.length, { isItem: isTags, empty: 'cell' });
  expectTyped(rows([])).toBe<number>(0);
  expectTyped(rows([[1], []])).toBe<number>(2);
});

test('the type admits what the option makes of an empty argument', () => {
  const [cell, batch] = [lift('(n)->()', length, { empty: 'cell' }), lift('(n)->()', length, { empty: 'batch' })];
  expectTyped(cell(declared<number[][]>([]))).toBe<number | number[]>(0);
  expectTyped(cell(asContainer(declared<number[][]>([])))).toBe<number[]>([]);
  expectTyped(batch(declared<number[][]>([[], []]))).toBe<number[] | [][]>([[], []]);
  expectTyped(batch(declared<number[]>([]))).toBe<number | []>([]);
});
