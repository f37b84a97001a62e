// Generic programs of the kinds that library authors write. Each is a module with the package and library.ts in scope.
import { deadBranches } from './dead-branches.js';
import { dispatchedCalls } from './dispatched-calls.js';
import { genericLengths, lengthMistakes } from './lengths.js';
import { typedByParameter, typedByParameterMistakes } from './typed-by-parameter.js';
import { unionConstraintMistakes, unionConstraints } from './union-constraints.js';

/** A program that must compile, and perhaps a call of it, with the exact type and the value that it must have. */
export type Program = readonly [source: string, call?: string, type?: string, value?: unknown];

const ITEM = { id: 1 };
const NAMED = "given<{ id: number; name: string }>({ id: 1, name: 'a' })";

/** Programs in which the compiler compares, nests or publishes results that wait for a type parameter. */
const deferred: Program[] = [
  [
    'export const f = <T extends V>(x: T, c: boolean) => (c ? add(x, 1) : add(x, 2));',
    'f([1], false)',
    'number[]',
    [3],
  ],
  [
    'export function f<T extends V>(x: T, y: T, c: boolean) { if (c) return add(x, 1); return add(x, y); }',
    'f<number>(1, 2, false)',
    'number',
    3,
  ],
  [
    'export const f = <T extends V, U extends V>(x: T, y: U) => [add(x, 1), add(y, 1)];',
    'f(1, [2])',
    '(number | number[])[]',
    [2, [3]],
  ],
  [
    'export const f = <T extends number[] | number[][]>(x: T, c: boolean) => (c ? sum(x) : dot(x, [1, 2]));',
    'f([[1, 2]], false)',
    'number[]',
    [5],
  ],
  [
    "export const f = <T extends V, U extends V>(x: T, y: U) => [toMatrix(x), toMatrix(y), toMatrix(x, { vector: 'row' })];",
    'f(1, 2)',
    '([[1]] | [[2]])[]',
    [[[1]], [[2]], [[1]]],
  ],
  [
    'export const f = <T extends V, U extends V>(x: T, y: U) => [squeeze(x), squeeze(y), only(x), flattenDeep(x), flattenDeep(y), toArray(x), toArray(y)];',
  ],
  [
    'export const f = <T extends R.Nested<number>>(x: T | [T, T]) => { const m = [add(x, x)]; return hasShape(m, [2, 2], isNumber) ? [shapeOf(m), kind(m)] : 0; };',
    'f<number>(1)',
    '0 | ([2] | [2, 2] | [string | [string, string], string | [string, string]])[]',
    0,
  ],
  [
    "export const f = <T extends Item | Item[]>(x: Tree<T>) => (hasShape(x, [2, 2], isNumber) ? [shapeOf(x), kind(x)] : 'other');",
    'f<Item>([{ id: 1 }])',
    "'other' | ([2, 2] | [[string, string], [string, string]])[]",
    'other',
  ],
  [
    'export const f = <T extends R.Nested<number>>(x: Tree<T>) => (hasShape(x, [2, 2], isNumber) ? [shapeOf(x), kind(x)] : 0);',
  ],
  ['export const f = <T, U>(x: T, y: U) => [shapeOf(x), shapeOf(y), rankOf(x), rankOf(y), sizeOf(x), sizeOf(y)];'],
  [
    'export const f = <T extends V, U extends V>(x: T, y: U) => [outer([x, y], (a, b) => a * b), outer([y, x], (a) => a), broadcast([x], (a) => a)];',
  ],
  [
    'export const f = <T extends V>(x: T): R.BroadcastResult<[T, number], number> => add(x, 1);',
    'f([1])',
    'number[]',
    [2],
  ],
  [
    'export const f = <T extends V>(x: T, k: 1 | 2): R.BroadcastResult<[T, number], number> => { const r = add(x, k); return r; };',
  ],
  ['export const f = <T extends V>(x: T) => { let a = add(x, 1); a = add(x, 2); return a; };', 'f(1)', 'number', 3],
  [
    'export const f = <T extends V>(x: T): V => double(double(double(double(add(add(add(add(x, 1), x), 2), x)))));',
    'f(0)',
    'V',
    48,
  ],
  ['export const f = <T extends R.UpToRank<number, 2>>(x: [T, T]): R.NestedArray<number> => add(x, x);'],
  [
    'export const f = <T, U>(x: { v: T }, y: { v: U }) => toMatrix([x, y]);',
    "f({ v: 1 }, { v: 'a' })",
    '[[{ v: number }], [{ v: string }]]',
    [[{ v: 1 }], [{ v: 'a' }]],
  ],
  ['export const f = <S extends R.Shape>(v: R.View<number, S>) => [add(v, 1), add(v, v), shapeOf(v)];'],
  [
    'export const f = <O extends R.BroadcastOptions>(o: O) => lift((x: number) => x, o)([1, 2]);',
    'f({})',
    '[number, number]',
    [1, 2],
  ],
  ['export const f = <T,>(x: T) => toArray(only(x)).length;', 'f([7])', 'number', 1],
  [
    'export const f = <U,>(x: R.Nested<number>, g: (n: number) => U): R.NestedArray<U> => lift(g)(lift((n: number) => n)(x));',
  ],
];

