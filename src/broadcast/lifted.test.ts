// A lifted function among other people's types: mocks, memoizers and loosely typed data.
import { degenerate, lift, oneOrMany } from 'rankwise';
import type { Batched, Elementwise, Expected, Gufunc, Reduction, WithShapes } from 'rankwise';
import { expect, test, vi } from 'vitest';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';

const double = lift((x: number) => x * 2);
const count = (row: number[]) => row.length;

test('a mock takes the place of any wrapped or annotated function', () => {
  const wrapped = {
    double,
    rows: lift('(n)->()', count),
    one: oneOrMany((xs: number[]) => xs),
    any: degenerate(count, 1),
  };
  const mocks: typeof wrapped = { double: vi.fn(), rows: vi.fn(), one: vi.fn(), any: vi.fn() };
  const library: {
    abs: Elementwise<(x: number) => number, { ranks: 1 }>;
    sum: Reduction<number>;
    norm: Gufunc<'(n)->()', number>;
    size: WithShapes<'(n)->()', typeof count>;
    get: Batched<(key: string) => number>;
  } = { abs: vi.fn(), sum: vi.fn(), norm: vi.fn(), size: vi.fn(), get: vi.fn() };

  vi.mocked(mocks.double).mockReturnValue([2]);
  expectTyped(mocks.double([1])).toBe<[number]>([2]);
  library.sum([1]);
  expect(library.sum).toHaveBeenCalledWith([1]);
  expect(Object.keys(mocks)).toEqual(Object.keys(wrapped));
});

test('a wrapper of functions of one argument is told the form', () => {
  const memoize = <A, B>(f: (a: A) => B): ((a: A) => B) => f;
  expectTyped(memoize<number[], number[]>(double)([1])).toBe<number[]>([2]);
  expectTyped(memoize((x: number) => double(x))(1)).toBe<number>(2);
  const annotated: (x: number) => number = memoize(double);
  expect(annotated(1)).toBe(2);
});

test('lifted again, it gives one result for each item', () => {
  expectTyped(lift(double)([1, 2])).toBe<[number, number]>([2, 4]);
  const rows: (number | number[] | number[][])[] = lift(double)([1, 2]);
  expect(rows).toEqual([2, 4]);
});

test('an entry of type any does not hide a wrong one', () => {
  type Row = Iterable<[string, any]> & { delay: number };
  const row: Row = Object.assign(new Set<[string, any]>([['delay', 1]]), { delay: 1 });
  const delay = lift((flight: { delay: number }) => flight.delay);
  // @ts-expect-error an element is a string
  expect(delay([row])).toEqual([[[undefined, undefined]]]);
  // @ts-expect-error an element is a string
  expect(double(['a', declared<any>(1)])).toEqual([NaN, 2]);
  expect(double([1, declared<any>(1)])).toEqual([2, 2]);
});

test('what an error expects can be read from its type', () => {
  const read = (error: Expected<number[]>): number[] => error.expected;
  expect(read(Object.assign(new Set<number>(), { expected: [1], shapeMismatch: '' }))).toEqual([1]);
});

test('what is no function is named as such', () => {
  // @ts-expect-error parameter of type '(...elements: never[]) => unknown'
  expect(() => lift(3)).toThrow('fn is 3; use a function');
  // @ts-expect-error parameter of type '(...cells: never[]) => unknown'
  expect(() => lift('(n)->()', 3)).toThrow('fn is 3; use a function');
});
