import { expectTypeOf } from 'expect-type';
import { moveAxisShape, type MoveAxisShape, type Sym } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, type Earlier, rows, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('one axis moves, and the others keep their order', () => {
  expectTyped(moveAxisShape([b, 4, t], -1, 0)).toBe<[Sym<'t'>, Sym<'b'>, 4]>([t, b, 4]);
  expectTyped(moveAxisShape(rows, -1, 0)).toBe<[3, ...number[]]>([3, 2]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error axis 2 is out of range for [2, 3]
  expectFailure(() => moveAxisShape([2, 3], 0, 2), 'INVALID_AXIS', 'axis 2 is out of range for [2, 3]');
  expectTypeOf<MoveAxisShape<Earlier, 0, 1>>().toEqualTypeOf<Earlier>();
});

// prettier-ignore
test('generic lengths resolve inside the function', () => {
  const last = <M extends number, N extends number>(shape: [3, M, N]): [M, N, 3] => moveAxisShape(shape, 0, -1);
  expectTyped(last<4, 5>([3, 4, 5])).toBe<[4, 5, 3]>([4, 5, 3]);
});
