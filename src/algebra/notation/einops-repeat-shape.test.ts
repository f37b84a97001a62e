import { einopsRepeatShape, type Sym, times } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('an axis that only the right side has is new', () => {
  expectTyped(einopsRepeatShape('a -> (a 2) k', [t], { k: b })).toBe<[Sym<'2*t'>, Sym<'b'>]>([times(t, 2), b]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error each axis must be on the right
  expectFailure(() => einopsRepeatShape('a z -> a', [2, 3]), 'INVALID_PATTERN', 'each axis must be on the right');
  // @ts-expect-error give the length of 'k'
  expectFailure(() => einopsRepeatShape('a -> a k', [2]), 'SHAPE_MISMATCH', "give the length of 'k'");
});
