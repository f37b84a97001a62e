// Which entries each annotation gets. truth.test.ts holds them to the annotations; this holds them to being few and readable.
import { describe, expect, test } from 'vitest';
import { emitShort } from './in-process.js';

const entries = (type: string, rank?: number) => emitShort(`export const f: ${type};`, rank);
const BINARY = '(x: number, y: number) => number';

describe('Elementwise', () => {
  test('goes from the lowest rank to the highest, and ends with unions', () => {
    expect(entries(`R.Elementwise<${BINARY}>`)).toEqual([
      'f(x: number, y: number): number',
      'f(x: V, y: number | V): number[]',
      'f(x: number | V, y: V): number[]',
      'f(x: M, y: number | V | M): number[][]',
      'f(x: number | V | M, y: M): number[][]',
      'f(x: number | V | M, y: number | V | M): number | number[] | number[][]',
    ]);
  });

  test("has no entry for a matrix and a vector under stretch: 'scalars'", () => {
    expect(entries(`R.Elementwise<${BINARY}, { stretch: 'scalars' }>`)).toEqual([
      'f(x: number, y: number): number',
      'f(x: V, y: number | V): number[]',
      'f(x: number | V, y: V): number[]',
      'f(x: M, y: number | M): number[][]',
      'f(x: number | M, y: M): number[][]',
      'f(x: number | V, y: number | V): number | number[]',
      'f(x: number | M, y: number | M): number | number[][]',
      'f(x: number | V | M, y: number): number | number[] | number[][]',
      'f(x: number, y: number | V | M): number | number[] | number[][]',
    ]);
  });

  test('follows --rank, unless a rule needs more', () => {
    expect(entries('R.Elementwise<(x: number) => 0, { ranks: 2 | 3 }>')).toEqual(['f(x: M): 0[][]']);
    expect(entries('R.Elementwise<(x: number) => 0>', 0)).toEqual(['f(x: number): 0']);
    expect(entries('R.Elementwise<(x: number) => 0>', 3)).toContain('f(x: T3): 0[][][]');
    expect(entries('R.Elementwise<(x: number, n?: 1) => 0, { ranks: 3; arity: 1 }>')).toEqual(['f(x: T3): 0[][][]']);
  });

  test('gives only the first of many parameters entries of its own', () => {
    const names = Array.from({ length: 30 }, (_, index) => `p${index}: number`);
    const results = entries(`R.Elementwise<(${names.join(', ')}) => 0>`).map((entry) => entry.split('): ')[1]);
    expect(results).toEqual(['0', '0[]', '0[][]', '0 | 0[] | 0[][]']);
  });

  test('puts a parameter before a lone rest parameter', () => {
    expect(entries('R.Elementwise<(...xs: number[]) => 0>', 1)).toEqual([
      'f(...xs: number[]): 0',
      'f(first: V, ...xs: (number | V)[]): 0[]',
      'f(...xs: (number | V)[]): 0 | 0[]',
    ]);
  });

  test('keeps type parameters, `this` and each overload', () => {
    const overloaded = '{ <T extends string = "a">(this: Date, x: T): T; (x: number): x is 1 }';
    expect(entries(`R.Elementwise<${overloaded}, { ranks: 1 }>`)).toEqual([
      'f<T extends string = "a">(this: Date, x: readonly T[]): T[]',
      'f(x: V): boolean[]',
    ]);
  });

  test('starts from the highest rank where an array would pass for an item', () => {
    expect(entries('R.Elementwise<(x: unknown) => string>', 1)).toEqual([
      'f(x: readonly (readonly unknown[])[]): unknown[][]',
      'f(x: readonly unknown[]): string[]',
      'f(x: unknown): string',
    ]);
  });

  test('allows for a list of items that is itself an item', () => {
    expect(entries('R.Elementwise<(x: string | string[]) => 0>', 1).slice(0, 2)).toEqual([
      'f(x: string | string[]): 0',
      'f(x: readonly (string | string[])[]): 0 | 0[]',
    ]);
  });
});

test('Overloads keeps its own ranks', () => {
  expect(entries('R.Overloads<(x: number, digits?: number) => 0, [1]>')).toEqual([
    'f(x: number, digits?: number): 0',
    'f(x: V, digits?: number): 0[]',
    'f(x: number | V, digits?: number): 0 | 0[]',
  ]);
});

