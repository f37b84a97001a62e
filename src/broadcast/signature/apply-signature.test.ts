import { asContainer, asScalar, lift, type NestedArray, type Shaped, view } from 'rankwise';
import { describe, expect, test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { Grid, isPoint, type Point } from '../../../types-test/support/samples.js';

const total = (row: readonly number[]) => row.reduce((sum, x) => sum + x, 0);
const inner = (a: number[], b: number[]) => total(a.map((x, index) => x * b[index]!));
const product = (a: number[][], b: number[][]) =>
  a.map((row) =>
    b[0]!.map((_, column) =>
      inner(
        row,
        b.map((line) => line[column]!),
      ),
    ),
  );

const sum = lift('(n)->()', total);
const dot = lift('(n),(n)->()', inner);
const matmul = lift('(n?,k),(k,m?)->(n?,m?)', product);
const swap = lift('(2)->(2)', ([x, y]: Point): Point => [y, x]);
const matrix: [Point, Point] = [
  [1, 2],
  [3, 4],
];

describe('cells', () => {
  test('outer axes loop and broadcast', () => {
    expectTyped(sum([1, 2])).toBe<number>(3);
    expectTyped(sum(matrix)).toBe<Point>([3, 7]);
    expectTyped(dot([[[1, 0]], [[0, 1]]], matrix)).toBe<[Point, Point]>([
      [1, 3],
      [2, 4],
    ]);
    expectTyped(swap(declared<number[][]>([[1, 2]]))).toBe<Point[]>([[2, 1]]);
    expectTyped(sum(declared<number[] | number[][]>([1]))).toBe<number | number[]>(1);
    expectTyped(sum(declared<any>([[1]]))).toBe<NestedArray<number>>([1]);
    const scale = lift('(n),()->(n)', (row: number[], k: number) => row.map((x) => x * k));
    expectTyped(scale([1, 2], [1, 10])).toBe<[Point, Point]>([
      [1, 2],
      [10, 20],
    ]);
  });

  test('an absent axis reaches fn with length 1 and is dropped from the result', () => {
    expectTyped(matmul(matrix, matrix)).toBe<[Point, Point]>([
      [7, 10],
      [15, 22],
    ]);
    expectTyped(matmul(matrix, [1, 1])).toBe<Point>([3, 7]);
    expectTyped(matmul([1, 1], matrix)).toBe<Point>([4, 6]);
    expectTyped(matmul([1, 2], [3, 4])).toBe<number>(11);
    expectTyped(matmul([matrix], [1, 0])).toBe<[Point]>([[1, 3]]);
    const reverse = lift('(n?)->(n?)', (row: string[]) => [...row].reverse());
    expectTyped(reverse('cat')).toBe<string>('cat');
    expectTyped(reverse(['a', 'b'])).toBe<[string, string]>(['b', 'a']);
  });

  test('arrays are handed over uncopied, and other containers as arrays', () => {
    const seen: unknown[] = [];
    const note = lift('(n)->()', (row: number[]) => seen.push(row));
    note(matrix);
    expect(seen[1]).toBe(matrix[1]);
    note([new Float64Array([5]), new Set([6])]);
    note(new Grid());
    expect(seen.slice(2)).toStrictEqual([[5], [6], [0, 1, 2], [10, 11, 12]]);
  });

  test('a lone argument may be ragged outside its cells', () => {
    expectTyped(
      swap([
        [[1, 2]],
        [
          [3, 4],
          [5, 6],
        ],
        [],
      ]),
    ).toBe<[[Point], [Point, Point], []]>([
      [[2, 1]],
      [
        [4, 3],
        [6, 5],
      ],
      [],
    ]);
    const mixed: NestedArray<Point> = swap(declared<(Point | Point[])[]>([[1, 2], [[3, 4]]])) as NestedArray<Point>;
    expect(mixed).toEqual([[2, 1], [[4, 3]]]);
  });

  test('a ragged literal has its exact form, or does not compile', () => {
    const point: Point = [1, 2];
    expectTyped(sum([[point], [point, point]])).toBe<[[number], Point]>([[3], [3, 3]]);
    expectTyped(dot([point, [point]], [1, 1])).toBe<[number, [number]]>([3, [3]]);
    // @ts-expect-error an argument has uneven cells
    expectFailure(() => sum([point, [3]]), 'RAGGED');
    // @ts-expect-error an argument has uneven cells
    expectFailure(() => sum([point, []]), 'RAGGED');
    // @ts-expect-error a ragged argument must be the only one with axes
    expectFailure(() => dot([point, [point]], [point]), 'RAGGED');
  });

  test('only _ may differ from cell to cell', () => {
    expectTyped(lift('(_)->()', total)([[1, 2], [3], []])).toBe<[number, number, number]>([3, 3, 0]);
    const positive = lift('(_)->(_)', (row: number[]) => row.filter((x) => x > 0));
    expectTyped(
      positive([
        [1, -2],
        [3, 4],
      ]),
    ).toBe<[number[], number[]]>([[1], [3, 4]]);
    expectTyped(lift('(n,_)->(n)', (rows: number[][]) => rows.map(total))([[1], [2, 3]])).toBe<Point>([1, 5]);
    expectFailure(() => sum(declared<number[][]>([[1, 2], [3]])), 'RAGGED', 'argument 1', 'row [1]', 'use _');
    expectFailure(() => sum(declared<any>([[1, 2], 3])), 'RAGGED', 'row [1]');
  });

  test('a wrapper states the loop axes', () => {
    expectTyped(sum(asScalar([1, 2]))).toBe<number>(3);
    expectTyped(sum(asContainer(matrix))).toBe<Point>([3, 7]);
    // @ts-expect-error a wrapper leaves too few axes for the cells
    expectFailure(() => sum(asContainer([[1], 2])), 'SHAPE_MISMATCH', 'at [1]');
    expectTyped(matmul(asScalar([1, 1]), matrix)).toBe<Point>([4, 6]);
    expectFailure(() => matmul(asScalar([matrix]), matrix), 'SHAPE_MISMATCH', 'argument 1 needs fewer axes');
  });

  test('the options apply', () => {
    const pair = new Float32Array([3, 7]);
    expectTyped(lift('(n)->()', total, { into: Float32Array })(matrix)).toBe<typeof pair>(pair);
    expectTyped(lift('(n?,k),(k,m?)->(n?,m?)', product, { into: Float32Array })([matrix], [1, 1])).toBe<[typeof pair]>([
      pair,
    ]);
    const packed = lift('(2)->(2)', (point: Point) => point, { into: Float32Array });
    expectTyped(packed([[3, 7], []])).toBe<[typeof pair, []]>([pair, []]);
    expectTyped(lift('(n)->()', (path: Point[]) => path.length, { isItem: isPoint })(matrix)).toBe<number>(2);
    const leading = lift('(n),(n)->()', inner, { align: 'leading' });
    expectTyped(leading([[[1]]], [[2], [3]])).toBe<[[number], [number]]>([[2], [3]]);
    expectFailure(() => lift('(n)->(n)', (row: number[]) => row, { limit: 3 })(matrix), 'TOO_LARGE', 'over 3');
  });

  test('a generic caller resolves at its own call site', () => {
    const norms = <T extends number[] | number[][]>(rows: T) => dot(rows, rows);
    expectTyped(norms(matrix)).toBe<Point>([5, 25]);
  });
});

describe('empty arrays', () => {
  test('one that cannot be a cell is a batch', () => {
    expectTyped(swap([])).toBe<[]>([]);
    expectTyped(swap([[], []])).toBe<[[], []]>([[], []]);
    expectTyped(swap(declared<Point | []>([1, 2]))).toBe<Point | []>([2, 1]);
    expectTyped(dot([], [1, 2])).toBe<[]>([]);
    expectTyped(matmul(asContainer(declared<number[][][]>([])), matrix)).toBe<Point[][]>([]);
  });

  test('one that could be either needs a decision', () => {
    // @ts-expect-error set the empty option, or use asScalar or asContainer
    expectFailure(() => sum([]), 'AMBIGUOUS_EMPTY', 'argument 1', 'empty option', 'asScalar', 'asContainer');
    expectFailure(() => sum(declared<number[][]>([[], []])), 'AMBIGUOUS_EMPTY');
    expectTyped(lift('(n)->()', total, { empty: 'cell' })([])).toBe<number>(0);
    expectTyped(lift('(n)->()', total, { empty: 'cell' })([[], []])).toBe<Point>([0, 0]);
    expectTyped(lift('(n)->()', total, { empty: 'batch' })([])).toBe<[]>([]);
    expectTyped(lift('(n,_)->()', (rows: number[][]) => rows.length, { empty: 'cell' })([[]])).toBe<number>(1);
    expectTyped(sum(declared<Point | []>([1, 2]))).toBe<number>(3);
    expectTyped(sum(asScalar([]))).toBe<number>(0);
    expectTyped(sum(asContainer([]))).toBe<[]>([]);
    expectFailure(
      () => lift('(n)->()', total, declared<any>({ empty: true })),
      'INVALID_ARGUMENT',
      "'cell' or 'batch'",
    );
  });

  test('a typed array and a view hide no axes', () => {
    expectTyped(sum(new Float64Array())).toBe<number>(0);
    expectTyped(sum(view([2, 0], () => 1))).toBe<Point>([0, 0]);
    expectTyped(sum(view([0, 2], () => 1))).toBe<[]>([]);
    expectTyped(sum([view([0], () => 1)])).toBe<[number]>([0]);
  });
});

describe('errors', () => {
  test('lengths that do not bind', () => {
    // @ts-expect-error argument 2 needs n = 3, not 2
    expectFailure(() => dot([1, 2, 3], [1, 2]), 'SHAPE_MISMATCH', 'to [3], [2]; argument 2 needs n = 3, not 2');
    // @ts-expect-error argument 1 needs more axes
    expectFailure(() => sum(1), 'SHAPE_MISMATCH', 'argument 1 needs more axes');
    // @ts-expect-error cannot broadcast [2] with [3]
    expectFailure(() => dot([[1], [2]], [[1], [2], [3]]), 'SHAPE_MISMATCH', 'cannot broadcast [2] with [3]');
    // @ts-expect-error too many arguments
    expectFailure(() => matrix.map(sum), 'INVALID_ARGUMENT', 'arguments must be 1');
  });

  test('a typo in the signature', () => {
    // @ts-expect-error expected ',' or ')' at '->()'
    expectFailure(() => lift('(n->()', total), 'INVALID_PATTERN', "expected ',' or ')' at '->()'");
  });

  test("a signature that does not suit fn's types", () => {
    // @ts-expect-error the parameters of fn are not the cells that '(n)->()' describes
    expect(lift('(n)->()', (x: number) => x)).toBeTypeOf('function');
    // @ts-expect-error the parameters of fn are not the cells
    expect(lift('(n)->()', (rows: number[][]) => rows.length)).toBeTypeOf('function');
    // @ts-expect-error the parameters of fn are not the cells
    expect(lift('(n)->()', ([x]: Point) => x)).toBeTypeOf('function');
    // @ts-expect-error the parameters of fn are not the cells
    expect(lift('(n)->()', inner)).toBeTypeOf('function');
    // @ts-expect-error fn does not return the cell that '(n)->(n)' describes
    expect(lift('(n)->(n)', total)).toBeTypeOf('function');
  });

  test('what fn returns is checked', () => {
    const tail = lift('(n)->(n)', (row: number[]) => row.slice(1));
    expectFailure(() => tail([1, 2]), 'INVALID_RESULT', '= 2, not 1');
    const positive = lift('(n)->(m)', (row: number[]) => row.filter((x) => x > 0));
    expectTyped(positive(matrix)).toBe<Shaped<number, [2, number]>>(matrix);
    expectFailure(
      () =>
        positive([
          [1, 2],
          [3, -4],
        ]),
      'INVALID_RESULT',
      'needs m = 2, not 1',
    );
    expectFailure(() => lift('(n)->()', (row: number[]): any => row)([1]), 'INVALID_RESULT', 'needs fewer axes');
    expectFailure(() => lift('(n)->(m,m)', (row: number[]) => [row])([1, 2]), 'INVALID_RESULT', 'needs m = 1, not 2');
    expectTyped(lift('(n)->()', (row: number[]) => asScalar(row))([[1]])).toBe<[number[]]>([[1]]);
  });
});
