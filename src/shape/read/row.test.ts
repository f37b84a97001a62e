// An array is its entries. Whatever methods it has of its own, or lacks, every function gives what it gives for a plain one.
import * as rankwise from 'rankwise';
import { describe, expect, test } from 'vitest';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { MAX_BLOCK_LENGTH, MIN_JIT_ELEMENTS } from '../../limits.js';

const R = rankwise as Record<string, any>;

type Disguise = (row: any[]) => unknown;

const methodsOf = (prototype: object) =>
  Reflect.ownKeys(prototype).filter(
    (key) => typeof Object.getOwnPropertyDescriptor(prototype, key)!.value === 'function',
  );
const ARRAY_METHODS = methodsOf(Array.prototype);
const TYPED_METHODS = methodsOf(Object.getPrototypeOf(Float64Array.prototype));

const shadowing = (row: object, keys: PropertyKey[], value: unknown) =>
  Object.assign(row, Object.fromEntries(keys.map((key) => [key, value])));
const isLine = (row: unknown[]) => typeof row[0] === 'number';

class Curve extends Array {
  override at = () => 'a point on the curve';
}

const DISGUISES: Record<string, Disguise> = {
  ...Object.fromEntries(
    ['at', 'slice', 'concat', 'findIndex', 'constructor', Symbol.iterator].map((key) => [
      `an own ${String(key)}`,
      (row: unknown[]) => shadowing(row, [key], new Date(0)),
    ]),
  ),
  'every other method replaced': (row) =>
    shadowing(
      row,
      ARRAY_METHODS.filter((key) => key !== 'constructor'),
      () => 'wrong',
    ),
  'no prototype': (row) => Object.setPrototypeOf(row, null),
  'a subclass that means something else by at': (row) => Curve.from(row),
  'typed, with every method replaced': (row) =>
    isLine(row)
      ? shadowing(
          new Float32Array(row),
          TYPED_METHODS.filter((key) => key !== 'constructor'),
          () => 'wrong',
        )
      : row,
  'typed, with no constructor': (row) => (isLine(row) ? shadowing(new Float64Array(row), ['constructor'], null) : row),
};

const disguised = (value: unknown, disguise: Disguise): unknown =>
  Array.isArray(value) ? disguise(value.map((entry) => disguised(entry, disguise))) : value;

/** The entries of arrays of any kind, in plain ones. */
const entriesOf = (value: any): unknown =>
  Array.isArray(value) || ArrayBuffer.isView(value)
    ? Array.from({ length: (value as unknown[]).length }, (_, index) => entriesOf((value as unknown[])[index]))
    : value;

const ramp = (length: number) => Array.from({ length }, (_, index) => index + 0.5);
const add = (x: number, y: number) => x + y;
const last = (row: number[]) => row[row.length - 1];

/** A lifted function, by default and with loops of its own that have met only plain arrays. */
function bothWays(definition: unknown[], call: (lifted: any, x: unknown) => unknown) {
  const [shared, own] = [{}, { jit: R.jit }].map((options) => R.lift(...definition, options));
  call(own, Array(MIN_JIT_ELEMENTS).fill([1, 2]));
  return (x: unknown) => [call(shared, x), call(own, entriesOf(x)), call(own, x)];
}

const CALLS: Record<string, (x: any, disguise: Disguise) => unknown> = {
  lift: bothWays([add], (lifted, x) => [lifted(x, 1), lifted(x, x), lifted([x, x], x)]),
  'lift to a scalar': bothWays(['(_)->()', last], (lifted, x) => lifted(x)),
  'lift to the same row': bothWays(['(n)->(n)', (row: unknown) => row], (lifted, x) => lifted([x, x])),
  'lift to a matrix': bothWays(['(m?,n)->(m?,n)', (rows: unknown) => rows], (lifted, x) => lifted(x)),
  'lift to several outputs': (x, disguise) => R.lift('()->(),()', (item: number) => disguise(['a', item]))(x),
  broadcast: (x, disguise) => R.broadcast(disguise([x, 1, 'a']), add),
  broadcastInto: (x) => R.broadcastInto(x, [x, 1], add),
  broadcastTuples: (x) => [...R.broadcastTuples([x, 1])],
  outer: (x) => R.outer([x, [1, 2]], add),
  degenerate: (x) => R.degenerate((rows: unknown) => rows, 2)(x),
  reduceAlong: (x) => R.reduceAlong(x, 0, last),
  reshape: (x) => R.reshape(x, [-1, 1]),
  toRank: (x) => R.toRank(x, 3, { ragged: true }),
  isItem: (x) => R.shapeOf([x, []], { isItem: (value: unknown) => value === x }),
  asContainer: (x) => R.shapeOf(R.asContainer(x, 1)),
  hasShape: (x) => [R.hasShape(x, ['n']), R.hasShape(x, ['m', 'n'])],
  assertShape: (x) => R.assertShape(x, ['n']),
  withBatch: (x, disguise) => [R.withBatch(x, (items: unknown) => items), R.withBatch(1, () => disguise([2]))],
  oneOrMany: (x, disguise) => [R.oneOrMany((items: unknown) => items)(x), R.oneOrMany(() => disguise([2]))(1)],
  toRows: (x, disguise) => R.toRows(disguise([x, x, 1])),
  toColumns: (x, disguise) => [R.toColumns([x], x.length), R.toColumns(disguise([{ a: 1 }]), disguise(['a']))],
  dispatch: (x) =>
    // A typed array is no array to these patterns.
    [R.arrayOf(Number), R.containing(Number), R.tupleOf(Number, Number)].map((pattern) =>
      R.dispatch('fits')
        .method([pattern], () => true)
        .method(
          [R.anything],
          () => false,
        )(ArrayBuffer.isView(x) ? entriesOf(x) : x),
    ),
  hasRank: (x) => R.hasRank(x, 2),
  ...Object.fromEntries(
    'shapeOf rankOf sizeOf isVector isMatrix is1d isScalar toArray toMatrix flattenDeep squeeze only transpose awaitAll'
      .split(' ')
      .map((name) => [name, (x: unknown) => R[name](x)]),
  ),
};

const VALUES = [[7], ramp(2), ramp(20), ramp(MAX_BLOCK_LENGTH + 1), [ramp(2), ramp(2)], [ramp(1), ramp(3)], [[], []]];

async function outcomeOf(call: () => unknown): Promise<string> {
  try {
    return JSON.stringify(entriesOf(await call()));
  } catch (error) {
    if (error instanceof rankwise.ShapeError) return error.code;
    throw error;
  }
}

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  test('gives the same for an array with methods of its own, or none', async () => {
    for (const value of VALUES) {
      const expected = await outcomeOf(() => call(structuredClone(value), (row) => row));
      for (const [name, disguise] of Object.entries(DISGUISES)) {
        expect(await outcomeOf(() => call(disguised(value, disguise), disguise)), name).toBe(expected);
      }
    }
  });
});

test('an array with no prototype reaches fn, and the caller, with the methods that its type promises', () => {
  const bare = (): number[] => Object.setPrototypeOf([1, 2], null);
  expectTyped(rankwise.lift('(n)->()', (row: number[]) => row.join())(bare())).toBe<string>('1,2');
  expectTyped(rankwise.toArray(bare())).toBe<number[]>([1, 2]);
});

test('a reading that carries its own time is a vector', () => {
  const double = rankwise.lift((x: number) => 2 * x, { jit: rankwise.jit });
  for (let call = 0; call < MIN_JIT_ELEMENTS; call++) double([1, 2]);
  expectTyped(double(Object.assign([1, 2], { at: new Date() }))).toBe<number[]>([2, 4]);
});