test('Reduction offers the axes that each rank has', () => {
  expect(entries('R.Reduction<number, number, { axis: false }>')).toEqual(['f(values: number | V | M): number']);
  expect(entries("R.Reduction<number, 0, { ranks: 2; negativeAxes: false; keepDims: 'keep it' }>")).toEqual([
    'f(values: M): 0',
    "f<Axis extends number>(values: M, axis: AxisAmong<Axis, 0 | 1>, options?: { 'keep it'?: false | undefined }): 0[]",
    "f<Axis extends number>(values: M, axis: AxisAmong<Axis, 0 | 1>, options: { 'keep it': true }): 0[][]",
    "f<Axis extends number>(values: M, axis?: AxisAmong<Axis, 0 | 1>, options?: { 'keep it'?: boolean | undefined }): 0 | 0[] | 0[][]",
  ]);
});

test("WithShapes keeps the author's types, and tells their ranks apart", () => {
  const text = `type Vector = number[]; type Matrix = Vector[];
export const solve: R.WithShapes<'(n,n),(n)->(n)', (A: Matrix, b: Vector, fast?: boolean) => Vector>;
export const apply: R.WithShapes<'(n?,k),(k)->(n?)', (A: Vector | Matrix, b: Vector) => number | Vector>;
export const norm: R.WithShapes<'(n)->()', (x: Vector) => Promise<number>, { batch: true }>;`;
  expect(emitShort(text).slice(1)).toEqual([
    'solve(A: Matrix, b: Vector, fast?: boolean): Vector',
    'apply(A: Vector, b: Vector): number',
    'apply(A: Matrix, b: Vector): Vector',
    'apply(A: Vector | Matrix, b: Vector): number | Vector',
    'norm(x: Vector): Promise<number>',
    'norm(x: readonly Vector[]): Promise<number[]>',
    'norm(x: Vector | readonly Vector[]): Promise<number | number[]>',
  ]);
});

test('Vector and Matrix are used where they are the very type', () => {
  const text = `type Vector = readonly number[]; type Matrix = number[][]; type Shape = number[];
export const f: R.Elementwise<(x: number) => number, { ranks: 1 | 2 }>;`;
  expect(emitShort(text).slice(1)).toEqual([
    'f(x: Vector): number[]',
    'f(x: M): Matrix',
    'f(x: Vector | M): number[] | Matrix',
  ]);
});

test('a signature may need more than --rank', () => {
  expect(entries("R.Gufunc<'(a,b,c)->()', number>")).toEqual(['f(a: T3): number']);
});

test('Batched gives its list inside the promise', () => {
  expect(entries('R.Batched<<K, V>(key: K, fallback: V) => Promise<V>>')).toEqual([
    'f<K, V>(key: readonly K[], fallback: V): Promise<V[]>',
    'f<K, V>(key: K, fallback: V): Promise<V>',
    'f<K, V>(key: K | readonly K[], fallback: V): Promise<V | V[]>',
  ]);
});

test('OneOrManyFunction finds one result in any iterable', () => {
  expect(entries('R.OneOrManyFunction<(ids: readonly string[]) => Promise<Set<Date>>>')).toEqual([
    'f(ids: string): Promise<Date>',
    'f(ids: readonly string[]): Promise<Date[]>',
    'f(ids: string | readonly string[]): Promise<Date | Date[]>',
  ]);
});

test('SignatureLifted finds the elements of its cells', () => {
  const fn = '(row: number[], { unit }: { unit: string }) => [Float64Array, R.AsScalar<string[]>]';
  expect(entries(`R.SignatureLifted<'(n)->(n),()', ${fn}, { whole: [1] }>`).slice(0, 2)).toEqual([
    'f(row: V, value2: { unit: string }): [number[], string[]]',
    'f(row: M, value2: { unit: string }): [number[][], string[][]]',
  ]);
});

test('Degenerate has one entry, in which a fixed length allows no lower rank', () => {
  expect(entries('R.Degenerate<(rows: number[][], pair: [number, number], by: string) => 0, [2, 1, 0]>')).toEqual([
    'f(rows: number | V | M, pair: readonly [number, number], by: string): 0',
  ]);
});

