import { expectTypeOf } from 'expect-type';
import { minus, plus, type Plus, quotient, type Sym, times, type Times } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { b, batch, n, t } from '../../types-test/support/shape-samples.js';

// prettier-ignore
test('literals give literals, and a wider length gives a wider one', () => {
  expectTyped([plus(2, 3), minus(3, 2), times(2, 3), quotient(7, 2)] as const).toBe<readonly [5, 1, 6, 3]>([5, 1, 6, 3]);
  expectTyped(plus(declared<1 | 2>(1), 1)).toBe<2 | 3>(2);
  expectTyped(plus(t, n(1))).toBe<number>(4);
  expectTyped(times(batch, 2)).toBe<number>(16);
  expectTyped(times(n(5), 0)).toBe<0>(0);
});

// prettier-ignore
test('symbols give polynomials, in one spelling', () => {
  expectTypeOf(times(plus(t, 1), minus(t, 1))).toEqualTypeOf<Sym<'t*t-1'>>();
  expectTypeOf(plus(b, times(t, b))).toEqualTypeOf<Sym<'b*t+b'>>();
  expectTyped(minus(plus(t, 1), t)).toBe<1>(1);
  expectTyped(quotient(times(b, t), b)).toBe<Sym<'t'>>(t);
  expectTyped(quotient(t, 2)).toBe<number>(1);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error cannot subtract 3 from 2
  expectFailure(() => minus(2, 3), 'SHAPE_MISMATCH', 'cannot subtract 3 from 2');
  // @ts-expect-error cannot divide 2 by 0
  expectFailure(() => quotient(2, 0), 'SHAPE_MISMATCH', 'cannot divide 2 by 0');
  expectFailure(() => minus(b, t), 'SHAPE_MISMATCH', 'cannot subtract 3 from 2');
  expectFailure(() => plus(n(0.5), 1), 'INVALID_SHAPE', '0.5 is not a length');
});

// prettier-ignore
test('on type parameters, sums and products commute', () => {
  const swapped = <X extends number, Y extends number>(x: X, y: Y): [Plus<Y, X>, Times<Y, X>] => [plus(x, y), times(x, y)];
  expectTyped(swapped(2, 3)).toBe<[5, 6]>([5, 6]);
});
