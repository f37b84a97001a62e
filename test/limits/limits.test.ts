import { broadcast, broadcastInto, flattenDeep, lift, toArray } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { inSmallHeap } from './in-small-heap.js';

test('input past a limit gets a ShapeError from every function, and false from every guard', async () => {
  const outcomes = await inSmallHeap((R) => {
    const cycle: unknown[] = [1];
    cycle.push(cycle);
    let shared: unknown = 1;
    let raggedShared: unknown = 1;
    let emptyShared: unknown = [];
    for (let level = 0; level < 30; level++) {
      [shared, emptyShared] = [
        [shared, shared],
        [emptyShared, emptyShared],
      ];
      raggedShared = [raggedShared, 1, raggedShared];
    }
    const inputs = { cycle, shared, raggedShared, emptyShared, sparse: new Array(2 ** 32 - 1) };
    const calls = [
      R.lift((x: unknown) => x),
      R.lift('(_)->()', (row: unknown[]) => row.length),
      (x: unknown) => R.broadcast([x, 1], Math.max),
      (x: unknown) => R.broadcastInto([0, 0], [x], Math.max),
      (x: unknown) => R.broadcastTuples([x]),
      (x: unknown) => R.outer([x, [1]], Math.max),
      (x: unknown) => R.toRank(x, 31),
      R.shapeOf,
      R.flattenDeep,
      R.squeeze,
      R.only,
      R.transpose,
      (x: unknown) => R.reshape(x, [-1]),
      (x: unknown) => R.reduceAlong(x, 0, String),
      (x: unknown) => R.toRank(x, 31, { ragged: true }),
      R.lift('()->(),()', (x: unknown) => [x, x]),
      R.isMatrix,
      R.is1d,
      (x: unknown) => R.hasShape(x, Array(30).fill('_')),
    ];
    const outcomeOf = (call: (x: unknown) => unknown, input: unknown) => {
      try {
        return call(input) === false ? false : 'a result';
      } catch (error: any) {
        return error.code;
      }
    };
    return Object.entries(inputs).map(([name, input]) => [
      name,
      ...new Set(calls.map((call) => outcomeOf(call, input))),
    ]);
  });
  expect(outcomes).toEqual([
    ['cycle', 'TOO_DEEP', false],
    ['shared', 'TOO_LARGE', false],
    ['raggedShared', 'TOO_LARGE', false],
    ['emptyShared', 'TOO_LARGE', false],
    ['sparse', 'TOO_LARGE', false],
  ]);
});

test('a result of 4e10 elements is refused before fn is called, and an endless generator is closed', async () => {
  const outcomes = await inSmallHeap((R) => {
    const row = Array(2e5).fill(1);
    const column = row.map((x) => [x]);
    const huge = R.view([2e5, 2e5], () => 1);
    let [calls, closed] = [0, 0];
    function* endless() {
      try {
        for (;;) yield 1;
      } finally {
        closed++;
      }
    }
    const count = () => calls++;
    const codes = [
      () => R.lift(count)(column, row),
      () => R.outer([row, row], count),
      () => R.lift(count)(huge),
      () =>
        R.lift('(n),(n)->()', count)(
          column,
          column.map((cell) => [cell]),
        ),
      () => R.lift('(n),()->(n)', count)(row, row),
      () => R.lift('(m,n)->()', count)(huge),
      () => R.lift(count)(R.asContainer(huge)),
      () => R.toArray(huge),
      () => R.lift(count)(endless()),
      () => R.toArray(endless()),
    ].map((call) => {
      try {
        return call() && 'a result';
      } catch (error: any) {
        return error.code;
      }
    });
    return { codes, calls, closed };
  });
  expect(outcomes).toEqual({ codes: [...Array(8).fill('TOO_LARGE'), 'TOO_LONG', 'TOO_LONG'], calls: 0, closed: 2 });
});

