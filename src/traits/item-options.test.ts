import { hasShape, isVector, lift, toArray, toMatrix } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { expectTyped } from '../../types-test/support/expect-typed.js';
import { isNumber, isPoint } from '../../types-test/support/samples.js';

const fromJavaScript =
  (fn: Function, ...args: unknown[]) =>
  () =>
    Reflect.apply(fn, undefined, args);

test('a bare value in place of the options is refused, with the option to write', () => {
  expectFailure(fromJavaScript(lift, Math.max, 'leading'), 'INVALID_ARGUMENT', "use { align: 'leading' }");
  expectFailure(fromJavaScript(toMatrix, [1], 'row'), 'INVALID_ARGUMENT', "use { vector: 'row' }");
  expectFailure(fromJavaScript(lift, '(n)->()', Math.max, 'cell'), 'INVALID_ARGUMENT', "use { empty: 'cell' }");
  expectFailure(fromJavaScript(isVector, [1], isPoint), 'INVALID_ARGUMENT', 'use { isItem: isPoint }');
  expectFailure(fromJavaScript(lift, Math.max, Float64Array), 'INVALID_ARGUMENT', 'use { into: Float64Array }');
  expectFailure(fromJavaScript(lift, Math.max, [1]), 'INVALID_ARGUMENT', 'an object that names each option');
  expectFailure(
    fromJavaScript(hasShape, [1], [1], isNumber, true),
    'INVALID_ARGUMENT',
    'an object that names each option',
  );
});

test('unknown keys, and the index that map passes, are harmless', () => {
  expect(fromJavaScript(toMatrix, [1], { colour: 'red' })()).toEqual([[1]]);
  expect([1, [2]].map(toArray as (value: unknown) => unknown)).toEqual([[1], [2]]);
  expectTyped([[1], [[1]]].map(isVector)).toBe<boolean[]>([true, false]);
});

test('into says what it takes', () => {
  expectFailure(
    fromJavaScript(lift, Math.max, { into: Array }),
    'INVALID_ARGUMENT',
    'into is the function Array',
    'Float64Array',
  );
});
