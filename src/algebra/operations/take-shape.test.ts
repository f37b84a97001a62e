import { expectTypeOf } from 'expect-type';
import { type Sym, type TakeShape, takeShape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Earlier, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('the shape of the indices replaces the axis', () => {
  expectTyped(takeShape([50, 8], [b, t])).toBe<[Sym<'b'>, Sym<'t'>, 8]>([b, t, 8]);
  expectTyped(takeShape([50, 8], [], -1)).toBe<[50]>([50]);
  expectTyped(takeShape([0, 8], [0])).toBe<[0, 8]>([0, 8]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error cannot take elements from an axis of length 0
  expectFailure(() => takeShape([0, 8], [2]), 'SHAPE_MISMATCH', 'cannot take elements from an axis of length 0');
  // @ts-expect-error axis 0 is out of range for []
  expectFailure(() => takeShape([], [2]), 'INVALID_AXIS', 'axis 0 is out of range for []');
  expectTypeOf<TakeShape<[2], Earlier>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const embed = <N extends number>(ids: [N]): [N, 8] => takeShape([50, 8], ids);
  expectTyped(embed<4>([4])).toBe<[4, 8]>([4, 8]);
});