/** Wrapped functions that are themselves passed to a function. */
const higherOrder: Program[] = [
  ['export const f = forward(add);', 'f([1, 2], 3)', '[number, number]', [4, 5]],
  ['export const f = forward(upper);', "f('a')", 'string', 'A'],
  ['export const f = forward(divmod);', 'f([7], 2)', '[[number], [number]]', [[3], [1]]],
  ['export const f = forward(beside);', 'f([7], [1, 2])', '[number]', [7]],
  ['export const f = forward(transpose);', 'f([[1]])', '[[number]]', [[1]]],
  ['export const f = forward(sum);', 'f([[1, 2]])', '[number]', [3]],
  ['export const f = forward(height);', 'f([1, 2])', 'number', 2],
  ['export const f = forward(twice);', 'f(1)', 'number', 2],
  [
    'export const f = forward(toMatrix), g = forward(shapeOf), h = forward(lift), i = forward(oneOrMany);',
    'f(1)',
    '[[number]]',
    [[1]],
  ],
  ['export const f = forward(toArray);', 'f([1, 2])', 'Point', [1, 2]],
  [
    'export const f = (tags: Promise<string | string[]>) => tags.then(toArray);',
    "await f(Promise.resolve('a'))",
    'string[]',
    ['a'],
  ],
  ['export const f = (xs: V[]) => xs.flatMap((x) => toArray(x));', 'f([1, [2]])', 'number[]', [1, 2]],
  ['export const f = erase(double);', 'f([[[1]]])', 'R.NestedArray<number>', [[[2]]]],
  ['export const f = erase(sum);', 'f([[[[1]]]])', 'R.NestedArray<number>', [[[1]]]],
  ['export const f = () => double.apply(undefined, [[1]]);', 'f()', 'R.NestedArray<number>', [2]],
  ["export const f = () => [upper.apply(undefined, [['a']]), sum.call(undefined, [1]), add.bind(undefined, 1)];"],
];

/** Guards on generic values. */
const guards: Program[] = [
  [
    "export const f = <T extends V>(x: T, y: T) => (isScalar(x) ? x : isIterable(y) ? y : 'neither');",
    'f<number>(1, 2)',
    "number | 'neither'",
    1,
  ],
  ['export const f = <T,>(x: T) => isMatrix(x);', 'f([[1]])', 'boolean', true],
  ['export const f = <T,>(xs: T[]) => xs.filter((x) => isVector(x));', 'f<V>([1, [2]]).length', 'number', 1],
  [
    'export const f = <T,>(x: T) => (isMatrix(x) ? shapeOf(x) : undefined);',
    'f<[Point]>([[1, 2]])',
    '[1, 2] | undefined',
    [1, 2],
  ],
  ['export const f = <T,>(x: T) => { assertShape(x, [2]); return x; };', 'f([1, 2])', 'Point', [1, 2]],
  [
    'export const f = <T,>(x: T): number => (hasShape(x, [2, 2], isNumber) ? x[0][1] : 0);',
    'f([[1, 2], [3, 4]])',
    'number',
    2,
  ],
  ['export const f = <T,>(x: T) => (isScalar(x) ? x : isIterable(x) ? x : is1d(x) ? x : 0);'],
  [
    'export const f = <T,>(x: T | T[]) => (isVector(x) ? x : undefined);',
    'f<string>(["a"])?.length',
    'number | undefined',
    1,
  ],
  ['export const f = <T extends Item>(x: T | T[]): T[] => (isScalar(x) ? [x] : x);', 'f({ id: 1 })', 'Item[]', [ITEM]],
  [
    'export const f = <T extends Item | Item[]>(x: T): number => (isScalar(x) ? x.id : x.length);',
    'f([])',
    'number',
    0,
  ],
  [
    'export const f = <T extends string | number>(x: T | T[]) => (isScalar(x) ? [x] : x.slice());',
    'f<string>("a")',
    'string[]',
    ['a'],
  ],
  [
    'export const f = <I extends Item>(x: unknown, isI: (v: unknown) => v is I): I[] => { assertShape(x, [2], isI); return x; };',
  ],
  ['export const f = <O extends R.ItemOptions>(x: V, o: O) => (isVector(x, o) ? x : toArray(x, o).length);'],
  [
    'export const f = <K extends number, P extends R.ShapePattern>(x: V, k: K, p: P) => (hasRank(x, k) || hasShape(x, p) ? x : 0);',
  ],
  [
    'export const f = <T extends number, U extends T | T[][]>(x: U) => (hasRank(x, 2) ? rankOf(x) : 0);',
    'f<number, [Point]>([[1, 2]])',
    '0 | 2',
    2,
  ],
];

