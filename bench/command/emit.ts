// Times `rankwise emit` as a user runs it, and then what its output costs an editor.
import { createProject } from '../../test/cli/project.js';
import { compareKeystrokes } from './emit-keystroke.js';

const SIZES = [300, 1200];
const MAX_SECONDS = 20;
const MAX_KEYSTROKE_RATIO = 1.2;

/** Every kind of function that `emit` writes out. `Item` is a type of each one's own, so that no two are the same. */
const KINDS = [
  'const f: R.Elementwise<(x: Item, y: number) => number>',
  "const f: R.Elementwise<(x: Item, y: Item, z?: number) => Item, { stretch: 'scalars' }>",
  'const f: R.Reduction<Item, number, { keepDims: true }>',
  "const f: R.WithShapes<'(n,n),(n)->(n)', (A: Item[][], b: number[], fast?: boolean) => number[]>",
  "const f: R.Gufunc<'(n?,k),(k,m?)->(n?,m?)', Item>",
  'const f: R.Batched<(key: Item) => Promise<string>>',
  'const f: R.Lifted<(x: Item, ...more: number[]) => boolean>',
  'const f: R.Degenerate<(rows: Item[][]) => number, 2>',
  'const f: R.Dispatched<R.Method<[NumberConstructor], (n: number) => Item> | R.Method<[DateConstructor], (d: Date) => 0>>',
  'function f<X extends R.Nested<Item>, Y extends R.Nested<number>>(x: X, y: Y): R.BroadcastResult<[X, Y], Item>',
];

function declarationsOf(size: number): string {
  const functions = Array.from({ length: size }, (_, index) => {
    const declaration = KINDS[index % KINDS.length].replace(/\bf\b/, `f${index}`).replaceAll('Item', `Item${index}`);
    return `export interface Item${index} { key${index}: string }\n/** Function ${index}. */\nexport ${declaration};`;
  });
  return ["import type * as R from 'rankwise';", ...functions].join('\n');
}

async function secondsFor(size: number): Promise<number> {
  const project = createProject({ 'index.d.ts': declarationsOf(size) });
  const start = performance.now();
  const { status, stderr } = await project.rankwise('emit', 'index.d.ts', '--out', 'out');
  const seconds = (performance.now() - start) / 1000;
  project.remove();
  if (status !== 0) throw new Error(stderr);
  return seconds;
}

const times = [];
for (const size of SIZES) {
  times.push(await secondsFor(size));
  console.log(`${times.at(-1)?.toFixed(1).padStart(6)} s  ${size} functions emitted`);
}
console.log(`${SIZES[0]} functions are ${times[0] < MAX_SECONDS ? 'within' : 'past'} ${MAX_SECONDS} s.`);

const ratio = await compareKeystrokes();
const verdict = ratio <= MAX_KEYSTROKE_RATIO ? 'within' : 'past';
console.log(
  `A keystroke with the emitted typings is ${verdict} ${MAX_KEYSTROKE_RATIO} times that with @types/numeric.`,
);
process.exitCode = times[0] < MAX_SECONDS && ratio <= MAX_KEYSTROKE_RATIO ? 0 : 1;