describe('a generic function of twins', () => {
  test('gets an entry for each rank, and keeps its other type parameters', () => {
    const text =
      'export function f<T extends R.Nested<number>, U>(x: T, g: (e: R.ElementOf<T>) => U): R.SameForm<T, U>;';
    expect(emitShort(text, 1)).toEqual([
      'f<U>(x: number, g: (e: number) => U): U',
      'f<U>(x: V, g: (e: number) => U): U[]',
      'f<U>(x: number | V, g: (e: number) => U): U | U[]',
    ]);
  });

  test('has none for the ranks that a gate refuses', () => {
    const gate = "R.RequireShape<R.SignatureShape<'(n,n)->()', [R.ShapeOf<T>]>>";
    expect(entries(`<T extends R.Nested<number>>(x: T & ${gate}) => R.RankOf<T>`)).toEqual(['f(x: M): 2']);
  });

  test("resolves the author's aliases of twins, which then go", () => {
    const text = `type Outline<S> = R.Shaped<boolean, R.ResolvedShape<S>>;
export function f<const T extends number[] | number[][]>(x: T): Outline<R.ShapeOf<T>>;`;
    expect(emitShort(text)).toEqual([
      'f(x: number[]): boolean[]',
      'f(x: number[][]): boolean[][]',
      'f(x: number[] | number[][]): boolean[] | boolean[][]',
    ]);
  });

  test('resolves over a type parameter of the interface', () => {
    const text = `export interface Db<Doc> {
insert<const D extends Doc | readonly Doc[]>(docs: D): R.SameForm<D, 0>;
}`;
    expect(emitShort(text).slice(1, -1)).toEqual([
      'insert(docs: readonly Doc[]): 0[]',
      'insert(docs: Doc): 0',
      'insert(docs: Doc | readonly Doc[]): 0 | 0[]',
    ]);
  });

  test('takes the constraint of a length', () => {
    expect(entries('<N extends number>(n: N) => R.VectorOf<string, N>')).toEqual(['f(n: number): string[]']);
  });

  test('gets an entry for each value of a flag', () => {
    const text = `export interface Options { many?: boolean }
export function f<const O extends Options = {}>(options?: O): R.IfOption<O, 'many', string[], string>;`;
    expect(emitShort(text).slice(1)).toEqual([
      'f(options?: Options & { many?: false | undefined }): string',
      'f(options: Options & { many: true }): string[]',
      'f(options?: Options): string | string[]',
    ]);
  });

  test('puts the options as declared after each value of the flag, which they would hide', () => {
    const options = 'export interface Options { many?: boolean }\n';
    const withNoDefault = "export function f<O extends Options>(options?: O): R.IfOption<O, 'many', 1, 0>;";
    expect(emitShort(options + withNoDefault).slice(1)).toEqual([
      'f(options: Options & { many?: false | undefined }): 0',
      'f(options: Options & { many: true }): 1',
      'f(options?: Options): 0 | 1',
    ]);
    const withItem =
      "export function f<T, O extends Options>(x: T, options?: O): R.IfOption<O, 'many', R.ToArray<T>, 0>;";
    expect(emitShort(options + withItem, 1).slice(1)).toEqual([
      'f<T>(x: readonly T[], options: Options & { many: true }): readonly T[]',
      'f<T>(x: T, options: Options & { many: true }): [T]',
      'f<T>(x: T | readonly T[], options: Options & { many?: false | undefined }): 0',
      'f<T>(x: readonly T[], options?: Options): 0 | readonly T[]',
      'f<T>(x: T, options?: Options): 0 | [T]',
      'f<T>(x: T | readonly T[], options?: Options): 0 | readonly T[]',
    ]);
  });
});

test('what tsc declares for the wrappers', () => {
  const method = (pattern: string, fn: string) => `import('rankwise').Method<[${pattern}], ${fn}>`;
  const methods = [
    method('ObjectConstructor', "(x: object) => 'object'"),
    method('DateConstructor', "(x: Date) => 'date'"),
    method('NumberConstructor', "(x: number) => 'number'"),
  ];
  const text = `export declare const kind: import('rankwise').Dispatched<${methods.join(' | ')}>;
export declare const half: import('rankwise').Lifted<(x: number) => number, { into: Float64ArrayConstructor }>;
export declare const show: import('rankwise').OpenDispatched<[value: unknown], string>;`;
  expect(emitShort(text, 1)).toEqual([
    "kind(x: Date): 'date'",
    "kind(x: number): 'number'",
    "kind(x: object): 'date' | 'object'",
    "kind(x: Date | number | object): 'date' | 'number' | 'object'",
    'half(x: number): number',
    'half(x: V): Float64Array',
    'half(x: number | V): number | Float64Array',
    'show(value: unknown): string',
  ]);
});
