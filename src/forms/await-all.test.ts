import { awaitAll, lift, view } from 'rankwise';
import { expect, test } from 'vitest';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { type Deep, generate } from '../../types-test/support/samples.js';

const length = lift(async (word: string) => word.length);

test('every element is awaited in its place', async () => {
  expectTyped(await awaitAll(length([['a'], ['bc', 'def']]))).toBe<[[number], [number, number]]>([[1], [2, 3]]);
  expectTyped(await awaitAll(length('cat'))).toBe<number>(3);
  expectTyped(await awaitAll([Promise.resolve([1]), 'a', []])).toBe<[number[], string, []]>([[1], 'a', []]);
  expectTyped(await awaitAll(generate(length('a')))).toBe<number[]>([1]);
  expectTyped(await awaitAll(view([1, 2], async ([, column]) => column))).toBe<[[number, number]]>([[0, 1]]);
  const deep: Deep = await awaitAll(declared<Deep>([1, [2]]));
  expect(deep).toEqual([1, [2]]);
});

test('it rejects with the first failure, without waiting for the rest', async () => {
  const failure = new Error('first');
  await expect(awaitAll([[new Promise(() => {})], [Promise.reject(failure)]])).rejects.toBe(failure);
});

test('bad input rejects, and does not throw', async () => {
  await expect(awaitAll([1, 2], { limit: 1 })).rejects.toMatchObject({ code: 'TOO_LARGE' });
});

test('generic callers compile, and resolve at their own call site', async () => {
  const measure = async <T extends string | string[]>(words: T) => await awaitAll(length(words));
  expectTyped(await measure(['a'])).toBe<number[]>([1]);
  const settle = <T>(promises: Promise<T>[]): Promise<Awaited<T>[]> => awaitAll(promises);
  expectTyped(await settle([Promise.resolve([1])])).toBe<number[][]>([[1]]);
});

test('thenables of any kind are awaited among plain items, in any order of settling', async () => {
  const late = new Promise<string>((resolve) => setTimeout(resolve, 1, 'late'));
  const thenable: PromiseLike<number> = Object.create(null, {
    ['then' as string]: { value: (resolve: (value: number) => void) => resolve(2) },
  });
  const record = { id: 1 };
  expectTyped(await awaitAll([late, 1, thenable, record])).toBe<[string, number, number, { id: number }]>([
    'late',
    1,
    2,
    record,
  ]);
  expectTyped(await awaitAll([])).toBe<[]>([]);
});
