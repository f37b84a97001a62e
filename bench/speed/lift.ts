// Times `lift`, with and without `jit`, against hand-written loops, stdlib and mathjs, after a mixed program.
// Usage: lift.ts [PART_OF_A_TITLE]...
import { deepStrictEqual } from 'node:assert';
import { runInThisContext } from 'node:vm';
import binary2d from '@stdlib/array-base-broadcasted-binary2d';
import { map } from 'mathjs';
import { jit, lift, type LiftOptions } from 'rankwise';
import { isSelected } from '../../scripts/project.js';
import { doubles, list, type Numbers, parsed, runMixedProgram } from './mixed-program.js';
import { race } from './race.js';
import { type Tools, type Workload, workloads } from './workloads.js';

/** stdlib takes only matrices, and the caller allocates the result. */
const stdlib: Tools['peer'] = (a, b, fn, into) => {
  const shapeOf = (rows: Numbers[]): [number, number] => [rows.length, rows[0]!.length];
  const out = a.map(({ length }) => (into ? new into(length) : new Array<number>(length)));
  binary2d([a, b, out], [shapeOf(a), shapeOf(b), shapeOf(a)], fn);
  return out;
};

// mathjs broadcasts several arrays in `map`, which its types leave out.
const mathjs: Tools['peer'] = (a, b, fn) => Reflect.apply(map, undefined, [a, b, fn]);

function runOf(
  { title, make }: Workload,
  name: string,
  contender: Tools['contender'],
  engine: LiftOptions = {},
): () => unknown {
  // The TypeScript loader wraps each function in a call of `__name`. The comment keeps V8 from sharing the copies.
  const copy: Workload['make'] = runInThisContext(`((__name) => ${String(make)})((fn) => fn) // ${title} ${name}`);
  return copy({
    contender,
    lift: (definition, options) => Reflect.apply(lift, undefined, [...definition, { ...options, ...engine }]),
    peer: contender === 'mathjs' ? mathjs : stdlib,
    doubles,
    list,
    parsed,
  });
}

async function report(workload: Workload): Promise<void> {
  const runs = {
    hand: runOf(workload, 'hand', 'hand'),
    lift: runOf(workload, 'lift', 'rankwise'),
    jit: runOf(workload, 'jit', 'rankwise', { jit }),
    ...Object.fromEntries((workload.peers ?? []).map((peer) => [peer, runOf(workload, peer, peer)])),
  };
  const expected = runs.hand();
  for (const run of Object.values(runs)) deepStrictEqual(run(), expected);

  const times = await race(runs);
  const cells = Object.entries(times).map(
    ([name, time]) =>
      `${name} ${(time / workload.count).toFixed(1)} ns${name === 'hand' ? '' : ` ${(time / times.hand).toFixed(1)}×`}`,
  );
  console.log(
    `${workload.title.padEnd(30)}${cells
      .map((cell) => cell.padEnd(24))
      .join('')
      .trimEnd()}`,
  );
}

runMixedProgram(
  (row, fn) => [stdlib([row, row], [row], fn), stdlib([row], [row], fn, Float64Array)],
  (row, fn) => Array.isArray(row) && mathjs([row, row], [row], fn),
);
console.log(
  `lift on Node ${process.versions.node}: the time for each element or call, and its multiple of the hand-written loop's`,
);
for (const workload of workloads) if (isSelected(workload.title, process.argv.slice(2))) await report(workload);
