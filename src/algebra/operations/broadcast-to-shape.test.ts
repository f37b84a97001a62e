import { expectTypeOf } from 'expect-type';
import { type BroadcastToShape, broadcastToShape, type Sym } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Earlier, n, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('only the first shape is stretched', () => {
  expectTyped(broadcastToShape([1, t], [4, b, t])).toBe<[4, Sym<'b'>, Sym<'t'>]>([4, b, t]);
  expectTyped(broadcastToShape([3], [n(2), n(3)])).toBe<[number, 3]>([2, 3]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error cannot broadcast [2, 3] to [1, 3]
  expectFailure(() => broadcastToShape([2, 3], [1, 3]), 'SHAPE_MISMATCH', 'cannot broadcast [2, 3] to [1, 3]');
  // @ts-expect-error cannot broadcast [1, 3] to [3]
  expectFailure(() => broadcastToShape([1, 3], [3]), 'SHAPE_MISMATCH', 'cannot broadcast [1, 3] to [3]');
  expectTypeOf<BroadcastToShape<[1], Earlier>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const rowsOf = <M extends number, N extends number>(to: [M, N]): [M, N] => broadcastToShape([1, to[1]], to);
  expectTyped(rowsOf<2, 3>([2, 3])).toBe<[2, 3]>([2, 3]);
});
