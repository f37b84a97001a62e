import { type Dim, dim, reshapeShape, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';

const batch = dim('batch', 8);
const two = declared<number>(2);

test('works out -1 exactly', () => {
  expectTyped(reshapeShape([4096, 50257, 768], [-1, 3072])).toBe<[51463168, 3072]>([51463168, 3072]);
  expectTyped(reshapeShape([0, 3], [-1, 5])).toBe<[0, 5]>([0, 5]);
  expectTyped(reshapeShape([], [1, -1])).toBe<[1, 1]>([1, 1]);
});

test('keeps what can be known of unknown lengths and ranks', () => {
  expectTyped(reshapeShape([two, 3, 4], [-1, 12])).toBe<[number, 12]>([2, 12]);
  expectTyped(reshapeShape([two, 3], [two, -1])).toBe<[number, number]>([2, 3]);
  expectTyped(reshapeShape(declared<Shape>([2, 3]), [3, 2])).toBe<[3, 2]>([3, 2]);
  expectTyped(reshapeShape([2, 3], declared<Shape>([-1]))).toBe<number[]>([6]);
  expectTyped(reshapeShape([2, 3], declared<[...number[], -1]>([2, -1]))).toBe<[...number[], number]>([2, 3]);
});

test('a Dim cancels, and -1 becomes the Dim that it stands for', () => {
  type Heads = [Dim<'batch'>, 16, 4, 16];
  expectTyped(reshapeShape([batch, 16, 64], [batch, 16, 4, 16])).toBe<Heads>([batch, 16, 4, 16]);
  expectTyped(reshapeShape([batch, 16, 64], [batch, 16, 4, -1])).toBe<Heads>([batch, 16, 4, 16]);
  expectTyped(reshapeShape([batch, 16, 64], [-1, 16, 4, 16])).toBe<Heads>([batch, 16, 4, 16]);
  expectTyped(reshapeShape([batch, 16, 64], [-1, 64])).toBe<[number, 64]>([128, 64]);
});

test('sizes that must differ do not compile, and throw', () => {
  // @ts-expect-error cannot reshape [2, 3] to [4, 2]; the sizes must be equal
  expectFailure(() => reshapeShape([2, 3], [4, 2]), 'SHAPE_MISMATCH', 'cannot reshape [2, 3] to [4, 2]');
  // @ts-expect-error cannot reshape [number, 3] to [4, 2]
  expectFailure(() => reshapeShape([two, 3], [4, 2]), 'SHAPE_MISMATCH');
  // @ts-expect-error cannot reshape [batch, 64] to [batch, 4, 15]
  expectFailure(() => reshapeShape([batch, 64], [batch, 4, 15]), 'SHAPE_MISMATCH');
  // @ts-expect-error cannot reshape [batch, 64] to [time, 64]
  expectFailure(() => reshapeShape([batch, 64], [dim('time', 3), 64]), 'SHAPE_MISMATCH');
  // @ts-expect-error -1 must stand for one whole number
  expectFailure(() => reshapeShape([0, 3], [0, -1]), 'SHAPE_MISMATCH', '-1 must stand for one whole number');
});

test('what only may fail compiles, and throws', () => {
  expectFailure(() => reshapeShape([two, 3], [two, 4]), 'SHAPE_MISMATCH');
  expectFailure(() => reshapeShape([2 ** 53 - 1, 2 ** 53 - 1], [2 ** 53, 2 ** 53 - 2]), 'SHAPE_MISMATCH');
});

test.each([[[-1, -1]], [[-2, 3]], [[1.5, 4]], [[NaN]], [Array<number>(1)]])('refuses the target %j', (to) => {
  expectFailure(() => reshapeShape([2, 3], to), 'INVALID_SHAPE', 'at most one -1');
});

test('a generic caller compiles, and resolves where it is called', () => {
  const flatten = <const S extends Shape>(shape: S) => reshapeShape(shape, [-1]);
  expectTyped(flatten([2, 3])).toBe<[6]>([6]);
  const splitHeads = <B extends number>(shape: [B, 64]): [B, 4, 16] => reshapeShape(shape, [shape[0], 4, 16]);
  expectTyped(splitHeads([2, 64])).toBe<[2, 4, 16]>([2, 4, 16]);
});
