// Shows how the time and memory of a lifted call grow from 1e6 to 1e7 elements. Linear growth is a ratio of 10.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { lift } from 'rankwise';
import { race } from './race.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

const add = lift((x: number, y: number) => x + y);
const row = Array.from({ length: 1000 }, (_, index) => index + 0.5);

function callOver(rows: number): () => number[][] {
  const matrix = Array.from({ length: rows }, () => row.slice());
  return () => add(matrix, row);
}

/** The bytes by which the heap has grown when `call` returns, its garbage included. */
function heapGrowth(call: () => unknown): number {
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  call();
  return process.memoryUsage().heapUsed - before;
}

const [small, large] = [callOver(1e3), callOver(1e4)];
const times = await race({ small, large });
const [smallBytes, largeBytes] = [heapGrowth(small), heapGrowth(large)];
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
console.log('lift: from 1e6 to 1e7 elements');
console.log(`  time    ${(times.large / times.small).toFixed(1)}×`);
console.log(
  `  memory  ${(largeBytes / smallBytes).toFixed(1)}× (${megabytes(smallBytes)} to ${megabytes(largeBytes)})`,
);
