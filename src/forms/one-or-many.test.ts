import { asContainer, asScalar, type OneOrMany, oneOrMany, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { generate, isPoint, type Point } from '../../types-test/support/samples.js';

const upper = oneOrMany((words: string[]) => words.map((word) => word.toUpperCase()));
const norms = (points: readonly Point[]) => points.map(([x, y]) => Math.hypot(x, y));

test('form follows form, not count', () => {
  expectTyped(upper('hi')).toBe<string>('HI');
  expectTyped(upper(['hi'])).toBe<[string]>(['HI']);
  expectTyped(upper([])).toBe<[]>([]);
  expectTyped(upper(declared<readonly string[]>(['hi']))).toBe<string[]>(['HI']);
  expectTyped(upper(generate('a', 'b'))).toBe<string[]>(['A', 'B']);
  expectTyped(upper(asContainer('ab'))).toBe<string[]>(['A', 'B']);
  expectTyped(upper(view([], () => 'a'))).toBe<string>('A');
  expectTyped(upper(view([1], () => 'a'))).toBe<[string]>(['A']);
});

test('the type follows a union or a generic caller', () => {
  expectTyped(upper(declared<string | string[]>('hi'))).toBe<string | string[]>('HI');
  expectTyped(upper(declared<OneOrMany<string>>('hi'))).toBe<string | string[]>('HI');
  expectTyped(upper(declared<any>('hi'))).toBe<string | string[]>('HI');
  const twice = <T extends string | string[]>(text: T) => upper(upper(text));
  expectTyped(twice('hi')).toBe<string>('HI');
  expectTyped(twice(declared<string[]>(['hi']))).toBe<string[]>(['HI']);
  const both = <T extends string>(word: T, words: T[]): [string, string[]] => [upper(word), upper(words)];
  expect(both('a', ['b'])).toEqual(['A', ['B']]);
  const loadOne = <Key extends string>(load: (keys: Key[]) => number[], key: Key): number => oneOrMany(load)(key);
  expect(loadOne((keys) => keys.map((key) => key.length), 'cat')).toBe(3);
  expectTyped(['a', 'b'].map(upper)).toBe<string[]>(['A', 'B']);
});

test('fn is called exactly once, with a plain array, this and the other arguments', () => {
  const calls: unknown[] = [];
  const scale = oneOrMany(function (this: { offset: number }, values: number[], factor: number, unit?: string) {
    calls.push([values, factor, unit]);
    return values.map((value) => value * factor + this.offset);
  });
  const owner = { offset: 1, scale };
  expect([owner.scale(2, 10), owner.scale([], 10, 'kg'), owner.scale(new Int8Array([3]), 10)]).toEqual([21, [], [31]]);
  expect(calls).toStrictEqual([
    [[2], 10, undefined],
    [[], 10, 'kg'],
    [[3], 10, undefined],
  ]);
});

test('an async function or a thenable gives a promise', async () => {
  const length = oneOrMany(async (words: string[]) => words.map((word) => word.length));
  expectTyped(await length('cat')).toBe<number>(3);
  expectTyped(await length(['cat'])).toBe<[number]>([3]);
  const lazy = oneOrMany((words: string[]): PromiseLike<string[]> => {
    const promise = Promise.resolve(words);
    // oxlint-disable-next-line no-thenable -- A thenable is under test.
    return { then: promise.then.bind(promise) };
  });
  expectTyped(lazy('a')).toBe<Promise<string>>(Promise.resolve('a'));
  expect(await lazy('a')).toBe('a');
  const cached = oneOrMany((words: string[]): string[] | Promise<string[]> => words);
  expectTyped(cached('a')).toBe<string | Promise<string>>('a');
});

test('the results keep their kind', () => {
  const halve = oneOrMany((values: number[]) => Int8Array.from(values, (value) => value / 2));
  expectTyped(halve(4)).toBe<number>(2);
  expectTyped(halve([4])).toBe<ReturnType<typeof Int8Array.of>>(Int8Array.of(2));
  const same = oneOrMany((values: readonly number[]) => values);
  expectTyped(same([1])).toBe<readonly [number]>([1]);
  const digits = oneOrMany((values: number[]) => values.map((value) => [value]));
  expectTyped(digits(1)).toBe<number[]>([1]);
  const yielded = oneOrMany((values: number[]) => generate(...values));
  expectTyped(yielded([1, 2])).toBe<[number, number]>([1, 2]);
});

test('an item that is an array needs isItem or asScalar', () => {
  const norm = oneOrMany(norms, { isItem: isPoint });
  expectTyped(norm([3, 4])).toBe<number>(5);
  expectTyped(norm([[3, 4]])).toBe<[number]>([5]);
  expectTyped(norm([])).toBe<[]>([]);

  const unguarded = oneOrMany(norms);
  expectTyped(unguarded([[3, 4]])).toBe<[number]>([5]);
  expectTyped(unguarded(asScalar([3, 4]))).toBe<number>(5);
  // @ts-expect-error use isItem or asScalar
  expect(() => unguarded([3, 4])).toThrow(TypeError);
});

test('a result of the wrong length throws, with both counts', async () => {
  const lossy = oneOrMany((words: string[]) => words.slice(1));
  expectFailure(() => lossy(['a', 'b', 'c']), 'INVALID_RESULT', '2 results', '3 items');
  expectFailure(() => lossy('a'), 'INVALID_RESULT', '0 results');
  await expect(oneOrMany(async (words: string[]) => [...words, ''])('a')).rejects.toThrow('2 results');
  // @ts-expect-error fn must return a container
  const joined = oneOrMany((words: string[]) => words.join(''));
  expectFailure(() => joined('a'), 'INVALID_RESULT', 'a scalar');
});

test('fn may empty its batch, and its errors pass through', () => {
  expect(oneOrMany((words: string[]) => words.splice(0))(['a', 'b'])).toEqual(['a', 'b']);
  expect(() => oneOrMany((texts: string[]) => texts.map((text) => BigInt(text)))('x')).toThrow(SyntaxError);
});

test('malformed definitions throw at once, and the limit holds', () => {
  expectFailure(() => oneOrMany(declared<any>(null)), 'INVALID_ARGUMENT', 'use a function');
  expectFailure(() => oneOrMany(norms, { limit: -1 }), 'INVALID_ARGUMENT', 'limit');
  expectFailure(() => oneOrMany((values: number[]) => values, { limit: 1 })(generate(1, 2)), 'TOO_LONG', 'argument 1');
});
