import { expect, test } from 'vitest';
import { inSmallHeap } from '../limits/in-small-heap.js';

// One thread makes the engine optimise at a fixed point, and the young space is too large to be collected meanwhile.
const FLAGS = ['--single-threaded', '--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128'];

test('once optimised, a call of up to four arguments allocates nothing', async () => {
  const bytesPerCall = await inSmallHeap(
    (R) => {
      const arity = R.dispatch('arity')
        .method([Number], () => 1)
        .method([Number, String], () => 2)
        .method([Number, String, Boolean], () => 3)
        .method([Number, String, Boolean, R.anything], () => 4);
      const ROUNDS = 100_000;
      const run = () => {
        for (let round = 0; round < ROUNDS; round++) {
          arity(1);
          arity(1, 'a');
          arity(1, 'a', true);
          arity(1, 'a', true, null);
        }
      };
      for (let warmUp = 0; warmUp < 5; warmUp++) run();
      globalThis.gc!();
      const before = process.memoryUsage().heapUsed;
      run();
      return (process.memoryUsage().heapUsed - before) / (4 * ROUNDS);
    },
    ...FLAGS,
  );
  // Measuring allocates a little itself; one object on any of the four calls would add at least 4 bytes.
  expect(Math.abs(bytesPerCall)).toBeLessThan(1);
});
