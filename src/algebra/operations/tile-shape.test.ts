import { expectTypeOf } from 'expect-type';
import { type Sym, type TileShape, tileShape, times, type Times } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Earlier, n, rows, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('lengths multiply, lined up at the last axis', () => {
  expectTyped(tileShape([t, 3], [b, 1])).toBe<[Sym<'b*t'>, 3]>([times(b, t), 3]);
  expectTyped(tileShape([n(2), 3], [2])).toBe<[number, 6]>([2, 6]);
  expectTyped(tileShape(rows, [2])).toBe<[...number[], 6]>([2, 6]);
});

// prettier-ignore
test('a count must be a length', () => {
  expectFailure(() => tileShape([2], [n(-1)]), 'INVALID_SHAPE', '-1');
  expectTypeOf<TileShape<Earlier, [2]>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const twice = <N extends number>(shape: [N, 3]): [Times<N, 2>, 3] => tileShape(shape, [2, 1]);
  expectTyped(twice<4>([4, 3])).toBe<[8, 3]>([8, 3]);
});
