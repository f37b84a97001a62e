import { broadcastShape, matmulShape, plus, reshapeShape, stackShape, sym, type Sym, times } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { expectTyped } from '../../types-test/support/expect-typed.js';
import { b, n, t } from '../../types-test/support/shape-samples.js';

// prettier-ignore
test('a symbol fits an equal expression, a 1 when broadcasting, and an unknown length', () => {
  expectTyped(broadcastShape([[b, 1], [n(2), t]])).toBe<[number, Sym<'t'>]>([2, t]);
  expectTyped(matmulShape([2, t], [n(3), 4])).toBe<[2, 4]>([2, 4]);
  expectTyped(reshapeShape([b, t, 8], [-1, 8])).toBe<[Sym<'b*t'>, 8]>([times(b, t), 8]);
});

// prettier-ignore
test('against anything else it is a mismatch', () => {
  // @ts-expect-error cannot broadcast [b, 1, t+1] with [1, t]
  expectFailure(() => broadcastShape([[b, 1, plus(t, 1)], [1, t]]), 'SHAPE_MISMATCH');
  // @ts-expect-error cannot reshape [b, t, 8] to [b, 8]
  expectFailure(() => reshapeShape([b, t, 8], [b, 8]), 'SHAPE_MISMATCH');
  // @ts-expect-error cannot stack [t] with [4]
  expectFailure(() => stackShape([[t], [4]]), 'SHAPE_MISMATCH');
});

// prettier-ignore
test('a bad name or length is refused', () => {
  // @ts-expect-error ASCII letters, digits and _
  expectFailure(() => sym('t+1', 2), 'INVALID_ARGUMENT', 'ASCII letters, digits and _');
  expectFailure(() => sym('t', -1), 'INVALID_SHAPE', "sym 't' is -1");
});