/** Programs that rely on what a constraint says. */
const constraints: Program[] = [
  [
    'export const f = <T extends object>(x: T[][]) => toMatrix(x).map((row) => row.length);',
    'f([[{ id: 1 }]])',
    'number[]',
    [1],
  ],
  [
    'export const f = <T,>(x: T) => [toMatrix(x).map((row) => row.length), toRank(x, 3).map((plane) => plane[0].length), reshape(x, [1, -1]).map((row) => row.length)];',
    'f([1, 2])',
    'number[][]',
    [[1, 1], [1, 1], [2]],
  ],
  [
    'export const f = <K extends number, U>(x: K | U) => (isContainer(x) ? shapeOf(x) : 0);',
    'f<1, Point>([1, 2])',
    '[2] | 0',
    [2],
  ],
  [
    'export const f = <T extends Item, U extends object>(x: Readonly<T> | U) => shapeOf(x);',
    'f<Item, Point>([1, 2])',
    '[] | [2]',
    [2],
  ],
  [
    'export const f = <T extends Item, U>(x: Readonly<T> | Readonly<U>) => shapeOf(x);',
    'f<Item, Point>([1, 2])',
    '[] | [2]',
    [2],
  ],
  [
    'export const f = <T extends Item>(rows: T[]): number[] => id(rows).map((n) => n + 1);',
    'f([{ id: 1 }])',
    'number[]',
    [2],
  ],
  [
    'export const f = <T extends Item>(rows: T[]) => broadcast([rows], (r) => r.id).concat(0);',
    'f([{ id: 1 }])',
    'number[]',
    [1, 0],
  ],
  ['export const f = <T extends Item>(x: T | T[]): T[] => toArray(x);', `f(${NAMED})[0].name`, 'string', 'a'],
  [
    'export const f = <T extends Item>(x: R.OneOrMany<T>): readonly T[] => toArray(x);',
    'f<Item>(new Set([{ id: 1 }]))',
    'readonly Item[]',
    [ITEM],
  ],
  ['export const f = <T extends Item>(x?: T | T[]): T[] => toArray(x ?? []);', 'f()', 'Item[]', []],
  ['export const f = <T extends Item>(x: T[][]) => flattenDeep(x);', `f([[${NAMED}]])[0].name`, 'string', 'a'],
  [
    'export const f = <T extends Item>(x: Tree<T>[]): T[] => flattenDeep(x);',
    'f<Item>([[[{ id: 1 }]]])',
    'Item[]',
    [ITEM],
  ],
  ['export const f = <T extends Item>(x: T | T[]): T[][] => toMatrix(x), g = <T extends Item>(x: T[]): T => only(x);'],
  [
    'export const f = <T extends Item>(x: T[][]) => [rankOf(x), count(x), shelves(x), ids(x[0])] as const;',
    'f([[{ id: 1 }]])',
    'readonly [1 | 2, number[], number, number[]]',
    [2, [1], 1, [1]],
  ],
  [
    'export const f = <T extends Item>(x: Readonly<T>[]): number[] => id(x), g = <T extends Item[]>(x: T[]): number[][] => id(x);',
  ],
  ['export const f = <T extends Point>(x: T[]): Point[] => add(x, 1), g = <T extends V>(x: T[]): V[] => add(x, 1);'],
  [
    'export const f = <T extends Item, U extends T[]>(x: U): T[] => flattenDeep(x), g = <T extends number>(x: T): number => twice(x);',
  ],
  [
    'export const f = <T extends Point>(x: T[]): number[] => broadcast([x], (p) => p[0], { isItem: isPoint });',
    'f([[1, 2]])',
    'number[]',
    [1],
  ],
  [
    "export const f = <T extends Item>(g: (r: T[]) => string, xs: T[][]): string[] => lift('(n)->()', g)(xs), h = <T extends Item>(g: (r: T[][]) => string, xs: T[]): string => degenerate(g, 2)(xs);",
  ],
  [
    'export const f = <A extends Item, B extends Item>(a: A, b: B) => toMatrix([a, b]);',
    `f(${NAMED}, { id: 2 })[0][0].name`,
    'string',
    'a',
  ],
  [
    'export function f<T, U>(x: T, g: (e: R.ElementOf<T>) => U): R.BroadcastResult<[T], U> { return broadcast([x], g); }',
  ],
  ['export const f = <T,>(x: T): R.ElementOf<T>[] => flattenDeep(x), g = <T,>(x: T): R.ElementOf<T> => only(x);'],
  [
    'export const f = <T extends V>(x: [T, T]) => height(x), g = <T extends number[]>(x: T): number[] => add(asContainer(x), 1);',
    'f<V>([1, 2])',
    'number',
    2,
  ],
  ['export const f = <T extends V>(x: T) => (Array.isArray(x) ? x.slice() : x) as R.BroadcastResult<[T], number>;'],
];

