// Programs that type a result by their own type parameters, where its constraint would not do.
import type { Program } from './programs.js';

const POINTS = 'given<Point[]>([[1, 2], [3, 4]])';
const ANN = { name: 'Ann', age: 3 };
const PERSON = '{ name: string; age: number }';

/** A wrapper or a view says what the items are, so a type parameter needs no constraint. */
const wholeItems: Program[] = [
  [
    'export const f = <T,>(rows: T[][]): T[][] => transpose(asContainer(rows, 2));',
    `f([${POINTS}])`,
    'Point[][]',
    [[[1, 2]], [[3, 4]]],
  ],
  [
    'export const f = <T, U>(xs: T[], g: (x: T) => U): U[] => lift(g)(asContainer(xs));',
    `f(${POINTS}, ([x, y]) => x + y)`,
    'number[]',
    [3, 7],
  ],
  [
    'export const f = <T,>(rows: readonly (readonly T[])[]) => flattenDeep(asContainer(rows, 2));',
    `f([${POINTS}]).slice(1)`,
    'Point[]',
    [[3, 4]],
  ],
  [
    'export const f = <K, W>(map: Map<K, W>) => flattenDeep(asContainer(map));',
    "f(new Map([['a', [1]]]))",
    '[string, number[]][]',
    [['a', [1]]],
  ],
  ['export const f = <T,>(x: T): T[][] => toMatrix(asScalar(x));', 'f([1])', 'number[][][]', [[[1]]]],
  [
    'export const f = <T, W extends V>(xs: T[], y: W, g: (x: T, k: number) => string): string[] => broadcast([asContainer(xs), y], g);',
    `f(${POINTS}, 1, (point, k) => String(point[k]))`,
    'string[]',
    ['2', '4'],
  ],
  [
    'export const f = <T,>(v: R.View<T, [number]>): T[] => flattenDeep(v);',
    'f(view([given<number>(1)], (index) => index))',
    'number[][]',
    [[0]],
  ],
  // A signature looks into each item, so there the constraint counts.
  [
    'export const f = <T extends number[]>(rows: T[]): number[] => sum(asContainer(rows));',
    `f(${POINTS})`,
    'number[]',
    [3, 7],
  ],
  ['export const f = <T extends number>(row: T[]): number => sum(asScalar(row));', 'f([1, 2])', 'number', 3],
  [
    'export const f = <T,>(x: T) => flattenDeep(asScalar(x));',
    "f(asContainer(given<string[]>(['a'])))",
    '[string[]]',
    [['a']],
  ],
  ['export const f = <T,>(pairs: [T, T][]): T[][] => transpose(asContainer(pairs, 2));'],
  ['export const f = <T,>(xs: T[]): T[] => toArray(asContainer(xs)), g = <T,>(xs: T[]): T => only(asContainer(xs));'],
  ['export const f = <T,>(rows: T[][]): T[] => reduceAlong(asContainer(rows, 2), 0, (line) => line[0]!);'],
  ['export const f = <T,>(xs: T[]): T[][] => reshape(asContainer(xs), [2, -1]);'],
  [
    'export const f = <T, U>(xs: T[], g: (xs: T[]) => U[]): U[][] => [withBatch(asContainer(xs), g), oneOrMany(g)(asContainer(xs))];',
  ],
  ['export const f = <T, U>(xs: T[], g: (rows: T[][]) => U): U => degenerate(g, 2)(asContainer(xs));'],
  ['export const f = <T,>(xs: T[]): Promise<Awaited<T>[]> => awaitAll(asContainer(xs));'],
];

/** The results for one argument are in its form. */
const sameForm: Program[] = [
  ['export const f = <T extends V>(x: T): R.SameForm<T, number> => double(x);', 'f<Point>([1, 2])', 'Point', [2, 4]],
  ['export const f = <T extends V>(x: T): R.SameForm<T, number> => add(1, double(double(x)));', 'f(1)', 'number', 5],
  [
    'export const f = <T extends R.Nested<number>, U>(x: T, g: (n: number) => U): R.SameForm<T, U> => lift(g)(x);',
    'f([1, [2]], String)',
    '[string, [string]]',
    ['1', ['2']],
  ],
  [
    `interface Store { load<const Keys extends string | readonly string[]>(keys: Keys): Promise<R.SameForm<Keys, Date>> }
    export const store: Store = { load: (keys) => withBatch(keys, async (batch) => batch.map((key) => new Date(key.length))) };`,
    "[await store.load('a'), await store.load(['a', 'bc'])] as const",
    'readonly [Date, [Date, Date]]',
    [new Date(1), [new Date(1), new Date(2)]],
  ],
  [
    'export const f = <T extends R.OneOrMany<Item>>(x: T): R.SameForm<T, number> => ids(x);',
    'f(new Set([{ id: 7 }]))',
    'number[]',
    [7],
  ],
  [
    `const g = <T extends R.Nested<number>>(x: T): R.SameForm<T, number> => double(x);
    export const f = <T extends V>(x: T): R.SameForm<T, number> => double(g(g(x)));`,
    'f([1])',
    'number[]',
    [8],
  ],
  [
    'export const f = <T extends V>(x: T, item: Item): R.SameForm<T, number> => broadcast([x, item], (p, q) => p + q.id);',
  ],
];

