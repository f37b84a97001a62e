import { asContainer, asScalar, type OneOrMany, scalarTrait, toArray, type ToArray, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { Colour, type Deep, generate, Grid, isPoint, type Point } from '../../types-test/support/samples.js';

test('a scalar is wrapped', () => {
  expectTyped(toArray('cat')).toBe<[string]>(['cat']);
  expectTyped(toArray(true)).toBe<[boolean]>([true]);
  expectTyped(toArray(null)).toBe<[null]>([null]);
  expectTyped(toArray(new Map([[1, 2]]))).toBe<[Map<number, number>]>([new Map([[1, 2]])]);
  expectTyped(toArray(new Colour(1, 2))).toBe<[Colour]>([new Colour(1, 2)]);
});

test('a union gives an array of its items, undefined included', () => {
  expectTyped(toArray(declared<string | string[]>('cat'))).toBe<string[]>(['cat']);
  expectTyped(toArray(declared<number | undefined>(undefined))).toBe<[number | undefined]>([undefined]);
  expectTyped(toArray(declared<OneOrMany<string>>(new Set(['a'])))).toBe<readonly string[]>(['a']);
  expect(toArray(declared<'a' | 'b' | ('a' | 'b')[]>('a')).includes('a')).toBe(true);
  expectTyped(toArray(declared<Iterable<string>>('cat'))).toBe<string[]>(['cat']);
});

test('an array of some of the scalars takes in the others, so that filter can narrow it', () => {
  const isText = (value: unknown): value is string => typeof value === 'string';
  const tags = toArray(declared<string | string[] | undefined>(undefined));
  expectTyped(tags).toBe<(string | undefined)[]>([undefined]);
  expectTyped(tags.filter(isText)).toBe<string[]>([]);
  expect(tags.includes('a')).toBe(false);
  expectTyped(toArray(declared<OneOrMany<string> | null>(new Set(['a']))).filter(isText)).toBe<string[]>(['a']);
  expectTyped(toArray(declared<string | number[]>([1]))).toBe<[string] | number[]>([1]);
  expectTyped(toArray(declared<string | number[] | undefined>('a')).filter(isText)).toBe<string[]>(['a']);
});

test('a type that says little gives a wide array', () => {
  expectTyped(toArray(declared<unknown>(1))).toBe<unknown[]>([1]);
  expectTyped(toArray(declared<any>([1]))).toBe<any[]>([1]);
  expectTyped(toArray(declared<Iterable<any>>([1]))).toBe<any[]>([1]);
  expectTyped(toArray(declared<string | any[]>([1]))).toBe<any[]>([1]);
  expectTyped(toArray(declared<{ a: number } | { a: any }[]>([{ a: 'x' }]))).toBe<({ a: number } | { a: any })[]>([
    { a: 'x' },
  ]);
  expectTyped(toArray(declared<Deep>([[1]]))).toBe<Deep[]>([[1]]);
});

test('an array is returned as it is, unscanned', () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(toArray(cycle)).toBe(cycle);
  expectTyped(toArray(declared<readonly number[]>([1]))).toBe<readonly number[]>([1]);
  expectTyped(toArray(declared<readonly [1, 2]>([1, 2]))).toBe<readonly [1, 2]>([1, 2]);
  expectTyped(toArray([3, 1, 2]).sort((a, b) => a - b)).toBe<[number, number, number]>([1, 2, 3]);
  expectTyped(toArray([])).toBe<[]>([]);
});

test('another container is collected, and its entries are not opened', () => {
  expectTyped(toArray(new Float64Array([1, 2]))).toBe<number[]>([1, 2]);
  expectTyped(toArray(generate(new Set([1])))).toBe<Set<number>[]>([new Set([1])]);
});

test('a view of any rank gives its rows', () => {
  expectTyped(toArray(view([], () => 7))).toBe<[number]>([7]);
  expectTyped(toArray(view([2], (index) => index))).toBe<[number[], number[]]>([[0], [1]]);
  expectTyped(toArray(new Grid())).toBe<[[number, number, number], [number, number, number]]>([
    [0, 1, 2],
    [10, 11, 12],
  ]);
});