/** A member of a union that must fail drops out of the bound, as it does from a result that is known. */
const failingMembers: Program[] = [
  ['export const f = <T extends V, U extends V>(x: T, y: U): number => dot(x, y);', 'f([1], [2])', 'number', 2],
  ['export const f = <T extends number, U extends number[]>(x: T | U): number => sum(x);'],
  ['export const f = <T extends number[][][]>(x: T | number[]): number[][] => toMatrix(x);'],
  ['export const f = <T extends [1, 2, 3], U extends [1, 2]>(x: T | U): Point => add(x, [1, 2]);'],
];

/** Guards whose other arguments are generic, which narrow once those are known. */
const settings: Program[] = [
  [
    'export const f = <K extends number>(x: V, k: K) => (hasRank(x, k) ? x : null);',
    'f([1], 1)',
    'number[] | null',
    [1],
  ],
  [
    'export const f = <K extends number>(x: null, k: K) => (hasRank(x, k) ? [x] : 0);',
    'f<number>(null, 0)',
    'null[] | 0',
    [null],
  ],
  [
    'export const f = <N extends number>(x: number[], n: N) => { assertShape(x, [n]); return x; };',
    'f([1, 2], 2)',
    'Point',
    [1, 2],
  ],
  [
    'export const f = <N extends number>(x: unknown, n: N) => { assertShape(x, [n, 2], isNumber); return x[0][1].toFixed(); };',
    'f([[1, 2]], 1)',
    'string',
    '2',
  ],
  [
    'export const f = <const P extends R.ShapePattern>(x: V, p: P) => (hasShape(x, p) ? x : null);',
    'f([1, 2], [2])',
    'Point | null',
    [1, 2],
  ],
  [
    'export const f = <O extends R.ItemOptions>(x: V, o: O) => (isVector(x, o) ? x : null);',
    'f([1], {})',
    'number[] | null',
    [1],
  ],
];

