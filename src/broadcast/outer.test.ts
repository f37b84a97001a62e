import { type NestedArray, outer, type Shaped } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { generate } from '../../types-test/support/samples.js';

const join = (...parts: (number | string)[]) => parts.join('');

test('the shapes go end to end, equal lengths too', () => {
  expectTyped(
    outer(
      [
        ['a', 'b'],
        [1, 2],
      ],
      join,
    ),
  ).toBe<Shaped<string, [2, 2]>>([
    ['a1', 'a2'],
    ['b1', 'b2'],
  ]);
  expectTyped(outer([[['a'], ['b']], '-', declared<number[]>([1, 2])], join)).toBe<[[string[]], [string[]]]>([
    [['a-1', 'a-2']],
    [['b-1', 'b-2']],
  ]);
  expectTyped(outer(['a', 1], join)).toBe<string>('a1');
  expectTyped(outer([[1, 2], []], join)).toBe<[[], []]>([[], []]);
  expectTyped(outer([declared<any>([1]), [1]], join)).toBe<NestedArray<[string]>>([['11']]);
});

test('a one-shot iterator can be both axes', () => {
  const once = generate(1, 2);
  expectTyped(outer([once, once], (a, b) => a * b)).toBe<number[][]>([
    [1, 2],
    [2, 4],
  ]);
});

test('only a lone argument may be ragged', () => {
  expectTyped(outer([[1, [2]], 'x'], join)).toBe<[string, [string]]>(['1x', ['2x']]);
  // @ts-expect-error row [1] has shape [1]
  expectFailure(() => outer([[1], [1, [2]]], join), 'RAGGED', 'argument 2');
});
