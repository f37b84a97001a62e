// Shows how each function's time grows with its input. Linear growth is a ratio of 10; it fails above 20.
// Usage: scaling.ts [PART_OF_A_NAME]...
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { lift, ShapeError } from 'rankwise';
import { isSelected } from '../../scripts/project.js';
import { doubles, list } from './mixed-program.js';
import { callsOnData, callsOnLists, containers } from './scaling-cases.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

const [SMALL, LARGE] = [2e4, 2e5];
const MAX_RATIO = 20;
const MAX_ROUNDS = 6;

/** Below so many milliseconds at the large size, a call has not gone through its input, and its ratio is noise. */
const MIN_TIME = 0.5;

type Run = () => unknown;

/** The processor time of the runs, in milliseconds. Their results are all kept, as that of one large run would be. */
async function timeOf(runs: readonly Run[]): Promise<number> {
  const results: unknown[] = [];
  const start = process.cpuUsage();
  for (const run of runs) {
    try {
      results.push(await run());
    } catch (error) {
      if (!(error instanceof ShapeError)) throw error;
    }
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** How many times as long the large run takes as a small one. Each keeps its best round, and a miss gets more rounds. */
async function ratioOf(small: Run, large: Run): Promise<number | undefined> {
  let [tenSmall, oneLarge] = [Infinity, Infinity];
  const ratio = (): number => (10 * oneLarge) / tenSmall;
  for (let round = 0; round < 2 || (round < MAX_ROUNDS && ratio() > MAX_RATIO); round++) {
    tenSmall = Math.min(tenSmall, await timeOf(list(10, () => small)));
    oneLarge = Math.min(oneLarge, await timeOf([large]));
  }
  return oneLarge < MIN_TIME ? undefined : ratio();
}

const isWanted = ([name]: [string, unknown]): boolean => isSelected(name, process.argv.slice(2));
const fresh = (value: unknown): unknown => (typeof value === 'function' ? value() : value);
const worst = new Map<string, { ratio: number; kind: string }>();

function record(name: string, kind: string, ratio: number | undefined): void {
  if (ratio !== undefined && ratio > (worst.get(name)?.ratio ?? 0)) worst.set(name, { ratio, kind });
}

for (const [kind, make] of Object.entries(containers)) {
  for (const [name, call] of callsOnData.filter(isWanted)) {
    const [small, large] = [make(SMALL), make(LARGE)];
    record(
      name,
      kind,
      await ratioOf(
        () => call(fresh(small), SMALL),
        () => call(fresh(large), LARGE),
      ),
    );
  }
}
for (const [name, call] of callsOnLists.filter(isWanted)) {
  record(
    name,
    'list',
    await ratioOf(
      () => call(SMALL),
      () => call(LARGE),
    ),
  );
}

console.log(
  `From ${SMALL} to ${LARGE} elements: each function's worst ratio of times, among ${Object.keys(containers).length} kinds of container`,
);
for (const [name, { ratio, kind }] of worst) {
  console.log(
    `  ${name.padEnd(26)}${`${ratio.toFixed(1)}×`.padStart(6)}  ${kind}${ratio > MAX_RATIO ? `: over ${MAX_RATIO}×` : ''}`,
  );
  if (ratio > MAX_RATIO) process.exitCode = 1;
}

/** The bytes by which the heap has grown, garbage included, when a row has been added to a matrix of so many `rows`. */
function heapGrowth(rows: number): number {
  const row = doubles(1000);
  const matrix = list(rows, () => row.slice());
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  lift((x: number, y: number) => x + y)(matrix, row);
  return process.memoryUsage().heapUsed - before;
}

const [smallBytes, largeBytes] = [heapGrowth(1e3), heapGrowth(1e4)];
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
console.log(
  `From 1e6 to 1e7 elements, lift's heap grows by ${megabytes(smallBytes)}, and then by ${megabytes(largeBytes)}`,
);
