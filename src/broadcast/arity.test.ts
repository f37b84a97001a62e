import { jit, lift } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';

const numbers = declared<number[]>([1, 4]);
const root = lift(Math.sqrt, { arity: 1 });

test('the index and the array that map passes are dropped', () => {
  expectTyped(numbers.map(root)).toBe<number[]>([1, 2]);
  expectTyped([numbers].map(root)).toBe<number[][]>([[1, 2]]);
  expectTyped(root([[9]])).toBe<[[number]]>([[3]]);
  const narrowed: (x: number) => number = root;
  expect(numbers.map(narrowed)).toEqual([1, 2]);
});

test('so are those of reduce, from a rest parameter too', () => {
  const add = lift((x: number, y: number) => x + y, { arity: 2, jit });
  expectTyped([numbers, numbers].reduce(add)).toBe<number[]>([2, 8]);
  expectTyped(numbers.reduce(lift(Math.min, { arity: 2 }))).toBe<number>(1);
});

test('an optional parameter past it is gone', () => {
  const parse = lift(parseInt, { arity: 1 });
  expectTyped(['10', '10'].map(parse)).toBe<number[]>([10, 10]);
  // @ts-expect-error Expected 1 arguments, but got 2
  expect(parse('10', 2)).toBe(10);
});

test('it goes with a signature and with whole', () => {
  const count = lift('(n)->()', (row: number[]) => row.length, { arity: 1 });
  expectTyped([numbers].map(count)).toBe<number[]>([2]);
  const has = lift((list: number[], x: number) => list.includes(x), { whole: [0], arity: 2 });
  expectTyped(has(numbers, [1, 2])).toBe<[boolean, boolean]>([true, false]);
});

test('this and the name are kept', () => {
  function scaled(this: { factor: number }, x: number): number {
    return x * this.factor;
  }
  const scale = lift(scaled, { arity: 1 });
  const owner = { factor: 2, scale };
  expectTyped(owner.scale([1])).toBe<[number]>([2]);
  expect(scale.name).toBe('scaled');
});

test('without it, the error names it', () => {
  // @ts-expect-error or give the function an arity
  expect(numbers.map(lift(Math.sqrt))).not.toEqual([1, 2]);
  // @ts-expect-error too many arguments
  expect(numbers.map(lift(Math.sqrt, { arity: 2 }))).toEqual([1, 2]);
});

test('a wrong one', () => {
  // @ts-expect-error arity would drop an argument that the function needs
  lift(Math.pow, { arity: 1 });
  // @ts-expect-error the compiler must see the number in arity
  lift(Math.sqrt, { arity: declared<number>(1) });
  // @ts-expect-error arity must be a whole number from 0
  expectFailure(() => lift(Math.sqrt, { arity: -1 }), 'INVALID_ARGUMENT', 'arity is -1; use a whole number from 0');
});