test('a result of too many empty arrays is refused, however it is asked for', async () => {
  const outcomes = await inSmallHeap((R) => {
    const hollow = R.view([5e7, 0], () => 1);
    const shared = Array(5e3).fill(Array(1e4).fill([]));
    const many = new Uint8Array(5e7);
    const same = (x: unknown) => x;
    const calls = {
      reshape: () => R.reshape([], [5e7, 0]),
      deep: () => R.reshape([], [1e6, ...Array(30).fill(1), 0]),
      transpose: () => R.transpose(R.view([0, 5e7], () => 1)),
      reduceAlong: () =>
        R.reduceAlong(
          R.view([0, 5e7, 0], () => 1),
          0,
          same,
        ),
      outer: () => R.outer([many, []], same),
      stretched: () => R.lift(same, { align: 'leading' })(many, [[]]),
      ragged: () => R.lift(same)([[[[1]]], shared]),
      raggedRank: () => R.toRank([[[[1]]], hollow], 4, { ragged: true }),
      typed: () => R.lift(same, { into: Float64Array })(R.view([9e6, 0], () => 1)),
      cell: () => R.lift('(m,n)->()', () => 0, { empty: 'cell' })(hollow),
      output: () => R.lift('()->(0)', () => [])(many),
      secondOutput: () => R.lift('()->(),(0)', () => [0, []])(many),
      opened: () => R.shapeOf(R.asContainer(hollow, 1)),
      ...Object.fromEntries(
        [R.toArray, R.toMatrix, R.squeeze, R.transpose, R.lift(same)].map((call, index) => [index, () => call(hollow)]),
      ),
    };
    return Object.entries(calls).flatMap(([name, call]) => {
      try {
        return call() && name;
      } catch (error: any) {
        return error.code === 'TOO_LARGE' && /empty arrays; raise the limit/.test(error.message) ? [] : name;
      }
    });
  });
  expect(outcomes).toEqual([]);
});

test('ten million elements fit in the heap, as a vector, a matrix and a list of short rows', async () => {
  const lasts = await inSmallHeap((R) => {
    const add = R.lift((x: number, y: number) => x + y);
    const ramp = (length: number) => Array.from({ length }, (_, index) => index + 0.5);
    return [
      add(ramp(1e7), 1).at(-1),
      add(
        ramp(1e4).map((x) => [x]),
        ramp(1e3),
      )
        .at(-1)
        .at(-1),
      add(Array(1e6).fill(ramp(10)), ramp(10))
        .at(-1)
        .at(-1),
    ];
  });
  expect(lasts).toEqual([1e7 + 0.5, 10_999, 19]);
});

test('nesting is followed to 32 levels', () => {
  const nested = (depth: number): any => (depth === 0 ? 1 : [nested(depth - 1)]);
  expect(flattenDeep(nested(32))).toEqual([1]);
  expectFailure(() => flattenDeep(nested(33)), 'TOO_DEEP', 'over 32');
});

test('limit moves the cap on an iterable of unknown length', () => {
  const three = () => [1, 2, 3].values();
  expect(toArray(three(), { limit: 3 })).toEqual([1, 2, 3]);
  expectFailure(() => toArray(three(), { limit: 2 }), 'TOO_LONG', 'over 2', 'limit');
});

test('a throwing callback or iterator leaves inputs untouched and iterators closed', () => {
  const log: string[] = [];
  function* logged(name: string, fails: boolean) {
    try {
      yield 1;
      if (fails) throw new RangeError(name);
      yield 2;
    } finally {
      log.push(name);
    }
  }
  const input = [1, 2];
  const boom = (x: number) => {
    if (x === 2) throw new RangeError('callback');
    return -x;
  };
  expect(() => lift(boom)(logged('read', false))).toThrow('callback');
  expect(() => broadcast([input, logged('good', false), logged('bad', true)], Math.max)).toThrow('bad');
  expect(() => broadcastInto(input, [input], boom)).toThrow('callback');
  expect({ log, input }).toEqual({ log: ['read', 'good', 'bad'], input: [1, 2] });
});
