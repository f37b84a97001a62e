import { containerTrait, shapeOf, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { expectTyped } from '../../types-test/support/expect-typed.js';
import { Grid } from '../../types-test/support/samples.js';

test('a view is measured without reading an element', () => {
  const unread = () => expect.unreachable();
  expectTyped(shapeOf(view([100_000, 100_000], unread))).toBe<[100_000, 100_000]>([100_000, 100_000]);
  expectTyped(shapeOf(view([0, 3], unread))).toBe<[0, 3]>([0, 3]);
});

test('its elements are items, and the trait outranks an iterator', () => {
  expectTyped(shapeOf(view([2], () => [1, 2, 3]))).toBe<[2]>([2]);
  expectTyped(shapeOf([new Grid()])).toBe<[1, 2, 3]>([1, 2, 3]);
});

test('it keeps its own copy of the shape', () => {
  const shape = [2, 3];
  const made = view(shape, () => 0);
  shape.pop();
  expectTyped(made.shape).toBe<number[]>([2, 3]);
});

test('a bad shape or reader is refused', () => {
  expectFailure(() => view([2, -1], () => 0), 'INVALID_SHAPE', '[2, -1]');
  // @ts-expect-error not assignable to parameter of type '(index: number[]) => unknown'
  expectFailure(() => view([2], [1, 2]), 'INVALID_ARGUMENT', 'function');
});

test('a trait must return a view', () => {
  const broken: unknown = { [containerTrait]: () => [1, 2] };
  expectFailure(() => shapeOf([broken]), 'INVALID_ARGUMENT', 'at [0]', 'return a view');
});
