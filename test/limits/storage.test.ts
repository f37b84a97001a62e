import { expect, test } from 'vitest';
import { inSmallHeap } from './in-small-heap.js';

test("V8 never changes how it stores a caller's array, with or without jit", async () => {
  const { before, after } = await inSmallHeap((R) => {
    // oxlint-disable-next-line no-new-func, no-implied-eval -- V8's own syntax does not parse as TypeScript.
    const storageOf = new Function(
      'a',
      'return [%HasSmiElements(a), %HasDoubleElements(a), %HasHoleyElements(a)].join()',
    );
    const lifted = [{}, { jit: R.jit }].map((options) => ({
      pair: R.lift((x: unknown, y: unknown) => (x === y ? x : y), options),
      same: R.lift('(n)->(n)', (row: unknown[]) => row, options),
    }));
    const calls = [
      (x: unknown[], rows: unknown[]) =>
        lifted.map(({ pair, same }) => [pair(x, x), pair(rows, x), pair(x, 1), pair([x, 1], 1), same(rows)]),
      (x: unknown[]) => [R.shapeOf(x), R.flattenDeep(x), R.toMatrix(x), R.squeeze(x), R.hasShape(x, ['n'])],
      (x: unknown[]) => [
        R.broadcastInto(x, [x], (item: unknown) => item),
        [...R.broadcastTuples([x])],
        R.outer([x, 1], Math.max),
      ],
    ];
    const packed = [3, 40].flatMap((length) =>
      [1, 0.5, 'a'].map((entry) => JSON.parse(JSON.stringify(Array(length).fill(entry)))),
    );
    const lines = [...packed, ...packed.map((row) => row.concat(new Array(1).slice(1)))];
    const tables = lines.map((row, index) => [row, row].concat(index % 2 ? new Array(1).slice(1) : []));
    const storage = () => [...lines, ...tables].map((array) => storageOf(array));
    const first = storage();
    for (let round = 0; round < 400; round++) {
      for (const [index, row] of lines.entries()) for (const call of calls) call(row, tables[index]);
    }
    return { before: first, after: storage() };
  }, '--allow-natives-syntax');
  expect(new Set(before).size).toBe(6);
  expect(after).toEqual(before);
});
