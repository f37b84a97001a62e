import { expectTypeOf } from 'expect-type';
import { type CheckedShape, type MatmulShape, matmulShape, type ProveShape, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import type { Earlier } from '../../../types-test/support/shape-samples.js';

function multiply<A extends Shape, B extends Shape>(
  this: ProveShape<MatmulShape<A, B>>,
  left: A,
  right: B,
): CheckedShape<MatmulShape<A, B>>;
function multiply(left: Shape, right: Shape): Shape {
  return matmulShape(left, right);
}

// prettier-ignore
test('ProveShape passes what is sure to fit, and what the run time checks', () => {
  const linear = <S extends Shape, I extends number, O extends number>(x: [...S, I], w: [I, O]): [...S, O] => multiply(x, w);
  expectTyped(linear<[5, 2], 3, 4>([5, 2, 3], [3, 4])).toBe<[5, 2, 4]>([5, 2, 4]);
  expectTyped(multiply(declared<[2, number]>([2, 3]), declared<[3]>([3]))).toBe<[2]>([2]);
});

// prettier-ignore
test('it refuses a mismatch, and what it cannot decide', () => {
  // @ts-expect-error cannot multiply [3] by [4]
  expectFailure(() => multiply<[3], [4]>([3], [4]), 'SHAPE_MISMATCH', 'cannot multiply [3] by [4]');
  // @ts-expect-error ProveShape<MatmulShape<[M, K], [M, K]>>
  const square = <M extends number, K extends number>(x: [M, K]) => multiply(x, x);
  expectFailure(() => square([2, 3]), 'SHAPE_MISMATCH', 'cannot multiply');
});

// prettier-ignore
test('CheckedShape keeps a mismatch, which fits no good shape and passes through later steps', () => {
  expectTypeOf<CheckedShape<[2, 3]>>().toEqualTypeOf<[2, 3]>();
  expectTypeOf<CheckedShape<Earlier>>().toExtend<Earlier>();
  expectTypeOf<CheckedShape<Earlier>>().not.toExtend<[number, number]>();
  expectTypeOf<MatmulShape<CheckedShape<Earlier>, [2]>>().toEqualTypeOf<Earlier>();
});
