import { expectTypeOf } from 'expect-type';
import { padShape, type PadShape, plus, type Plus, type Sym } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Batch, batch, type Earlier, n, t, unknown } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('each axis gains its widths', () => {
  expectTyped(padShape([batch, t], [[0, 0], [1, b]])).toBe<[Batch, Sym<'b+t+1'>]>([batch, plus(plus(b, t), 1)]);
  expectTyped(padShape(unknown, [[1, 1], [0, 0]])).toBe<[number, number]>([4, 3]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error cannot pad [2, 3]; give one [before, after] for each axis
  expectFailure(() => padShape([2, 3], [[1, 1]]), 'SHAPE_MISMATCH', 'cannot pad [2, 3]; give one [before, after] for each axis');
  expectFailure(() => padShape([2], [[n(-1), 0]]), 'INVALID_SHAPE', '-1');
  expectTypeOf<PadShape<Earlier, []>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const frame = <N extends number>(shape: [N]): [Plus<N, 2>] => padShape(shape, [[1, 1]]);
  expectTyped(frame<4>([4])).toBe<[6]>([6]);
});
