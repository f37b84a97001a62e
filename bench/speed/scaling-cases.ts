// What the scaling benchmark tries: every function whose input can be large, on every kind of container.
import * as rankwise from 'rankwise';
import { doubles, list } from './mixed-program.js';

// Every call gets every container, whether its type allows that or not.
const R: Record<string, any> = rankwise;

const same = <Value>(value: Value): Value => value;
const first = (cell: unknown[]): unknown => cell[0];
const pairs = (size: number): number[][] => list(size / 2, (index) => [index, 0.5]);
const side = (size: number): number => Math.round(Math.sqrt(size));

class Samples extends Array<number> {}

/** For each kind of container, one with about `size` elements. An iterator is made anew for each call. */
export const containers: Record<string, (size: number) => unknown> = {
  array: doubles,
  objects: (size) => list(size, (id) => ({ id })),
  subclass: (size) => Samples.from(doubles(size)),
  'typed array': (size) => new Float64Array(size),
  Set: (size) => new Set(list(size, same)),
  iterator: (size) => () => new Uint8Array(size).values(),
  wrapper: (size) => R.asContainer('x'.repeat(size)),
  view: (size) => R.view([size], first),
  pairs,
  square: (size) => list(side(size), () => doubles(side(size))),
  'typed rows': (size) => list(side(size), () => new Float64Array(side(size))),
  'Set of pairs': (size) => new Set(pairs(size)),
  'view of pairs': (size) => R.view([size / 2, 2], first),
  'ragged rows': (size) => list(size / 2, (index) => list(1 + (index % 3), same)),
  'mixed depths': (size) => list(size / 2, (index) => (index % 2 ? [[index], index] : index)),
  'empty rows': (size) => list(size, () => []),
};

type Call = (value: unknown, size: number) => unknown;

/** A lifted function, without `jit` and with it. */
function lifted(name: string, definition: unknown[], call: (fn: any, value: unknown, size: number) => unknown) {
  return [{}, { jit: R.jit }].map((options): [string, Call] => {
    const fn = R.lift(...definition, { empty: 'cell', ...options });
    return [`lift ${name}${'jit' in options ? ', jit' : ''}`, (value, size) => call(fn, value, size)];
  });
}

const queries = (size: number): Uint8Array => new Uint8Array(size);
const shapes = (size: number): number[][] => list(size / 10, () => [2, 3]);
const isPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2;

const dispatched = R.dispatch('fits')
  .method([R.arrayOf(R.either(Number, R.arrayOf(Number)))], same)
  .method([R.containing(String)], same)
  .method([R.anything], same);

const OF_ONE_VALUE =
  `shapeOf rankOf sizeOf isScalar isContainer isIterable isVector isMatrix is1d toArray toMatrix flattenDeep
  squeeze only transpose awaitAll`.split(/\s+/);

/** The calls on a container. One that ends in a `ShapeError` is timed too. */
export const callsOnData: [name: string, call: Call][] = [
  ...lifted('of items', [same], (fn, value) => fn(value, 1)),
  ...lifted('(_)->()', ['(_)->()', first], (fn, value) => fn(value)),
  ...lifted('(n)->(n)', ['(n)->(n)', same], (fn, value) => fn(value)),
  ...lifted('()->(),()', ['()->(),()', (item: unknown) => [item, 0]], (fn, value) => fn(value)),
  // The container is one cell, and is stretched over as many queries as it has elements.
  ...lifted('(n),()->()', ['(n),()->()', first], (fn, value, size) => fn(R.asScalar(value), queries(size))),
  ...lifted('(n,_),()->()', ['(n,_),()->()', () => 0], (fn, value, size) => fn(R.asScalar(value), queries(size))),
  ...lifted('(n,m?),()->()', ['(n,m?),()->()', () => 0], (fn, value, size) => fn(value, queries(size))),
  ['lift, whole', (value, size) => R.lift(same, { whole: [1] })(queries(size), value)],
  ['lift, isItem', (value) => R.lift(same, { isItem: isPair })(value)],
  ['broadcast', (value) => R.broadcast([value, value], same)],
  ['broadcastInto', (value) => R.broadcastInto(value, [value], same)],
  ['broadcastTuples', (value) => [...R.broadcastTuples([value, 1])]],
  ['outer', (value) => R.outer([value, [1, 2]], same)],
  ['degenerate', (value) => R.degenerate(same, 3, { ragged: true })(value)],
  ['oneOrMany', (value) => R.oneOrMany(same)(value)],
  ['withBatch', (value) => R.withBatch(value, same)],
  ['toRank', (value) => R.toRank(value, 3, { vector: 'row', ragged: true })],
  ['reshape', (value) => R.reshape(value, [-1, 1])],
  ['reduceAlong', (value) => R.reduceAlong(value, 0, first)],
  ['toRows', (value) => R.toRows({ value, unit: 'm' })],
  ['toColumns, keys', (value) => R.toColumns(value, ['id', 0])],
  ['toColumns, length', (value) => R.toColumns(value, 2)],
  ['hasRank', (value) => R.hasRank(value, 2)],
  ['hasShape', (value) => R.hasShape(value, ['n']) || R.hasShape(value, ['m', 'n'])],
  ['assertShape', (value) => R.assertShape(value, ['m', 'n'])],
  ['awaitAll of a lifted call', (value) => R.awaitAll(R.lift(async (item: unknown) => item)(value))],
  ['dispatch', (value) => dispatched(value)],
  ...OF_ONE_VALUE.map((name): [string, Call] => [name, (value) => R[name](value)]),
];

/** The functions of the algebra that take or give a long list. The others work on a few axes. */
export const callsOnLists: [name: string, call: (size: number) => unknown][] = [
  ['broadcastShape', (size) => R.broadcastShape(shapes(size))],
  ['concatShape', (size) => R.concatShape(shapes(size), 0)],
  ['stackShape', (size) => R.stackShape(shapes(size), 0)],
  ['splitShape', (size) => R.splitShape([size], size / 10, 0)],
  ['toRows, many columns', (size) => R.toRows(Object.fromEntries(shapes(size).entries()))],
  ['toColumns, many keys', (size) => R.toColumns([{}, {}], list(size / 10, same))],
];
