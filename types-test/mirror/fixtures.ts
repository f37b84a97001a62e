// What a generated program has in scope beside the library, when it is run and when it is compiled.
import { runInNewContext } from 'node:vm';
import { containerTrait, scalarTrait, type Shape, type View } from 'rankwise';
import { Colour, type Point } from '../support/samples.js';

export { Grid, isNumber } from '../support/samples.js';

/** Gives a value a declared type that no assignment narrows. The generator vouches for it. */
export function given<Declared>(value: unknown): Declared {
  return value as Declared;
}

class Path extends Array<symbol> {
  readonly [scalarTrait] = true;
}

/** One object for each kind that the traits table calls a scalar. */
export const items = {
  symbol: Symbol('item'),
  boxed: new String('ab'),
  callback: (): number => 1,
  record: { name: 'item' },
  date: new Date(0),
  pattern: /item/,
  promise: Promise.resolve([1]),
  buffer: new ArrayBuffer(2),
  dataView: new DataView(new ArrayBuffer(2)),
  stream: (async function* (): AsyncGenerator<number> {})(),
  map: new Map([['key', 1]]),
  query: new URLSearchParams('key=1'),
  headers: new Headers(),
  form: new FormData(),
  colour: new Colour(1, 2),
  path: new Path(Symbol('step')),
  foreignMap: runInNewContext('new Map([[1, 2]])') as Map<number, number>,
  foreignBoxed: runInNewContext('new String("ab")') as InstanceType<StringConstructor>,
};

/** An array of each typed class, whose type is spelled differently from one compiler to the next. */
export const typed = {
  Float64Array: new Float64Array(),
  Uint8Array: new Uint8Array(),
  Buffer: Buffer.from([]),
};

/** Copies the outer axis into an array of another realm. */
export const foreign: <Row extends [] | unknown[]>(row: Row) => Row = runInNewContext('(row) => [...row]');

/** Gives an array properties that hide the methods by which it might be read or copied. */
export function shadowed<Row extends [] | unknown[]>(row: Row): Row {
  return Object.assign(row, { at: items.date, slice: items.date, concat: items.date, findIndex: items.date });
}

/** Makes a `Set` of another realm. */
export const foreignSet: <Entry>(row: Entry[]) => Set<Entry> = runInNewContext('(row) => new Set(row)');

/** A one-shot iterator, which shows its entries even once it is spent. */
export function once<Entry>(entries: Entry[]): Generator<Entry> {
  function* generate(): Generator<Entry> {
    for (const entry of entries) yield entry;
  }
  return Object.assign(generate(), { entries });
}

/** A container by its iterator. */
export class Bag<Entry> {
  constructor(readonly contents: Entry[]) {}

  *[Symbol.iterator](): Generator<Entry> {
    for (const entry of this.contents) yield entry;
  }
}

/** A container by its trait. */
export class Tensor<Element, S extends Shape> {
  constructor(readonly storage: View<Element, S>) {}

  [containerTrait](): View<Element, S> {
    return this.storage;
  }
}

export const isRow = (value: unknown): value is number[] =>
  Array.isArray(value) && [...value].every((entry) => typeof entry === 'number');

export const isPoint = (value: unknown): value is Point => isRow(value) && value.length === 2;

export const isBytes = (value: unknown): value is Uint8Array => value instanceof Uint8Array;

export const isBag = (value: unknown): value is Bag<unknown> => value instanceof Bag;

/** Thrown by a callback that is handed what its parameter's type rules out. */
export class WrongArgument extends Error {}

/** The sum of numbers nested exactly `rank` deep in plain arrays. */
function total(cell: unknown, rank: number): number {
  if (rank === 0 && typeof cell === 'number') return cell;
  if (rank === 0 || !Array.isArray(cell)) throw new WrongArgument();
  return [...cell].reduce((sum, part) => sum + total(part, rank - 1), 0);
}

/** Functions to lift. Each holds its caller to its parameter types. */
export const fn = {
  negate: (x: number): number => -total(x, 0),
  add: (x: number, y: number): number => total([x, y], 1),
  clamp: (x: number, low: number, high: number): number => total([x, low, high], 1),
  scale: (x: number, factor?: number): number => total([x, factor ?? 1], 1),
  max: (...xs: number[]): number => total(xs, 1),
  count: (...xs: unknown[]): number => xs.length,
  show: (x: unknown): string => typeof x,
  norm: (x: number | Point): number => total(x, isPoint(x) ? 1 : 0),
  sum: (row: number[]): number => total(row, 1),
  dot: (a: number[], b: readonly number[]): number => total([a, b], 2),
  swap: (point: Point): Point => [total(point, 1), 0],
  copy: (row: number[]): number[] => row.map((x) => total(x, 0)),
  stretch: (row: number[], factor: number): number[] => row.map((x) => total([x, factor], 1)),
  trace: (rows: number[][]): number => total(rows, 2),
  rowSums: (rows: number[][]): number[] => rows.map((row) => total(row, 1)),
  product: (a: number[][], b: number[][]): number[][] => a.map(() => (b[0] ?? []).map(() => total([a, b], 3))),
  tag: (x: number, label: unknown): string => `${total(x, 0)} ${typeof label}`,
  styled: (x: number, { digits }: { digits?: number }): string => total(x, 0).toFixed(digits),
  tagRow: (label: unknown, row: number[]): string => `${total(row, 1)} ${typeof label}`,
  both: (x: number, y: number): Point => [total([x, y], 1), 0],
  sumAndCopy: (row: number[]): [number, number[]] => [total(row, 1), row],
  showAll: (batch: unknown[]): string[] => Array.from(batch, (x) => typeof x),
};
