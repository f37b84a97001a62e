// The short way must give what the long way does, and leave every other call to it.
import { lift, type NestedArray, scalarTrait } from 'rankwise';
import { expect, test } from 'vitest';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';

const pad = (text: string, length?: number) => text.padEnd(length ?? 0, '.');
const short = lift(pad);
// Any option that bears on types sends a call the long way.
const long = lift(pad, { align: 'trailing' });

const word = declared<string>('a');
const words = declared<readonly string[]>(['a']);
const table = declared<string[][]>([['a']]);
const lengths = declared<number[]>([2]);

test('arguments that show only their ranks', () => {
  for (const padded of [
    [short(word), short(words, 2), short(word, lengths), short(table, lengths)] as const,
    [long(word), long(words, 2), long(word, lengths), long(table, lengths)] as const,
  ]) {
    expectTyped(padded).toBe<readonly [string, string[], string[], string[][]]>(['a', ['a.'], ['a.'], [['a.']]]);
  }
});

test('arguments that show more, or less', () => {
  expectTyped(short(declared<[string, ...string[]]>(['a']))).toBe<[string, ...string[]]>(['a']);
  expectTyped(short(declared<string | string[]>('a'))).toBe<string | string[]>('a');
  expectTyped(short(declared<(string | string[])[]>(['a']))).toBe<(string | string[])[]>(['a']);
  expectTyped(short(declared<string[][][]>([table]))).toBe<string[][][]>([[['a']]]);
  expectTyped(short(declared<any[]>([['a']]))).toBe<NestedArray<string>[]>([['a']]);
  expectTyped(short(declared<never[]>([]))).toBe<never[]>([]);
});

test('an array that is marked as a scalar is no array of items', () => {
  const marked = Object.assign(['a'], { [scalarTrait]: true as const });
  // @ts-expect-error is not assignable
  expect(() => short(marked)).toThrow(TypeError);
});
