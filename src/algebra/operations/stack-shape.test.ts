import { expectTypeOf } from 'expect-type';
import { type StackShape, stackShape, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { type Batch, batch, type Earlier, n, rows, unknown } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('the new axis counts the shapes', () => {
  expectTyped(stackShape([[], [], []])).toBe<[3]>([3]);
  expectTyped(stackShape([[n(8), 3], [batch, n(3)]], 1)).toBe<[Batch, 2, 3]>([batch, 2, 3]);
  expectTyped(stackShape(declared<[2, 3][]>([[2, 3]]), -1)).toBe<[2, 3, number]>([2, 3, 1]);
});

test('what must fail does not compile', () => {
  // @ts-expect-error cannot stack [3] with [1]; the shapes must be equal
  expectFailure(() => stackShape([[3], [1]]), 'SHAPE_MISMATCH', 'cannot stack [3] with [1]');
  // @ts-expect-error cannot stack [..., 3] with [2]
  expectFailure(() => stackShape([rows, [2]]), 'SHAPE_MISMATCH');
  // @ts-expect-error nothing to stack
  expectFailure(() => stackShape([]), 'SHAPE_MISMATCH', 'nothing to stack');
  expectTypeOf<StackShape<[[2], Earlier]>>().toEqualTypeOf<Earlier>();
});

test('what is known is kept', () => {
  expectTyped(stackShape([unknown, [2, n(3)], rows])).toBe<[3, 2, 3]>([3, 2, 3]);
  expectTyped(stackShape([rows, unknown])).toBe<[2, ...number[], 3]>([2, 2, 3]);
  expectTyped(stackShape(declared<any>([[2]]))).toBe<[number, ...number[]]>([1, 2]);
  expectTyped(stackShape([declared<[2] | [3]>([3]), [3]], n(0))).toBe<[2, 3] | [3, 2]>([2, 3]);
  expectTyped(stackShape(declared<[[3], ...[4][]]>([[3]]))).toBe<[number, 3]>([1, 3]);
});

test('generic callers compile', () => {
  const pair = <M extends number>(shape: [M]): [2, M] => stackShape([shape, shape]);
  const twice = <S extends Shape>(shape: S) => stackShape([stackShape([shape])], -1);
  expectTyped(twice(pair<3>([3]))).toBe<[1, 2, 3, 1]>([1, 2, 3, 1]);
});
