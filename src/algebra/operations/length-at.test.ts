import { expectTypeOf } from 'expect-type';
import { lengthAt, type LengthAt, type Sym } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Earlier, n, rows, unknown } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('it reads one length', () => {
  expectTyped(lengthAt([b, 4], 0)).toBe<Sym<'b'>>(b);
  expectTyped(lengthAt(rows, -1)).toBe<3>(3);
  expectTyped(lengthAt([2, 4], n(1))).toBe<2 | 4>(4);
  expectTyped(lengthAt(unknown, 0)).toBe<number>(2);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error axis 2 is out of range for [2, 3]
  expectFailure(() => lengthAt([2, 3], 2), 'INVALID_AXIS', 'axis 2 is out of range for [2, 3]');
  expectTypeOf<LengthAt<Earlier, 0>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const columns = <M extends number, N extends number>(shape: [M, N]): N => lengthAt(shape, -1);
  expectTyped(columns<2, 3>([2, 3])).toBe<3>(3);
});
