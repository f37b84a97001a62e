import { expectTypeOf } from 'expect-type';
import { multiply, type Unit, unit } from 'mathjs';
import { asScalar, broadcast } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { isPoint, type Point } from '../../types-test/support/samples.js';

test("fn's parameters are inferred, and widened", () => {
  expectTyped(broadcast([['a', 'b'], 2], (text, count) => ({ text, count }))[1]).toBe<{ text: string; count: number }>({
    text: 'b',
    count: 2,
  });
  expectTyped(broadcast([asScalar([1, 2]), [0, 1]], (list, index) => list.at(index))).toBe<
    [number | undefined, number | undefined]
  >([1, 2]);
  expectTyped(broadcast([], () => 1)).toBe<number>(1);
});

test('a generic or overloaded fn is inferred', () => {
  const box = <T>(value: T) => ({ value });
  function convert(value: number): string;
  function convert(value: string): number;
  function convert(value: number | string) {
    return typeof value === 'number' ? String(value) : Number(value);
  }
  expectTyped(broadcast([[1]], (x) => convert(x))).toBe<[string]>(['1']);
  expectTyped(broadcast([[1]], box)).toBe<[{ value: number }]>([{ value: 1 }]);
});

test('a mathjs Unit is one item', () => {
  const lengths = broadcast([unit(2, 'm'), [1, 3]], (length, k) => multiply(length, k) as Unit);
  expectTypeOf(lengths).toEqualTypeOf<[Unit, Unit]>();
  expect(lengths.map(String)).toEqual(['2 m', '6 m']);
});

test('options apply to the types', () => {
  expectTyped(broadcast([[[3, 4]]], ([x, y]) => x + y, { isItem: isPoint })).toBe<[number]>([7]);
  expectTyped(broadcast([[[1]], [1, 2]], (x, y) => x + y, { align: 'leading' })).toBe<[[number], [number]]>([[2], [3]]);
  const bytes = new Uint8Array([2]);
  expectTyped(broadcast([[1]], (x) => x * 2, { into: Uint8Array })).toBe<typeof bytes>(bytes);
});

test('a guard that the compiler reads after fn is rejected, not ignored', () => {
  // @ts-expect-error value is never
  expect(broadcast([[3, 4]], (point) => point, { isItem: (value): value is Point => isPoint(value) })).toEqual([3, 4]);
});

test('a generic caller sees its constraint, and resolves at its own call site', () => {
  const scale = <T extends number | number[]>(xs: T) => broadcast([xs, 2], (x, k) => x * k);
  expectTyped(scale(declared<Point>([1, 2]))).toBe<Point>([2, 4]);
});

test('errors', () => {
  // prettier-ignore
  // @ts-expect-error cannot broadcast [3] with [2]
  expectFailure(() => broadcast([[1, 2, 3], [1, 2]], (x, y) => x + y), 'SHAPE_MISMATCH', 'cannot broadcast [3] with [2]');
  // @ts-expect-error Type 'string' is not assignable to type 'number'
  expect(broadcast([['a']], Math.abs)).toEqual([NaN]);
  expectFailure(() => broadcast(declared<any>('ab'), String), 'INVALID_ARGUMENT', 'args is ab; use an array');
});

test('options that may be undefined give both results', () => {
  const options = declared<{ align: 'leading' } | undefined>(undefined);
  expectTyped(broadcast([[[1]], [1, 2]], (x, y) => x + y, options)).toBe<[Point] | [[number], [number]]>([[2, 3]]);
});