const table = (bound: string, body: string): string =>
  `export class Table<Row extends { name: string }> { rows: Row[] = []; save<T extends ${bound}>(input: T) { ${body} } }`;

/** A constraint that names an outer type parameter gives items of that type. */
const outerParameters: Program[] = [
  ...['R.OneOrMany<Row>', 'Row | Row[]', 'Row | readonly Row[]'].map((bound): Program => [
    table(
      bound,
      'return withBatch(input, (rows) => { this.rows.push(...rows); return this.rows.slice(-rows.length); });',
    ),
    `new Table<${PERSON}>().save(${JSON.stringify(ANN)})`,
    PERSON,
    ANN,
  ]),
  [
    table(
      'R.OneOrMany<Row>',
      'for (const row of toArray(input)) this.rows.push(row); return toArray(input).includes(this.rows[0]!);',
    ),
  ],
  [
    table(
      'R.UpToRank<Row, 2>',
      'this.rows = flattenDeep(input); return broadcast([input], (row) => this.rows.indexOf(row));',
    ),
  ],
  [
    'export const f = <K extends string, T extends K | K[]>(x: T): K[][] => toMatrix(x);',
    "f<'a', 'a'>('a')",
    "'a'[][]",
    [['a']],
  ],
];

/** A mapped type is a scalar if what it is mapped from is, though none of its members is known. */
const mappedRecords: Program[] = [
  [
    "export const f = <E extends Item>(x: Omit<E, 'id'> | Omit<E, 'id'>[]): Omit<E, 'id'>[] => toArray(x);",
    "f<Item & { name: string }>({ name: 'a' })[0]!.name",
    'string',
    'a',
  ],
  [
    "export type New<E> = Partial<Omit<E, 'id'>>; export const f = <E extends Item>(x: New<E> | New<E>[]): New<E>[] => flattenDeep(x);",
  ],
  [
    'export const f = <E extends Item, K extends keyof E>(x: R.OneOrMany<Pick<E, K>>): readonly Pick<E, K>[] => toArray(x);',
  ],
  [
    'export const f = <K extends string>(x: Record<K, number> | Record<K, number>[]): Record<K, number>[] => toArray(x);',
  ],
];

/** Every such program. */
export const typedByParameter: Program[] = [...wholeItems, ...sameForm, ...outerParameters, ...mappedRecords];

const NOT_IN_FORM = "is not assignable to type 'SameForm<T, number";

/** Near misses, for which the claim would be false. */
export const typedByParameterMistakes = (
  [
    ['<T extends number[]>(v: R.View<T, [number]>): number[] => flattenDeep(v);', "Type 'T[]' is not assignable"],
    ['<T,>(rows: T[][]): T[] => flattenDeep(asContainer(rows));', "is not assignable to type 'T[]'"],
    ['<T extends V>(x: T): R.SameForm<T, number> => add(x, x);', NOT_IN_FORM],
    ['<T extends V>(x: T): R.SameForm<T, number> => add(x, [1, 2]);', NOT_IN_FORM],
    ['<T extends V>(x: T): R.SameForm<T, number> => kind(x);', NOT_IN_FORM],
    ['<T extends V, U extends V>(y: U): R.SameForm<T, number> => double(y);', NOT_IN_FORM],
    ['<T extends V>(x: T): R.SameForm<T, number> => broadcast([x], (p) => p, { into: Float64Array });', NOT_IN_FORM],
    ['<T extends V>(x: T): R.SameForm<T, number> => double(broadcast([x], (p) => [p]));', NOT_IN_FORM],
    ['<T extends number[][]>(x: T): R.SameForm<T, number> => withBatch(x, (rows) => rows.map(() => 1));', NOT_IN_FORM],
    ['<T extends V>(x: T): R.SameForm<T, number> => withBatch(x, (xs) => Float64Array.from(xs));', NOT_IN_FORM],
    [
      '<Row extends Item, T extends Row | Row[] | Item>(x: T): Row[] => flattenDeep(x);',
      "not assignable to type 'Row[]'",
    ],
    ['<Row extends object, T extends Row | Row[]>(x: T): Row[] => flattenDeep(x);', "not assignable to type 'Row[]'"],
    [
      "<E extends object>(x: Omit<E, 'id'> | Omit<E, 'id'>[]): Omit<E, 'id'>[] => toArray(x);",
      'is not assignable to type',
    ],
    ['<E extends object>(x: Readonly<E> | Readonly<E>[]): Readonly<E>[] => toArray(x);', 'is not assignable to type'],
  ] as const
).map(([source, message]) => [source, message, 'only its first line is short'] as const);
