import { expectTypeOf } from 'expect-type';
import { type SwapAxesShape, swapAxesShape, type Sym } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Earlier, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('two axes change places', () => {
  expectTyped(swapAxesShape([b, 4, t], 0, -1)).toBe<[Sym<'t'>, 4, Sym<'b'>]>([t, 4, b]);
  expectTyped(swapAxesShape(declared<[...number[], 4, 5]>([4, 5]), -1, -2)).toBe<[...number[], 5, 4]>([5, 4]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error axis 2 is out of range for [2, 3]
  expectFailure(() => swapAxesShape([2, 3], 0, 2), 'INVALID_AXIS', 'axis 2 is out of range for [2, 3]');
  expectTypeOf<SwapAxesShape<Earlier, 0, 1>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const flip = <M extends number, N extends number>(shape: [M, N]): [N, M] => swapAxesShape(shape, 0, 1);
  expectTyped(flip<2, 3>([2, 3])).toBe<[3, 2]>([3, 2]);
});
