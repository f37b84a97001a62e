import { expectTypeOf } from 'expect-type';
import { type Sym, type WithLength, withLength } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Earlier, n, rows, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('it replaces one length', () => {
  expectTyped(withLength([b, 4], 1, t)).toBe<[Sym<'b'>, Sym<'t'>]>([b, t]);
  expectTyped(withLength(rows, -1, 8)).toBe<[...number[], 8]>([2, 8]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error axis -2 is out of range for [2]
  expectFailure(() => withLength([2], -2, 1), 'INVALID_AXIS', 'axis -2 is out of range for [2]');
  expectFailure(() => withLength([2], 0, n(-1)), 'INVALID_SHAPE', '-1');
  expectTypeOf<WithLength<Earlier, 0, 1>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const project = <M extends number, N extends number>(shape: [M, 3], to: N): [M, N] => withLength(shape, 1, to);
  expectTyped(project<2, 5>([2, 3], 5)).toBe<[2, 5]>([2, 5]);
});
