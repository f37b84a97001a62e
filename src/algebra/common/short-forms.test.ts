import {
  broadcastToShape,
  moveAxisShape,
  padShape,
  plus,
  type Plus,
  reshapeShape,
  type Sym,
  tensordotShape,
  tileShape,
  type Times,
  times,
  unsqueezeShape,
} from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, n, rows, t, unknown } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('a lone number stands for a list of one', () => {
  expectTyped(tileShape([2, t], 2)).toBe<[2, Sym<'2*t'>]>([2, times(t, 2)]);
  expectTyped(reshapeShape([b, t], -1)).toBe<[Sym<'b*t'>]>([times(b, t)]);
  expectTyped(reshapeShape([2, 3], n(6))).toBe<[number]>([6]);
  expectTyped(broadcastToShape([1], t)).toBe<[Sym<'t'>]>([t]);
  expectTyped(tensordotShape([2, t], [t, 5], [1, 0])).toBe<[2, 5]>([2, 5]);
  // @ts-expect-error cannot reshape [2, 3] to [5]
  expectFailure(() => reshapeShape([2, 3], 5), 'SHAPE_MISMATCH', 'cannot reshape [2, 3] to [5]');
  const repeat = <M extends number, N extends number>(m: M, count: N): [Times<M, N>] => tileShape([m], count);
  expectTyped(repeat(2, 3)).toBe<[6]>([6]);
});

// prettier-ignore
test('one width, or one pair, pads every axis', () => {
  expectTyped(padShape([t, 3], 1)).toBe<[Sym<'t+2'>, 5]>([plus(t, 2), 5]);
  expectTyped(padShape(rows, [1, 2])).toBe<[...number[], 6]>([5, 6]);
  expectTyped(padShape([2, 3], n(1))).toBe<[number, number]>([4, 5]);
  expectTyped(padShape([], 1)).toBe<[]>([]);
  expectFailure(() => padShape([], n(-1)), 'INVALID_SHAPE', '-1');
  expectFailure(() => padShape([2, 3], declared<any>([1, 2, 3])), 'SHAPE_MISMATCH', 'one width or pair for all');
  const frame = <N extends number>(shape: [N]): [Plus<N, 2>] => padShape(shape, 1);
  expectTyped(frame([3])).toBe<[5]>([5]);
});

// prettier-ignore
test('several axes may be added or moved', () => {
  expectTyped(unsqueezeShape([b, t], [0, -2])).toBe<[1, Sym<'b'>, 1, Sym<'t'>]>([1, b, 1, t]);
  expectTyped(unsqueezeShape([2], [0, n(2)])).toBe<[1, 1, 2] | [1, 2, 1]>([1, 2, 1]);
  expectTyped(unsqueezeShape([2], declared<number[]>([0]))).toBe<number[]>([1, 2]);
  expectTyped(moveAxisShape([b, t, 4], [0, 1], [-1, 0])).toBe<[Sym<'t'>, 4, Sym<'b'>]>([t, 4, b]);
  expectTyped(moveAxisShape(unknown, [0], [1])).toBe<number[]>([3, 2]);
  expectTyped(moveAxisShape([2, 3], declared<any>(1), 0)).toBe<[2, 3] | [3, 2]>([3, 2]);
  // @ts-expect-error axis -3 of [2] is repeated
  expectFailure(() => unsqueezeShape([2], [0, -3]), 'INVALID_AXIS', 'axis -3 of [2] is repeated');
  // @ts-expect-error give one place for each axis that is moved
  expectFailure(() => moveAxisShape([2, 3], [0, 1], 0), 'INVALID_AXIS', 'give one place for each axis that is moved');
});