/** Results of callbacks that are themselves generic, passed on further than the compiler follows a constraint unaided. */
const chains: Program[] = [
  [
    "export const f = <T extends R.UpToRank<number, 2>>(x: T | T[], c: boolean) => { const v = c ? kind(asScalar(x)) : add(x, 1); return hasShape(v, ['n']) ? v : 0; };",
    'f<number>([1, 2], false)',
    'number[] | 0',
    [2, 3],
  ],
  [
    'export const f = <T extends string | string[]>(x: T, c: boolean): V => broadcast([c ? squeeze(broadcast([x], (p) => p)) : String(c)], (p) => p.length);',
    "f(['a', 'bc'], true)",
    'V',
    [1, 2],
  ],
  [
    'export const f = async <T extends V>(x: T[]): Promise<number[]> => flattenDeep(await awaitAll(toMatrix(toMatrix(toMatrix(x))))).slice(1);',
    'await f([1, 2])',
    'number[]',
    [2],
  ],
  ['export const f = <U extends R.OneOrMany<Item>>(y: Tree<U>[]): string => kind(asScalar(transpose(squeeze(y))));'],
  [
    "export const f = <T extends object>(x: T) => { const m = toMatrix(toMatrix(x, { vector: 'row' }), { vector: 'row' }); return isMatrix(m) ? m : 0; };",
  ],
  ['export const f = <T extends object>(x: T[][]) => (hasShape(x, [2, 2], isNumber) ? kind(x) : 0);'],
  [
    "export const f = <T extends V>(x: T[]) => { if (!hasShape(x, [2, 2], isNumber)) throw new Error('not 2×2'); const rows: number[][] = x; return rows; };",
    'f([[1, 2], [3, 4]])',
    'number[][]',
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [
    'export const f = <U extends R.UpToRank<number, 2>>(y: [U, U]) => [kind(asContainer(y)), toRank(y, 3), classify(y)];',
  ],
  [
    'export const f = <T extends V>(x: T) => kind(withBatch(x, (batch) => batch.map((entry) => entry)));',
    'f(1)',
    'string',
    'number',
  ],
  ['export const f = <U extends V>(y: U | U[]) => add(toRank(toMatrix(toMatrix(y)), 3), 1);'],
  [
    'export const f = <T extends R.UpToRank<number, 2>>(x: T) => toArray(broadcast([broadcast([x], (p) => p)], (p) => p)).length;',
    'f([1, 2])',
    'number',
    2,
  ],
  [
    'export const f = <T extends V>(x: T) => broadcast([broadcast([broadcast([broadcast([x], (p) => p)], (p) => p)], (p) => p)], (p) => p.toFixed());',
    'f(1)',
    'string',
    '1',
  ],
  [
    'export const f = <T extends R.Nested<number>>(x: T): R.NestedArray<number> => broadcast([squeeze(lift(twice)(x))], (p) => p);',
  ],
];

/** Options of a wide type, and a dispatched function that is lifted. */
const wide: Program[] = [
  [
    'export const f = (options: R.BroadcastOptions) => lift((x: number) => x, options)([1, 2]);',
    'f({})',
    "number | Point | import('type-fest').TypedArray",
    [1, 2],
  ],
  ["export const f = (options: R.SignatureOptions) => lift('(n)->()', (xs: number[]) => xs.length, options)([1, 2]);"],
  [
    'export const f = (options: R.RankOptions) => degenerate((xs: number[]) => xs.length, 1, options)([1, 2]);',
    'f({})',
    'number',
    2,
  ],
  [
    'export const f = (options: R.ItemOptions) => oneOrMany((xs: number[]) => xs, options)([1, 2]);',
    'f({})',
    'number | [number, number]',
    [1, 2],
  ],
  ['export const f = lift(twice);', 'f([1, 2])', '[number, number]', [2, 4]],
];

/** Every program that must compile. */
export const programs: readonly Program[] = [
  ...deferred,
  ...higherOrder,
  ...guards,
  ...settings,
  ...constraints,
  ...failingMembers,
  ...chains,
  ...typedByParameter,
  ...deadBranches,
  ...unionConstraints,
  ...dispatchedCalls,
  ...wide,
  ...genericLengths,
];

/**
 * Programs that must give one error, and what it must say. It must be short too. Below the first line of those that
 * are marked, the compiler may list private types, as docs/limits.md says.
 */
export const mistakes: readonly (readonly [source: string, message: string, note?: 'only its first line is short'])[] =
  [
    [
      '<T extends V>(x: T) => { let a = add(x, 1); a = add(a, 1); };',
      "is not assignable to type 'BroadcastResult<[T, number], number, {}>'",
    ],
    [
      '<T extends V>(x: T, k: V): R.BroadcastResult<[T, number], number> => add(x, k);',
      "'BroadcastResult<[T, V], number, {}>' is not assignable",
      'only its first line is short',
    ],
    [
      '<T extends V>(x: T[]): number[] | number[][] => add(x, 1);',
      "is not assignable to type 'number[] | number[][]'",
      'only its first line is short',
    ],
    ['<T extends object>(x: T | T[]): T[] => toArray(x);', "is not assignable to type 'T[]'"],
    ['<T,>(x: T[]): string[] => kind(x);', "is not assignable to type 'string[]'"],
    [
      '<T extends number[]>(x: T | T[]): R.NestedArray<string> => [lift(twice)(x)].slice();',
      "is not assignable to type 'NestedArray<string>'",
      'only its first line is short',
    ],
    ['<T extends string>(x: T) => add(x, 1);', "is not assignable to parameter of type 'Nested<number>'"],
    ['<T extends number>(x: T) => add([x, x, x], [1, 2]);', 'cannot broadcast [3] with [2]'],
    ['<T extends Item>(x: T) => shapeOf([[x, x], [x]]);', 'row [1] has shape [1]'],
    ["lift(twice)(['a']);", 'fn has no one method for these elements'],
    ['oneOrMany((rows: { id: number; name: string }[]) => rows)([{ id: 1 }]);', "an element lacks the property 'name'"],
    ["id([{ id: 'a' }]);", "the property 'id' of an element has the wrong type"],
    ['add([1, null], 1);', 'an element is null'],
    ['height([[1, undefined]]);', 'an element is undefined'],
    ...typedByParameterMistakes,
    ...unionConstraintMistakes,
    ...lengthMistakes,
  ];
