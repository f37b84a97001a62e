// What a library that is built on `toRows` and `toColumns` publishes, and what its mistakes look like.
import { beforeAll, expect, test } from 'vitest';
import { type Compiled, compileModules } from '../support/compile-modules.js';
import { privateNamesIn } from '../support/private-names.js';

const IMPORT = "import { reshape, toColumns, toRows, transpose } from 'rankwise';";

/** A function, and how its declaration ends. */
const PUBLISHED = [
  ['<Table extends { a: number[] }>(table: Table) => toRows(table)', 'ToRows<Table, {}>'],
  [
    '<Table extends Record<string, unknown[]>>(table: Table) => toRows(table)[0]',
    '{ -readonly [Key in keyof Table]: Table[Key][number]; }',
  ],
  ['<Table extends object>(table: Table) => toRows(table)[0]', 'ToArray<Table[Key], {}>[number]; }'],
  ['<T>(x: T[]) => toRows({ x, index: 0 })', '{ x: T; index: number; }[]'],
  ["<T extends { id: number }>(rows: T[]) => toColumns(rows, ['id'])", '{ id: T["id"][]; }'],
  ['<T extends [string, number]>(rows: T[]) => toColumns(rows, 2)[1]', 'T[1][]'],
  ['<T, K extends keyof T>(rows: T[], keys: K[]) => toColumns(rows, keys)', 'ToColumns<T[], K[]>'],
  [
    '<T extends object>(rows: T[], keys: (keyof T)[]) => toRows(toColumns(rows, keys))',
    'ToColumns<T[], (keyof T)[]>, {}>',
  ],
];

const WRAPPED = `const logged = <A extends unknown[], R>(fn: (...args: A) => R) => (...args: A): R => fn(...args);
  export const [rows, columns, flip, refill] = [logged(toRows), logged(toColumns), logged(transpose), logged(reshape)];
  export const results: [[{ a: number }], { a: [number] }, [[number], [number]], [[number]]] =
    [rows({ a: [1] }), columns([{ a: 1 }], ['a']), flip([[1, 2]], [1, 0]), refill([1], [1, 1])];`;

/** A statement, and what the first line of its one error says. */
const MISTAKES = [
  ['toRows({ x: [1], y: [1, 2] })', 'column y has length 2'],
  ["toColumns([{ id: 1 }], ['di'])", '\'"di"\' is not assignable to type \'"id"\''],
  ["toColumns([{ id: 1 }], 'id')", 'readonly "id"[]'],
  ["<T extends { id: number }>(rows: T[]) => toColumns(rows, ['di'])", 'keyof T'],
  ['<T extends { a: number[] }>(table: T): { a: string }[] => toRows(table)', "'ToRows<T, {}>' is not assignable"],
  [
    '<A extends object, B extends object>(a: A, b: B) => { let rows = toRows(a); rows = toRows(b); }',
    "'ToRows<B, {}>' is not assignable",
  ],
  ['transpose([[1]], 1, 0)', 'transpose(value, [1, 0])'],
  ['reshape([1], 1, 1)', 'reshape(value, [2, -1])'],
];

const WIDE = `{ ${Array.from({ length: 300 }, (_, index) => `key${index}: [${index}, 0]`).join(', ')} }`;

let compiled: Compiled[];
beforeAll(async () => {
  const sources = [
    ...PUBLISHED.map(([source]) => `export const f = ${source};`),
    ...MISTAKES.map(([source]) => `(${source});`),
    WRAPPED,
    `export const count: 2 = toRows(${WIDE}).length;`,
  ];
  compiled = await compileModules(
    sources.map((source) => `${IMPORT}\n${source}`),
    { compiler: '7' },
  );
});

test.for(PUBLISHED.map(([source, ending], index) => ({ source, ending, index })))(
  '$source is published plainly',
  ({ ending, index }) => {
    const { errors, declaration } = compiled[index];
    expect(errors).toEqual([]);
    expect(declaration.replaceAll(/\s+/g, ' ')).toContain(`${ending};`);
    expect(privateNamesIn(declaration)).toEqual([]);
  },
);

test.for(MISTAKES.map(([source, message], index) => ({ source, message, index })))(
  '$source is one plain error',
  ({ message, index }) => {
    const firstLines = compiled[PUBLISHED.length + index].errors.map((text) => text.split('\n')[0]);
    expect(firstLines).toEqual([expect.stringContaining(message)]);
    expect(privateNamesIn(firstLines[0])).toEqual([]);
  },
);

test('a generic wrapper keeps the exact types, and can be published', () => {
  const { errors, declaration } = compiled.at(-2)!;
  expect(errors).toEqual([]);
  expect(privateNamesIn(declaration)).toEqual([]);
});

test('a table may have hundreds of columns', () => {
  expect(compiled.at(-1)!.errors).toEqual([]);
});
