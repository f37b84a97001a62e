import { type Dim, dim, type Shape, sliceShape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';

const batch = dim('batch', 8);
const two = declared<number>(2);

test('takes integers, spans, None and an ellipsis', () => {
  expectTyped(sliceShape([4, 10, 3], '..., 1:5:2, -1, None')).toBe<[4, 2, 1]>([4, 2, 1]);
  expectTyped(sliceShape([10, 10], '8:2:-2, -100:100:3')).toBe<[3, 4]>([3, 4]);
  expectTyped(sliceShape([10, 3], '')).toBe<[10, 3]>([10, 3]);
});

test('takes the spacing and the spellings that Python does', () => {
  expectTyped(sliceShape([10, 3, 2], ' +1 : - 1 ,\n\tNone:2:None, -0, ')).toBe<[8, 2]>([8, 2]);
});

test('keeps a Dim where it keeps the whole axis', () => {
  expectTyped(sliceShape([batch, batch, batch], ':, ::-1')).toBe<[Dim<'batch'>, Dim<'batch'>, Dim<'batch'>]>([
    batch,
    batch,
    batch,
  ]);
  expectTyped(sliceShape([batch, two, batch], '1:, :5, 0')).toBe<[number, number]>([7, 2]);
});

test('reads a partly known rank from the end that is known', () => {
  const image = declared<[...number[], 10, 3]>([10, 3]);
  expectTyped(sliceShape(image, '..., 2:, 0')).toBe<[...number[], 8]>([8]);
  expectTyped(sliceShape(image, '0')).toBe<[...number[], 3]>([3]);
  expectTyped(sliceShape(declared<Shape>([4]), 'None')).toBe<[1, ...number[]]>([1, 4]);
});

test('a number in a template keeps the rank, and unknown text does not', () => {
  expectTyped(sliceShape([10, 5, 3], `${two}:${two + 3}, -${two}`)).toBe<[number, 3]>([3, 3]);
  expectTyped(sliceShape([10, 3], `:${batch}`)).toBe<[number, 3]>([8, 3]);
  expectTyped(sliceShape([10, 3], `:${declared<string>(', 0')}`)).toBe<number[]>([10]);
  expectTyped(sliceShape([10, 3], declared<string>('0'))).toBe<number[]>([3]);
});

test('a malformed pattern does not compile, and throws', () => {
  // @ts-expect-error invalid pattern '0, 1;5' at '1;5'; use an integer
  expectFailure(() => sliceShape([4, 4], '0, 1;5'), 'INVALID_PATTERN', "invalid pattern '0, 1;5' at '1;5'");
  // @ts-expect-error at '::0'; the step must not be 0
  expectFailure(() => sliceShape([4], '::0'), 'INVALID_PATTERN', 'the step must not be 0');
  // @ts-expect-error is not assignable to parameter of type 'string'
  expectFailure(() => sliceShape([4], 0), 'INVALID_PATTERN', 'use a string');
});

test('a shape that does not fit does not compile, and throws', () => {
  // @ts-expect-error cannot apply '0, 0' to [4]; expected rank 2 or more
  expectFailure(() => sliceShape([4], '0, 0'), 'SHAPE_MISMATCH', 'expected rank 2 or more');
  // @ts-expect-error index -5 is outside an axis of length 4
  expectFailure(() => sliceShape([4], '-5'), 'SHAPE_MISMATCH', 'index -5 is outside an axis of length 4');
  expectFailure(() => sliceShape([two], '2'), 'SHAPE_MISMATCH', 'index 2');
  expectFailure(() => sliceShape([-two], ':'), 'INVALID_SHAPE');
});

test('a generic caller compiles, and resolves where it is called', () => {
  const slice = <const S extends Shape, P extends string>(shape: S, pattern: P) => sliceShape(shape, pattern);
  expectTyped(slice([4, 3], '1:')).toBe<[3, 3]>([3, 3]);
  const half = <B extends number>(shape: [B, 64]): [B, 32] => sliceShape(shape, ':, :32');
  expectTyped(half([2, 64])).toBe<[2, 32]>([2, 32]);
});

test("Python's other spellings are read", () => {
  expectTyped(sliceShape([2, 3], 'np.newaxis, Ellipsis, newaxis')).toBe<[1, 2, 3, 1]>([1, 2, 3, 1]);
  expectTyped(sliceShape([2, 3], '()')).toBe<[2, 3]>([2, 3]);
});
