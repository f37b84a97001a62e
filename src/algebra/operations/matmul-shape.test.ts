import { expectTypeOf } from 'expect-type';
import { type MatmulShape, matmulShape, type RequireShape, type ResolvedShape, dim, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { type Batch, batch, type Earlier, n, rows, unknown } from '../../../types-test/support/shape-samples.js';

test('vectors, matrices and batches', () => {
  expectTyped(matmulShape([3], [3])).toBe<[]>([]);
  expectTyped(matmulShape([0], [5, 0, 4])).toBe<[5, 4]>([5, 4]);
  expectTyped(matmulShape([7, 1, 2, 3], [5, 3, 4])).toBe<[7, 5, 2, 4]>([7, 5, 2, 4]);
});

test('what must fail does not compile', () => {
  // @ts-expect-error cannot multiply [2, 3] by [4, 5]; inner lengths 3 and 4 must be equal
  expectFailure(() => matmulShape([2, 3], [4, 5]), 'SHAPE_MISMATCH', 'inner lengths 3 and 4');
  // @ts-expect-error batch lengths must be equal or 1
  expectFailure(() => matmulShape([2, 1, 1], [3, 1, 1]), 'SHAPE_MISMATCH', 'batch lengths');
  // @ts-expect-error each needs an axis
  expectFailure(() => matmulShape(unknown, []), 'SHAPE_MISMATCH', 'each needs an axis');
  // @ts-expect-error cannot multiply [..., 3] by [4, 5]
  expectFailure(() => matmulShape(rows, [4, 5]), 'SHAPE_MISMATCH');
  // @ts-expect-error inner lengths batch and time
  matmulShape([2, batch], [dim('time', 8), 2]);
  expectFailure(() => matmulShape([n(1.5)], [1]), 'INVALID_SHAPE');
  expectTypeOf<MatmulShape<Earlier, [2, 2]>>().toEqualTypeOf<Earlier>();
  expectTypeOf<MatmulShape<[2, 2], Earlier>>().toEqualTypeOf<Earlier>();
});

test('what is known is kept', () => {
  expectTyped(matmulShape([batch, 2, n(3)], [3, 4])).toBe<[Batch, 2, 4]>([batch, 2, 4]);
  expectTyped(matmulShape([batch, 2, 3], [batch, n(3), 4])).toBe<[Batch, 2, 4]>([batch, 2, 4]);
  expectTyped(matmulShape(rows, [3, 4])).toBe<[...number[], 4]>([2, 4]);
  expectTyped(matmulShape(declared<any>([2, 3]), [3, 4])).toBe<[...number[], 4]>([2, 4]);
  expectTyped(matmulShape([5, 2], rows)).toBe<[...number[], 5, 3]>([5, 3]);
  expectTyped(matmulShape([5, 2], unknown)).toBe<[5] | [...number[], 5, number]>([5, 3]);
  expectTyped(matmulShape(unknown, declared<Shape>([3]))).toBe<number[]>([2]);
  expectTyped(matmulShape(declared<[3] | [2, 3] | [2, 5]>([3]), [3, 4])).toBe<[4] | [2, 4]>([4]);
  expectTyped(matmulShape([2, declared<3 | 5>(3)], [declared<3 | 4>(3), 4])).toBe<[2, 4]>([2, 4]);
  expectTypeOf<MatmulShape<[3, 3?], [3, 4]>>().toEqualTypeOf<[4] | [3, 4]>();
});

interface Tensor<S extends Shape> {
  shape: S;
}

function matmul<A extends Shape, B extends Shape>(
  a: Tensor<A>,
  b: Tensor<B> & RequireShape<MatmulShape<A, B>>,
): Tensor<ResolvedShape<MatmulShape<A, B>>> {
  return { shape: matmulShape(a.shape, b.shape as B) };
}

const tensor = <const S extends number[]>(...shape: S): Tensor<S> => ({ shape });

test('generic lengths resolve inside a generic function, and generic shapes at its call', () => {
  function layers<B extends number, M extends number, K extends number, N extends number>(
    x: Tensor<[B, M, K]>,
    weights: Tensor<[K, N]>,
    vector: Tensor<[N]>,
  ): Tensor<[B, M]> {
    const hidden: Tensor<[B, M, N]> = matmul(x, weights);
    return matmul(hidden, vector);
  }
  expectTyped(layers(tensor(5, 2, 3), tensor(3, 4), tensor(4)).shape).toBe<[5, 2]>([5, 2]);
  const twice = <A extends Shape, B extends Shape>(a: Tensor<A>, b: Tensor<B>) => matmul(matmul(a, b), b);
  expectTyped(twice(tensor(2, 3), tensor(3, 3)).shape).toBe<[2, 3]>([2, 3]);
  type Chain<A extends Shape, B extends Shape> = MatmulShape<MatmulShape<A, B>, B>;
  expectTypeOf<Chain<[2, 3], [3, 3]>>().toEqualTypeOf<[2, 3]>();
});
