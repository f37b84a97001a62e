import { einopsReduceShape, type Sym, times } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('an axis that the right side leaves out is reduced', () => {
  expectTyped(einopsReduceShape('b (h 2) c -> b h', [b, times(t, 2), 5])).toBe<[Sym<'b'>, Sym<'t'>]>([b, t]);
  expectTyped(einopsReduceShape('... (h k) -> ... h ()', [5, 12], { k: 3 })).toBe<[5, 4, 1]>([5, 4, 1]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error each axis must be on the left
  expectFailure(() => einopsReduceShape('a -> a z', [2]), 'INVALID_PATTERN', 'each axis must be on the left');
  // @ts-expect-error length 5 does not split into (h 2)
  expectFailure(() => einopsReduceShape('(h 2) -> h', [5]), 'SHAPE_MISMATCH', 'length 5 does not split into (h 2)');
});
