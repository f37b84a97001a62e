import { expectTypeOf } from 'expect-type';
import {
  type Divide,
  divide,
  maximum,
  type Minimum,
  minimum,
  type Minus,
  minus,
  plus,
  type Plus,
  quotient,
  reshapeShape,
  type Sym,
  sym,
  times,
  type Times,
} from 'rankwise';
import { expect, test } from 'vitest';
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

// prettier-ignore
test('members of a union that must fail drop out', () => {
  const rank = declared<0 | 1 | 2>(2);
  expectTyped(minus(rank, 1)).toBe<0 | 1>(1);
  expectTyped(minus(rank, 1) * 2).toBe<number>(2);
  expectTyped(quotient(4, rank)).toBe<2 | 4>(2);
  expectTyped(divide(3, declared<0 | 1 | 2>(1))).toBe<3>(3);
  expectTypeOf<Minus<0 | 1 | 2, 1>>().toEqualTypeOf<0 | 1>();
  // @ts-expect-error cannot subtract 3 from
  expectFailure(() => minus(rank, 3), 'SHAPE_MISMATCH', 'cannot subtract 3 from 2');
});

// prettier-ignore
test('a product of too many terms is a number', () => {
  const factor = <Name extends string>(name: Name) => plus(sym(name, 1), 1);
  const four = times(times(factor('a'), factor('b')), times(factor('c'), factor('d')));
  const more = times(times(factor('e'), factor('f')), times(factor('g'), factor('h')));
  expectTyped(times(four, more)).toBe<number>(256);
  expectTypeOf(times(four, factor('e'))).toExtend<Sym<`a*b*c*d*e+${string}+e+1`>>();
});

// prettier-ignore
test('division is exact', () => {
  expectTyped(divide(12, 4)).toBe<3>(3);
  expectTyped(divide(n(12), 4)).toBe<number>(3);
  expectTyped(divide(batch, 2)).toBe<number>(4);
  // @ts-expect-error cannot divide 7 by 2 exactly
  expectFailure(() => divide(7, 2), 'SHAPE_MISMATCH', 'cannot divide 7 by 2 exactly; use a divisor, or quotient');
  // @ts-expect-error cannot divide 0 by 0
  expectFailure(() => divide(0, 0), 'SHAPE_MISMATCH', 'cannot divide 0 by 0');
  // @ts-expect-error cannot divide t by 2*t exactly
  expectFailure(() => divide(t, times(t, 2)), 'SHAPE_MISMATCH', 'cannot divide 3 by 6 exactly');
  expectFailure(() => divide(t, b), 'SHAPE_MISMATCH', 'cannot divide 3 by 2 exactly');
  expectFailure(() => divide(n(1.5), 1), 'INVALID_SHAPE', '1.5 is not a length');
});

// prettier-ignore
test('on symbols it gives a fraction in lowest terms, which times the divisor is the dividend', () => {
  const c = sym('c', 24);
  expectTypeOf([divide(c, t), divide(c, 4), divide(6, t), divide(divide(c, t), 2), divide(c, plus(t, 1))] as const)
    .toEqualTypeOf<readonly [Sym<'c/t'>, Sym<'c/4'>, Sym<'6/t'>, Sym<'c/(2*t)'>, Sym<'c/(t+1)'>]>();
  expectTyped(times(divide(c, t), t)).toBe<Sym<'c'>>(c);
  expectTyped(times(plus(t, 1), divide(c, plus(t, 1)))).toBe<Sym<'c'>>(c);
  expectTyped(times(divide(6, t), t)).toBe<6>(6);
  expectTyped(plus(divide(c, 2), divide(c, 2))).toBe<Sym<'c'>>(c);
  expectTyped(divide(times(plus(b, t), c), plus(t, b))).toBe<Sym<'c'>>(c);
  expectTyped(quotient(c, divide(c, t))).toBe<Sym<'t'>>(t);
  expectTyped(quotient(divide(c, t), 3)).toBe<number>(2);
  expectTypeOf(minus(divide(c, t), 1)).toEqualTypeOf<Sym<'(c-t)/t'>>();
  expectTypeOf<Plus<Sym<'c/t+1'>, 1>>().toEqualTypeOf<number>();
});

// prettier-ignore
test('on type parameters too', () => {
  const width = <C extends number, H extends number>(c: C, h: H): [C, C, C] =>
    [times(divide(c, h), h), times(h, divide(c, h)), times(divide(c, 4), 4)];
  expectTyped(width(8, 2)).toBe<[8, 8, 8]>([8, 8, 8]);
  // @ts-expect-error Type 'Times<Quotient<C, H>, H>' is not assignable to type 'C'
  const rounded = <C extends number, H extends number>(c: C, h: H): C => times(quotient(c, h), h);
  expectTyped(rounded(n(7), n(2))).toBe<number>(6);

  function heads<B extends number, T extends number, C extends number, H extends number>(x: [B, T, C], h: H) {
    const split: [B, T, H, Divide<C, H>] = reshapeShape(x, [x[0], x[1], h, divide(x[2], h)]);
    const merged: [B, T, C] = reshapeShape(split, [x[0], x[1], -1]);
    return { split, merged };
  }
  expectTyped(heads([2, 3, 8], 4)).toBe<{ split: [2, 3, 4, 2]; merged: [2, 3, 8] }>({ split: [2, 3, 4, 2], merged: [2, 3, 8] });
  expectTypeOf(heads([b, t, sym('c', 8)], b).split[3]).toEqualTypeOf<Sym<'c/b'>>();
});

// prettier-ignore
test('the smaller and the larger are known for literals, and for one name', () => {
  expectTyped([minimum(5, 3), maximum(5, 3), minimum(3, 3), maximum(0, 10)] as const).toBe<readonly [3, 5, 3, 10]>([3, 5, 3, 10]);
  expectTyped(minimum(declared<1 | 5>(5), 3)).toBe<1 | 3>(3);
  expectTyped(minimum(t, t)).toBe<Sym<'t'>>(t);
  expectTyped(maximum(batch, batch)).toBe<typeof batch>(batch);
  expectTyped([minimum(b, t), maximum(t, 1), minimum(n(1), n(2))] as const).toBe<readonly [number, number, number]>([2, 3, 1]);
  expectFailure(() => maximum(n(-1), 1), 'INVALID_SHAPE', '-1 is not a length');

  const ranks = <M extends number, N extends number>(m: M, k: N): [Minimum<N, M>, M] => [minimum(m, k), maximum(m, m)];
  expectTyped(ranks(2, 3)).toBe<[2, 2]>([2, 2]);
});

// prettier-ignore
test('a sum or a product of one type parameter with itself keeps its public name', () => {
  // @ts-expect-error Type 'Plus<N, N>' is not assignable to type 'string'
  const twice = <N extends number>(x: N): string => plus(x, x);
  // @ts-expect-error Type 'Times<N, N>' is not assignable to type 'string'
  const squared = <N extends number>(x: N): string => times(x, x);
  expect([twice(3), squared(3)]).toEqual([6, 9]);
});

test('an operand that a conditional type infers is bound to be a length', () => {
  type AfterFactor<X> = X extends Times<infer Factor, 2> ? Plus<Factor, 1> : never;
  expectTypeOf<Extract<AfterFactor<6>, number>>().toEqualTypeOf<number>();
});
