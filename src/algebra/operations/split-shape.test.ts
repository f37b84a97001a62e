import { expectTypeOf } from 'expect-type';
import { plus, splitShape, type SplitShape, type Sym, times } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Earlier, n, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('a count gives equal parts, and a list gives those sizes', () => {
  expectTyped(splitShape([b, times(t, 2)], 2, 1)).toBe<[[Sym<'b'>, Sym<'t'>], [Sym<'b'>, Sym<'t'>]]>([[b, t], [b, t]]);
  expectTyped(splitShape([plus(t, 1)], [1, t])).toBe<[[1], [Sym<'t'>]]>([[1], [t]]);
  expectTyped(splitShape([4, 3], n(2))).toBe<[number, 3][]>([[2, 3], [2, 3]]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error cannot split a length of 5 into 2 equal parts
  expectFailure(() => splitShape([5], 2), 'SHAPE_MISMATCH', 'cannot split a length of 5 into 2 equal parts');
  // @ts-expect-error cannot split a length of 5 into 0 equal parts
  expectFailure(() => splitShape([5], 0), 'SHAPE_MISMATCH', 'cannot split a length of 5 into 0 equal parts');
  // @ts-expect-error cannot split a length of 5 into [2, 2]; the sizes must add up
  expectFailure(() => splitShape([5], [2, 2]), 'SHAPE_MISMATCH', 'cannot split a length of 5 into [2, 2]; the sizes must add up');
  expectFailure(() => splitShape([0], n(1e9)), 'TOO_LARGE', 'use fewer');
  expectTypeOf<SplitShape<Earlier, 2>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const halves = <N extends number>(length: N): [[N], [N]] => splitShape([times(length, 2)], 2);
  expectTyped(halves(4)).toBe<[[4], [4]]>([[4], [4]]);
});
