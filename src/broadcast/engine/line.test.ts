import { lift } from 'rankwise';
import { expect, test } from 'vitest';
import { MAX_BLOCK_LENGTH } from '../../limits.js';

const ramp = Array.from({ length: 2 * MAX_BLOCK_LENGTH + 5 }, (_, index) => index);
const same = lift((x: unknown) => x);

test('a line of several blocks is read in order, from every kind of row', () => {
  for (const row of [ramp, new Float64Array(ramp), new Int32Array(ramp), new Set(ramp)])
    expect(same(row)).toEqual(ramp);
  const bigints = BigUint64Array.from(ramp, (x) => 2n ** 63n + BigInt(x));
  expect(lift((x: bigint) => x, { into: BigUint64Array })(bigints)).toEqual(bigints);
});

test('numbers that come before another kind of result are kept', () => {
  const label = (x: number) => (x === MAX_BLOCK_LENGTH + 1 ? 'odd' : x / 2);
  expect(lift(label)(ramp)).toEqual(ramp.map(label));
});

test("reading a subclass runs none of the subclass's code", () => {
  let made = 0;
  class Plain extends Array<number> {
    constructor(length: number) {
      super(length);
      made++;
    }
  }
  class Packed extends Float64Array {
    constructor(length: number) {
      super(length);
      made++;
    }
  }
  for (const Kind of [Plain, Packed]) expect(same(new Kind(ramp.length).fill(1))).toEqual(ramp.map(() => 1));
  expect(made).toBe(2);
});

test('a row that every line repeats reaches fn as it is, whatever it holds', () => {
  const second = lift((_: number, y: unknown) => y);
  for (const row of [ramp, [...ramp, 'a'], [...ramp, -0, NaN]]) expect(second([[0], [0]], row)).toEqual([row, row]);
});
