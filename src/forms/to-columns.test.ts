import fc from 'fast-check';
import { asContainer, toColumns, type ToColumns, toRows, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';

interface Person {
  readonly name: string;
  age?: number;
}

const people: Person[] = [{ name: 'Ada', age: 36 }, { name: 'Bo' }];
const pairs: [string, number][] = [['a', 1]];

test('records give a record of the listed columns, and tuples a tuple of them', () => {
  expectTyped(toColumns(people, ['name', 'age'])).toBe<{ name: string[]; age: (number | undefined)[] }>({
    name: ['Ada', 'Bo'],
    age: [36, undefined],
  });
  expectTyped(toColumns(people, ['name'])).toBe<{ name: string[] }>({ name: ['Ada', 'Bo'] });
  expectTyped(toColumns(pairs, 2)).toBe<[string[], number[]]>([['a'], [1]]);
  expectTyped(toColumns([{ at: [1, 2] }], ['at'])).toBe<{ at: [number[]] }>({ at: [[1, 2]] });
  expectTyped(
    toColumns(
      [
        ['a', 1],
        ['b', 2],
      ],
      2,
    ),
  ).toBe<[[string, string], [number, number]]>([
    ['a', 'b'],
    [1, 2],
  ]);
});

test('no rows give empty columns', () => {
  expectTyped(toColumns(people.slice(2), ['name'])).toBe<{ name: string[] }>({ name: [] });
  expectTyped(toColumns(pairs.slice(1), 2)).toBe<[string[], number[]]>([[], []]);
  expectTyped(toColumns([], ['a'])).toBe<{ a: [] }>({ a: [] });
  expectTyped(toColumns([], 2)).toBe<[[], []]>([[], []]);
});

test('any container holds rows, and a typed array is a tuple', () => {
  expectTyped(toColumns(new Map(pairs).entries(), 2)).toBe<[string[], number[]]>([['a'], [1]]);
  expectTyped(toColumns(asContainer(new Map(pairs)), 2)).toBe<[string[], number[]]>([['a'], [1]]);
  expectTyped(
    toColumns(
      view([1, 2], ([, column]) => column),
      2,
    ),
  ).toBe<[[number], [number]]>([[0], [1]]);
  expectTyped(toColumns(new Set([Uint8Array.of(7)]), 1)).toBe<[number[]]>([[7]]);
});

test('where the keys are not known, the type does not promise them', () => {
  expectTyped(toColumns(people, declared<'name'[]>([]))).toBe<{ name?: string[] }>({});
  expectTyped(toColumns([{ a: 1, b: 2, c: 3 }], ['a', declared<'b' | 'c'>('b')])).toBe<{
    a: [number];
    b?: [number];
    c?: [number];
  }>({ a: [1], b: [2] });
  const parsed: Record<string, string>[] = [{ id: '1' }];
  expectTyped(toColumns(parsed, Object.keys(parsed[0]))).toBe<{ [key: string]: string[] }>({ id: ['1'] });
  expectTyped(toColumns(pairs, declared<number>(2))).toBe<(string | number)[][]>([['a'], [1]]);
  expectTyped(toColumns(pairs, declared<2 | 3>(2))).toBe<[string[], number[]]>([['a'], [1]]);
});

test('it undoes toRows, whatever the keys are', () => {
  const keys = fc.uniqueArray(fc.oneof(fc.string(), fc.constantFrom('__proto__', 'length', '0')), { minLength: 1 });
  const property = fc.property(keys, fc.nat(3), (names, count) => {
    const lists = names.map((name) => Array.from({ length: count }, (_, index) => [name, index]));
    const record = Object.fromEntries(names.map((name, index) => [name, lists[index]]));
    expect(Object.entries(toColumns(toRows(record), names))).toEqual(Object.entries(record));
    expect(toColumns(toRows(lists), lists.length)).toEqual(lists);
  });
  fc.assert(property, { seed: 1 });
});

test('bad input is refused', () => {
  // @ts-expect-error '"nmae"' is not assignable
  toColumns(people, ['nmae']);
  // @ts-expect-error a row has length 2, not 3
  expectFailure(() => toColumns(pairs, 3), 'SHAPE_MISMATCH', 'row [0] has length 2, not 3');
  expectFailure(
    () => toColumns(declared<number[][]>([[1], [1, 2]]), 1),
    'SHAPE_MISMATCH',
    'row [1] has length 2, not 1',
  );
  // @ts-expect-error for records, list their keys
  expectFailure(() => toColumns(people, 2), 'SHAPE_MISMATCH', 'row [0] is no array; for records, list their keys');
  expectFailure(() => toColumns(declared<any[]>([{}, null]), ['a']), 'SHAPE_MISMATCH', 'row [1] is no object');
  // @ts-expect-error rows is a scalar
  expectFailure(() => toColumns(people[0], ['name']), 'INVALID_ARGUMENT', 'rows is a scalar');
  // @ts-expect-error keys is -1
  expectFailure(() => toColumns(pairs, -1), 'INVALID_ARGUMENT', 'keys is -1');
  for (const keys of [undefined, 'name', 1.5, [{}], new Array(1)]) {
    expectFailure(() => toColumns(people, keys as any), 'INVALID_ARGUMENT', 'use an array of keys');
  }
  expectFailure(() => toColumns(people, ['name', 'age'], { limit: 3 }), 'TOO_LARGE');
  expectFailure(() => toColumns([], 5e7), 'TOO_LARGE', 'empty arrays');
});

test('a generic caller can use the columns, which resolve at its own call site', () => {
  const unzip = <A, B>(rows: [A, B][]): [A[], B[]] => toColumns(rows, 2);
  expectTyped(unzip(pairs)).toBe<[string[], number[]]>([['a'], [1]]);
  const firsts = <Row extends [string, number]>(rows: Row[]): Row[0][] => toColumns(rows, 2)[0];
  expectTyped(firsts(pairs)).toBe<string[]>(['a']);
  const flip = <T, Width extends number>(rows: T[][], width: Width): T[][] => toColumns(rows, width);
  expectTyped(flip([[1, 2]], 2)).toBe<number[][]>([[1], [2]]);

  const namesOf = <Row extends Person>(rows: Iterable<Row>): Row['name'][] => toColumns(rows, ['name']).name;
  expectTyped(namesOf(people)).toBe<string[]>(['Ada', 'Bo']);
  const lengths = <Table extends Person[]>(rows: Table) => toColumns(rows, ['name']).name.map((name) => name.length);
  expectTyped(lengths(people)).toBe<number[]>([3, 2]);

  const select = <Row, Keys extends (keyof Row)[]>(rows: Row[], ...keys: Keys): ToColumns<Row[], Keys> =>
    toColumns(rows, keys);
  expectTyped(select(people, 'name')).toBe<{ name: string[] }>({ name: ['Ada', 'Bo'] });
  const some = <Row, Key extends keyof Row>(rows: Row[], keys: Key[]): { [Name in Key]?: Row[Name][] } =>
    toColumns(rows, keys);
  expectTyped(some(people, ['name']).name).toBe<string[] | undefined>(['Ada', 'Bo']);
});
