import { oneOrMany, type OneOrMany, withBatch } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { expectTyped } from '../../types-test/support/expect-typed.js';
import { isPoint } from '../../types-test/support/samples.js';

type Named = { name: string };
type Saved = { name: string; age: number } & { id: number };

test('a generic function keeps what its rows have, one for one and a list for a list', async () => {
  const save = <T extends OneOrMany<Named>>(input: T) =>
    withBatch(input, (rows) => rows.map((row, id) => ({ ...row, id })));
  expectTyped(save({ name: 'a', age: 3 })).toBe<Saved>({ name: 'a', age: 3, id: 0 });
  expectTyped(save([{ name: 'a', age: 3 }])).toBe<Saved[]>([{ name: 'a', age: 3, id: 0 }]);
  expectTyped(save(new Set([{ name: 'a', age: 3 }]))).toBe<Saved[]>([{ name: 'a', age: 3, id: 0 }]);

  const names = <T extends Named | Named[]>(input: T) => withBatch(input, async (rows) => rows.map(({ name }) => name));
  expectTyped(await names({ name: 'a' })).toBe<string>('a');
});

test('fn is called once, with the items that the options find', () => {
  const batches: unknown[] = [];
  const firsts = withBatch([3, 4], (points) => (batches.push(points), points.map(([x]) => x)), { isItem: isPoint });
  expectTyped(firsts).toBe<number>(3);
  expect(batches).toEqual([[[3, 4]]]);
});

test('a result of the wrong length or kind is refused', () => {
  expectFailure(() => withBatch([1, 2], (xs) => xs.slice(1)), 'INVALID_RESULT', '1 results for 2 items');
  // @ts-expect-error fn must return a container
  expectFailure(() => withBatch(1, (xs) => xs.length), 'INVALID_RESULT', 'a scalar');
});

test('a promise of one result is not a promise of a promise', async () => {
  const later = async (xs: number[]) => xs.map(async (x) => x);
  const promised: [Promise<number>, Promise<number>] = [oneOrMany(later)(3), withBatch(3, later)];
  expect(await Promise.all(promised)).toEqual([3, 3]);
  expectTyped(await oneOrMany(later)([3])).toBe<[Promise<number>]>([expect.any(Promise)]);
});
