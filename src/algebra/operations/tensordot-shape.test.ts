import { expectTypeOf } from 'expect-type';
import { type Sym, type TensordotShape, tensordotShape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Earlier, n, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('paired axes are summed away', () => {
  expectTyped(tensordotShape([b, t, 4], [t, 4, 5])).toBe<[Sym<'b'>, 5]>([b, 5]);
  expectTyped(tensordotShape([2], [3], 0)).toBe<[2, 3]>([2, 3]);
  expectTyped(tensordotShape([2, 3], [5, 2], [[0], [-1]])).toBe<[3, 5]>([3, 5]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error paired lengths 3 and 4 must be equal
  expectFailure(() => tensordotShape([2, 3], [4, 5], 1), 'SHAPE_MISMATCH', 'paired lengths 3 and 4 must be equal');
  // @ts-expect-error name as many axes of the one as of the other
  expectFailure(() => tensordotShape([2, 3], [2], [[0, 1], [0]]), 'INVALID_AXIS', 'name as many axes of the one as of the other');
  expectFailure(() => tensordotShape([2], [2], n(0.5)), 'INVALID_ARGUMENT', 'two lists of axes');
  expectTypeOf<TensordotShape<[2], Earlier>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const gram = <M extends number, N extends number>(x: [M, N]): [N, N] => tensordotShape(x, x, [[0], [0]]);
  expectTyped(gram<2, 3>([2, 3])).toBe<[3, 3]>([3, 3]);
});
