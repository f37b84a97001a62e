import { expect, test } from 'vitest';
import { inSmallHeap } from './in-small-heap.js';

// A young space this small keeps short-lived garbage out of the figures.
const FLAGS = ['--expose-gc', '--max-semi-space-size=1'];

test('one ragged row among ten million numbers takes at most twice the memory of none', async () => {
  // With an array among them V8 boxes the numbers, in 240 MB. A flat result takes 80 MB.
  const heap = `--max-old-space-size=${240 + 2 * 80}`;
  const lasts = await inSmallHeap((R) => {
    const numbers: unknown[] = new Array(1e7 + 1).fill(0.5);
    numbers[1e7] = [1];
    // The results are whole numbers: fractions would be boxed as the input's are, in a hand-written loop too.
    return [R.lift((x: number) => x * 2)(numbers).at(-1), R.flattenDeep(numbers).at(-1)];
  }, heap);
  expect(lasts).toEqual([[2], 1]);
});

test('short ragged rows take at most one and a half times the memory of nested calls of map', async () => {
  const ratios = await inSmallHeap(
    (R) => {
      const rows = Array.from({ length: 4e5 }, (_, index) => [0.5, 1.5, 2.5, 3.5].slice(index % 4));
      const points = rows.map(() => [0.5, 1.5]);
      const growthOf = (call: () => unknown) => {
        globalThis.gc!();
        const before = process.memoryUsage().heapUsed;
        return call() ? process.memoryUsage().heapUsed - before : 0;
      };
      const scale = (x: number) => x * 3;
      const scaleAll = (row: number[]) => row.map(scale);
      const sum = (row: number[]) => row.reduce((total, x) => total + x, 0.25);
      const rings = Array.from({ length: 2e5 }, (_, index) => points.slice(0, 1 + (index % 4)));
      return [
        [() => R.lift(scale)(rows), () => rows.map(scaleAll)],
        [() => R.lift('(_)->()', sum)(rows), () => rows.map(sum)],
        [() => R.lift('(_)->(_)', scaleAll)(rows), () => rows.map(scaleAll)],
        [() => R.lift('(n)->(n)', scaleAll)(rings), () => rings.map((ring) => ring.map(scaleAll))],
      ].map(([lifted, byHand]) => growthOf(lifted) / growthOf(byHand));
    },
    ...FLAGS,
  );
  for (const ratio of ratios) expect(ratio).toBeLessThan(1.5);
});

test('the most empty arrays that are allowed fit in the heap, and limit allows more', async () => {
  const lengths = await inSmallHeap((R) => [
    R.reshape([], [1e7 - 1, 0]).length,
    R.reshape([], [1.1e7, 0], { limit: 1.1e7 }).length,
  ]);
  expect(lengths).toEqual([1e7 - 1, 1.1e7]);
});

test('of a large view that is stretched, only the cells that are needed again are held', async () => {
  const total = await inSmallHeap((R) => {
    const tables = R.view([1000, 1, 2e4], () => 0.5);
    return R.lift('(n),()->()', (table: number[], index: number) => table[index])(tables, [0, 1]).flat().length;
  }, '--max-old-space-size=100');
  expect(total).toBe(2000);
});

test('awaitAll finishes on more promises than Promise.all can take', async () => {
  const lasts = await inSmallHeap(async (R) => {
    const row = Array.from({ length: 2 ** 20 + 1 }, (_, index) => Promise.resolve(index));
    return (await R.awaitAll([row, row])).map((numbers: number[]) => numbers.at(-1));
  });
  expect(lasts).toEqual([2 ** 20, 2 ** 20]);
});
