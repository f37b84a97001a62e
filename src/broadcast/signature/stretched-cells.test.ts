import fc from 'fast-check';
import { jit, lift, reshape, view } from 'rankwise';
import { describe, expect, test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { MIN_JIT_ELEMENTS } from '../../limits.js';

type Untyped = (...args: any[]) => unknown;

const untypedLift = lift as (...definition: unknown[]) => Untyped;
const sizeOf = (shape: number[]) => shape.reduce((size, length) => size * length, 1);

/** A view whose elements are their own offsets, and which counts how often it is read. */
function counted(shape: number[]) {
  const counter = { reads: 0 };
  const offsetOf = (index: number[]) => index.reduce((offset, at, axis) => offset * shape[axis] + at, 0);
  return Object.assign(counter, { view: view(shape, (index) => (counter.reads++, offsetOf(index))) });
}

describe.each([{}, { jit }])('with the options %o', (options) => {
  const queries = Array.from({ length: 2 * MIN_JIT_ELEMENTS }, (_, index) => index % 3);

  test('a typed array is converted once for all its queries', () => {
    const tables = new Set<number[]>();
    const lookUp = lift('(n),()->()', (table: number[], index: number) => (tables.add(table), table[index]), options);
    expectTyped(lookUp(Float64Array.of(5, 6, 7), queries)).toBe<number[]>(queries.map((index) => 5 + index));
    expect([...tables]).toStrictEqual([[5, 6, 7]]);
  });

  test('a plain matrix is not gone through again for each query', () => {
    let reads = 0;
    const matrix = [
      [1, 2],
      [3, 4],
      [5, 6],
    ];
    Object.defineProperty(matrix, 2, { get: ((row) => () => (reads++, row))(matrix[2]) });
    lift('(n,2),()->()', (points: number[][], index: number) => points.length + index, options)(matrix, queries);
    expect(reads).toBeLessThan(10);
  });

  test('a cell gets its absent axes once', () => {
    const cells = new Set<number[][]>();
    lift(
      '(n,m?),()->()',
      (rows: number[][], index: number) => (cells.add(rows), rows[index][0]),
      options,
    )([5, 6, 7], queries);
    expect([...cells]).toStrictEqual([[[5], [6], [7]]]);
  });
});

test('however a view is stretched, each element is read once, and fn gets the cells of plain arrays', () => {
  const loopShape = (isKept: boolean[], rank: number) =>
    [2, 3, 4].map((n, axis) => (isKept[axis] ? n : 1)).slice(0, rank);
  const loops = fc.tuple(fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }), fc.nat(3));
  for (const align of ['leading', 'trailing']) {
    const join = untypedLift('(n),(m,k)->(),()', (a: number[], b: number[][]) => [JSON.stringify([a, b]), 0], {
      align,
    });
    for (const drawn of fc.sample(fc.tuple(loops, loops), { seed: 1, numRuns: 100 })) {
      const [first, second] = drawn.map(([isKept, rank]) =>
        align === 'leading' ? loopShape(isKept, rank) : loopShape(isKept, rank).reverse(),
      );
      const shapes = [
        [...first, 2],
        [...second, 2, 1],
      ];
      const views = shapes.map(counted);
      const plain = shapes.map((shape) => reshape([...Array(sizeOf(shape)).keys()], shape));
      expect(join(...views.map((each) => each.view))).toStrictEqual(join(...plain));
      expect(views.map(({ reads }) => reads)).toEqual(shapes.map(sizeOf));
    }
  }
});

test('beside a ragged argument, and beside one that is kept whole', () => {
  const table = counted([3]);
  const lookUp = untypedLift('(n),()->()', (row: number[], add: number[], at: number) => row[at] + add[0], {
    whole: [1],
  });
  expect(lookUp(table.view, [10], [0, [1, 2]])).toEqual([10, [11, 12]]);
  expect(table.reads).toBe(3);
});

test('nothing is converted for an empty result, or for one that is too large', () => {
  const table = counted([3]);
  const lookUp = untypedLift('(n),()->()', (row: number[], at: number) => row[at], { limit: 3 });
  expect(lookUp(table.view, [])).toEqual([]);
  expectFailure(() => lookUp(table.view, [0, 1, 2, 0]), 'TOO_LARGE');
  expect(table.reads).toBe(0);
});