test('wrappers and isItem decide what one item is', () => {
  expectTyped(toArray(asScalar(declared<Point>([3, 4])))).toBe<[Point]>([[3, 4]]);
  expectTyped(toArray(asContainer('ab'))).toBe<string[]>(['a', 'b']);
  expectTyped(toArray(asContainer(new Map([[1, 'a']])))).toBe<[number, string][]>([[1, 'a']]);
  expectTyped(toArray(asContainer(declared<number[][]>([]), 2))).toBe<number[][]>([]);
  expectTyped(toArray([3, 4], { isItem: isPoint })).toBe<[Point]>([[3, 4]]);
  expectTyped(toArray([[3, 4]], { isItem: isPoint })).toBe<[Point]>([[3, 4]]);
});

test('the limits hold', () => {
  const endless = generate(1, 2, 3, 4);
  expectFailure(() => toArray(endless, { limit: 2 }), 'TOO_LONG', 'limit');
  expect(endless.next().done).toBe(true);
  expectFailure(() => toArray(view([1e6, 1e6], () => 0)), 'TOO_LARGE');
});

test('generic callers compile, and resolve at their own call site', () => {
  const list = <T extends string | string[]>(value: T) => toArray(toArray(value));
  expectTyped(list(declared<string>('a'))).toBe<[string]>(['a']);
  const lengths = <T extends string | string[]>(value: T) => toArray(value).map((word) => word.length);
  expectTyped(lengths('cat')).toBe<number[]>([3]);
  const keep = <T extends string>(value: T | T[]): T[] => toArray(value);
  expectTyped(keep('a')).toBe<'a'[]>(['a']);
  const first = <T extends string>(value: OneOrMany<T>): T | undefined => toArray(value)[0];
  expectTyped(first<'a'>(['a'])).toBe<'a' | undefined>('a');
  const count = <T>(value: T): number => toArray(value).length;
  expect(count([1, 2])).toBe(2);
  const same = <T>(values: T[]): T[] => toArray(values);
  expectTyped(same([1])).toBe<number[]>([1]);
});

test('a primitive type parameter gives a plain list, alone or in a union', () => {
  const doubled = <T extends string>(tag: T) => {
    let tags = toArray(tag);
    tags = tags.concat(tag);
    return tags;
  };
  expectTyped(doubled('a')).toBe<'a'[]>(['a', 'a']);
  const has = <T extends string>(tag: T, tags?: T | T[]) => toArray(tags).includes(tag);
  expectTyped(has('a', ['a'])).toBe<boolean>(true);
  const chosen = <T extends string>(tags: T | T[] | 'all') => toArray(tags);
  expectTyped(chosen<'a'>('all')).toBe<('a' | 'all')[]>(['all']);
  const ends = <T extends number>(range: T | [T, T]) => toArray(range);
  expectTyped(ends<number>([1, 2])).toBe<number[]>([1, 2]);
  const annotated = <T extends string>(tag: T): ToArray<T> => toArray(tag);
  expectTyped(annotated('a')).toBe<'a'[]>(['a']);
});

test('a type parameter keeps its tuple under options, as an object, and beside other entries', () => {
  const limited = <T extends string>(tag: T) => toArray(tag, { limit: 5 });
  expectTyped(limited('a')).toBe<['a']>(['a']);
  const record = <T extends { id: number }>(row: T) => toArray(row);
  expectTyped(record({ id: 1 })).toBe<[{ id: number }]>([{ id: 1 }]);
  const mixed = <T extends string>(value: T | number[]) => toArray(value);
  expectTyped(mixed('a')).toBe<['a'] | number[]>(['a']);
});

test('a member with entries of type any is not taken for another', () => {
  expectTyped(toArray(declared<[any] | Set<number>>(['a']))).toBe<[any] | number[]>(['a']);
});

test('a generic caller keeps an array with the scalar trait whole', () => {
  class Path extends Array<string> {
    readonly [scalarTrait] = true;
  }
  const listed = <T extends Path>(path: T) => toArray(path);
  expectTyped(listed(new Path())).toBe<[Path]>([new Path()]);
});
