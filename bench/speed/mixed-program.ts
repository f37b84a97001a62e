// What a real program has done before its hot loop: many callbacks, over every kind of array. A fresh process would
// flatter any loop that all callbacks share.
import { broadcast, lift } from 'rankwise';

/** A function of two numbers. */
export type Binary = (x: number, y: number) => number;

/** An array of numbers, of any kind. */
export type Numbers = number[] | Float64Array | Float32Array | Int32Array | Uint8Array | Int16Array;

/** An array of what `entryAt` gives for each index. */
export const list = <Entry>(length: number, entryAt: (index: number) => Entry): Entry[] =>
  Array.from({ length }, (_, index) => entryAt(index));

/** A copy, stored as V8 stores parsed data. */
export const parsed = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

/** So many fractions. */
export const doubles = (length: number): number[] => parsed(list(length, (index) => (index % 997) + 0.25));

/** V8's six kinds of plain array (integers, doubles or boxed, each with or without room for holes), and five typed ones. */
function everyKind(length: number): Numbers[] {
  const boxed = [null, ...doubles(length)].slice(1) as number[];
  const packed = [parsed(list(length, (index) => index)), doubles(length), boxed];
  const holey = packed.map((row) => row.concat(new Array<number>(1).slice(1)));
  const typed = [Float64Array, Float32Array, Int32Array, Uint8Array, Int16Array].map((Kind) => new Kind(length));
  return [...packed, ...holey, ...typed];
}

/** Runs the mixed program through rankwise, and gives each `peer` the same callbacks and arrays. */
export function runMixedProgram(...peers: ((row: Numbers, fn: Binary) => unknown)[]): void {
  const numeric: Binary[] = [(x, y) => x + y, (x, y) => x - y, (x, y) => x * y, Math.max, Math.hypot];
  const others: ((x: number, y: number) => unknown)[] = [
    (x: number) => `${x}`,
    (x: number, y: number) => x < y,
    (x: number) => ({ x }),
    (x: number) => [x],
    () => null,
  ];
  numeric.forEach((fn, index) => {
    const [plain, packed, other] = [lift(fn), lift(fn, { into: Float32Array }), lift(others[index]!)];
    const total = lift('(n)->()', (row: number[]) => fn(row.length, 1));
    const [rows, peerRows] = [0, 1].map(() => [...everyKind(300), ...everyKind(3)]) as [Numbers[], Numbers[]];
    for (let round = 0; round < 8; round++) {
      for (const row of rows) {
        for (const lifted of [plain, other]) {
          lifted(row, row);
          lifted([row, row], 2);
          lifted(1, 2);
        }
        packed(row, row);
        total([row, row]);
        broadcast([row, 1], fn);
      }
      for (const peer of peers) for (const row of peerRows) peer(row, fn);
    }
  });
}
