import type { Batched } from 'rankwise';
import { describe, expect, test } from 'vitest';
import { annotated, declared, expectTyped } from '../../types-test/support/expect-typed.js';
import type { Point } from '../../types-test/support/samples.js';

interface Cache<Value> {
  get: Batched<(key: string, options?: { fresh: boolean }) => Promise<Value | undefined>>;
  peek: Batched<(key: string) => Value, { arity: 1; lengths: false }>;
}

const lengthsOf = (keys: string | string[]) => (Array.isArray(keys) ? keys.map((key) => key.length) : keys.length);
const cache: Cache<number> = { get: annotated(async (keys: string) => lengthsOf(keys)), peek: annotated(lengthsOf) };
const keys = declared<string[]>(['a', 'bc']);
type Found = number | undefined;

describe('a cache', () => {
  test('gives one result for each key, inside the promise', async () => {
    expectTyped(await cache.get('a')).toBe<Found>(1);
    expectTyped(await cache.get(['a', 'bc'])).toBe<[Found, Found]>([1, 2]);
    expectTyped(await cache.get(keys, { fresh: true })).toBe<Found[]>([1, 2]);
    expectTyped(await cache.get(declared<string | readonly string[]>(keys))).toBe<Found | Found[]>([1, 2]);
    expectTyped(cache.get([])).toBe<Promise<[]>>(Promise.resolve([]));
  });

  test('takes one plain array, no deeper', () => {
    // @ts-expect-error is not assignable to type 'string'
    cache.peek([['a']]);
    // @ts-expect-error 'string | readonly string[]'
    cache.peek(new Set('a'));
  });

  test('arity and lengths', () => {
    expectTyped(cache.peek(['a'])).toBe<number[]>([1]);
    expectTyped(keys.map(cache.peek)).toBe<number[]>([1, 2]);
    // @ts-expect-error too many arguments
    keys.map(annotated<Batched<(key: string) => number>>(lengthsOf));
  });

  test('serves generic callers', async () => {
    const both = <Value>({ get, peek }: Cache<Value>): [Promise<(Value | undefined)[]>, Value] => [
      get(keys),
      peek('a'),
    ];
    const [later, atOnce] = both(cache);
    expect([await later, atOnce]).toEqual([[1, 2], 1]);
    const through = <Keys extends string | string[]>(given: Keys) => cache.get(given);
    expectTyped(await through(keys)).toBe<Found[]>([1, 2]);
  });
});

test('an item may be an array itself', () => {
  const names = (input: unknown[]) => (Array.isArray(input[0]) ? input.map(String) : String(input));
  const name = annotated<Batched<(point: Point) => string>>(names);
  expectTyped(name([1, 2])).toBe<string>('1,2');
  expectTyped(name([[1, 2]])).toBe<[string]>(['1,2']);
});

test('where an item may be anything, only an array is a batch', () => {
  const kinds = (input: unknown) => (Array.isArray(input) ? input.map((item) => typeof item) : typeof input);
  const kind = annotated<Batched<(item: unknown) => string>>(kinds);
  expectTyped(kind([[1], 2])).toBe<[string, string]>(['object', 'number']);
  expectTyped(kind(new Set([1]))).toBe<string>('object');
  expectTyped(kind(declared<unknown>([1]))).toBe<string | string[]>(['number']);
});

test('a result that may or may not be in a promise, or is in a bare thenable', () => {
  const maybe = annotated<Batched<(key: string) => number | Promise<number>>>(lengthsOf);
  expectTyped(maybe(keys)).toBe<number[] | Promise<number[]>>([1, 2]);
  const later = annotated<Batched<(key: string) => PromiseLike<number>>>(cache.get);
  expectTyped(later(keys)).toBe<PromiseLike<number[]>>(Promise.resolve([1, 2]));
});

test('a generic item, and the literal {}', async () => {
  interface Store<Doc> {
    put: Batched<(doc: Doc) => Promise<Doc>>;
  }
  const store: Store<{ id?: number }> = { put: annotated(async (docs: unknown) => docs) };
  const putAll = <Doc extends { id: number }>({ put }: Store<Doc>, docs: Doc[]): Promise<Doc[]> => put(docs);
  expect(await putAll({ put: annotated<Store<{ id: number }>['put']>(store.put) }, [{ id: 1 }])).toEqual([{ id: 1 }]);
  expectTyped(await store.put({})).toBe<{ id?: number }>({});
});

// @ts-expect-error length is not a rule
export type Misspelt = Batched<(key: string) => number, { arity: 1; length: false }>;
