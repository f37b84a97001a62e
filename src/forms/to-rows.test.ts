import { asContainer, asScalar, type Dim, toColumns, toRows, type ToRows, type VectorOf, view } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { isPoint, type Point } from '../../types-test/support/samples.js';

const names: string[] = ['Ada', 'Bo'];
const ages: number[] = [36, 7];

test('a record of columns gives records, and a tuple of them gives tuples', () => {
  expectTyped(toRows({ name: names, age: ages })).toBe<{ name: string; age: number }[]>([
    { name: 'Ada', age: 36 },
    { name: 'Bo', age: 7 },
  ]);
  expectTyped(toRows([names, ages])).toBe<[string, number][]>([
    ['Ada', 36],
    ['Bo', 7],
  ]);
  expectTyped(toRows([ages, ages].slice())).toBe<number[][]>([
    [36, 36],
    [7, 7],
  ]);
  expectTyped(toRows(declared<Record<string, number[]>>({ a: [1] }))).toBe<{ [key: string]: number }[]>([{ a: 1 }]);
});

test('one known length is the length of the result, which is mutable', () => {
  expectTyped(toRows([names, [true, false]])).toBe<[[string, boolean], [string, boolean]]>([
    ['Ada', true],
    ['Bo', false],
  ]);
  expectTyped(toRows({ a: [1] } as const)).toBe<[{ a: 1 }]>([{ a: 1 }]);
  expectTyped(toRows({ a: [], b: 1 })).toBe<[]>([]);
  const batch = declared<VectorOf<number, Dim<'n'>>>([1] as never);
  expectTyped(toRows([batch]).length).toBe<Dim<'n'>>(batch.length);
});

test('a scalar is repeated, and a column is opened one level deep', () => {
  const units = new Map<string, number>();
  expectTyped(toRows({ unit: 'kg', units, axis: asScalar([0, 1]), at: [[1, 2]] })).toBe<
    [{ unit: string; units: Map<string, number>; axis: Point; at: Point }]
  >([{ unit: 'kg', units, axis: [0, 1], at: [1, 2] }]);
  expectTyped(toRows([[0, 1], ['a']], { isItem: isPoint })).toBe<[[Point, string]]>([[[0, 1], 'a']]);
  expectTyped(toRows({ a: 1 })).toBe<{ a: number }[]>([{ a: 1 }]);
  expectTyped(toRows({})).toBe<{}[]>([]);
});

test('any container is a column', () => {
  const once = names.slice(1).values();
  expectTyped(toRows([Uint8Array.of(1), new Set(['a']), asContainer('z'), view([1, 2], () => 0), once, once])).toBe<
    [[number, string, string, Point, string, string]]
  >([[1, 'a', 'z', [0, 0], 'Bo', 'Bo']]);
});

test('optional columns, unions and any', () => {
  interface Survey {
    readonly score: number | readonly number[];
    note?: string[];
  }
  expectTyped(toRows(declared<Survey>({ score: [1] }))).toBe<{ score: number; note?: string | undefined }[]>([
    { score: 1 },
  ]);
  expectTyped(toRows(declared<{ a: number[] } | { a: [1]; b: [1, 2] }>({ a: [1] }))).toBe<{ a: number }[]>([{ a: 1 }]);
  expectTyped(toRows(declared<any>({ a: [1] }))).toBe<any[]>([{ a: 1 }]);
});

test('every own key is kept, and nothing is changed', () => {
  const id = Symbol('id');
  const [row] = toRows(Object.freeze({ ['__proto__']: [{ isAdmin: true }], [id]: [7] }));
  expect([Reflect.ownKeys(row), row[id], Object.getPrototypeOf(row)]).toEqual([['__proto__', id], 7, Object.prototype]);
  class Fields {
    a = ages;
  }
  expectTyped(toRows(new Fields())).toBe<{ a: number }[]>([{ a: 36 }, { a: 7 }]);
});

test('unequal columns are a mismatch that names them', () => {
  expectFailure(
    // @ts-expect-error column y has length 3
    () => toRows({ x: [1, 2], k: 1, y: [1, 2, 3] }),
    'SHAPE_MISMATCH',
    'column x has length 2, but column y has length 3',
  );
  // @ts-expect-error column 0 has length 1
  expectFailure(() => toRows([[1], ['a', 'b']]), 'SHAPE_MISMATCH', 'column 0 has length 1, but column 1 has length 2');
  expectFailure(() => toRows({ names, none: declared<number[]>([]) }), 'SHAPE_MISMATCH', 'column none has length 0');
});

test('other bad input is refused', () => {
  class WithGetter {
    get a() {
      return ages;
    }
  }
  // @ts-expect-error use a plain object or an array
  expectFailure(() => toRows(new Map([['a', ages]])), 'INVALID_ARGUMENT', 'use a plain object or an array');
  // @ts-expect-error use a plain object or an array
  expectFailure(() => toRows(Promise.resolve({ ages })), 'INVALID_ARGUMENT');
  for (const columns of [null, 'ab', new WithGetter(), view([1], () => ages), asScalar({})]) {
    expectFailure(() => toRows(columns as any), 'INVALID_ARGUMENT', 'columns is');
  }
  expectFailure(() => toRows([names, ages], { limit: 3 }), 'TOO_LARGE');
  expectFailure(() => toRows([view([2, 1e9], () => 0)]), 'TOO_LARGE');
  expectFailure(() => toRows({ names: names.values() }, { limit: 1 }), 'TOO_LONG', 'column names');
});

test('a generic caller can use the rows, which resolve at its own call site', () => {
  const zip = <A, B>(a: A[], b: readonly B[]): [A, B][] => toRows([a, b]);
  expectTyped(zip(['a'], [1])).toBe<[string, number][]>([['a', 1]]);
  const zipAll = <Lists extends unknown[][]>(...lists: Lists) => toRows(lists);
  expectTyped(zipAll(names, ages)[0]).toBe<[string, number]>(['Ada', 36]);

  const adults = <Table extends { age: number[] }>(table: Table) => toRows(table).filter((row) => row.age >= 18);
  expectTyped(adults({ name: names, age: ages })).toBe<{ name: string; age: number }[]>([{ name: 'Ada', age: 36 }]);
  const byHand = <Table extends Record<string, unknown[]>>(
    table: Table,
  ): { [Key in keyof Table]: Table[Key][number] }[] => toRows(table);
  const byName = <Table extends object>(table: Table): ToRows<Table> => toRows(table);
  const byKey = <Key extends string>(table: Record<Key, number[]>): Record<Key, number>[] => toRows(table);
  expect([byHand({ ages }), byName({ ages })]).toEqual([byKey({ ages }), [{ ages: 36 }, { ages: 7 }]]);

  const total = <T extends number | number[]>(x: T) => toRows({ x, age: ages }).map((row) => row.x + row.age);
  expectTyped(total(1)).toBe<number[]>([37, 8]);
  const narrowed = <Row extends { name: string }>(rows: Row[]): { name: Row['name'] }[] =>
    toRows(toColumns(rows, ['name']));
  expectTyped(narrowed([{ name: 'Ada', age: 36 }])).toBe<{ name: string }[]>([{ name: 'Ada' }]);
});
