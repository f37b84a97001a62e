// Times `lift` against hand-written loops, mathjs and stdlib, and prints the ratios.
// Ten other callbacks and six kinds of array go through each library first: a fresh process flatters a shared loop.
import { deepStrictEqual } from 'node:assert';
import binary2d from '@stdlib/array-base-broadcasted-binary2d';
import { map } from 'mathjs';
import { lift } from 'rankwise';
import { race } from './race.js';

type Binary = (x: number, y: number) => number;
type Numbers = number[] | Float64Array | Float32Array | Int32Array;

// mathjs broadcasts several arrays in `map`, which its types leave out.
const mathjsMap = map as unknown as (a: unknown, b: unknown, fn: Binary) => unknown;

/** stdlib takes only matrices, and the caller allocates the result. */
function stdlibMap(a: Numbers[], b: Numbers[], fn: Binary, allocate: (length: number) => Numbers): Numbers[] {
  const shapeOf = (rows: Numbers[]): [number, number] => [rows.length, rows[0]!.length];
  const out = a.map((row) => allocate(row.length));
  binary2d([a, b, out], [shapeOf(a), shapeOf(b), shapeOf(a)], fn);
  return out;
}

const plain = (length: number): number[] => new Array<number>(length);
const typed = (length: number): Float64Array => new Float64Array(length);
const ramp = (length: number, start = 0): number[] => Array.from({ length }, (_, index) => start + index + 0.5);

function runOtherCallbacks(): void {
  const callbacks: Binary[] = [
    (x, y) => x + y,
    (x, y) => x - y,
    (x, y) => x * y,
    (x, y) => x / y,
    (x, y) => x % y,
    (x, y) => Math.max(x, y),
    (x, y) => Math.min(x, y),
    (x, y) => x * x + y,
    (x, y) => (x > y ? 1 : 0),
    (x, y) => Math.abs(x - y),
  ];
  const boxed: unknown[] = [null, ...ramp(200)];
  boxed.shift();
  const kinds = [ramp(200), ramp(200).map(Math.floor), boxed as number[]];
  const typedKinds = [Float64Array, Float32Array, Int32Array].map((Kind) => new Kind(ramp(200)));
  for (const fn of callbacks) {
    const [lifted, packed] = [lift(fn), lift(fn, { into: Float64Array })];
    for (let round = 0; round < 20; round++) {
      for (const row of [...kinds, ...typedKinds]) {
        lifted([row, row], row);
        lifted(row, 2);
        lifted(2, 3);
        packed(row, row);
        stdlibMap([row, row], [row], fn, round % 2 === 0 ? plain : typed);
      }
      for (const row of kinds) mathjsMap([row, row], row, fn);
    }
  }
}

const formula: Binary = (x, y) => x * 100 + y;
const lifted = lift(formula);
const packed = lift(formula, { into: Float64Array });

const matrix = Array.from({ length: 1000 }, (_, index) => ramp(1000, index));
const row = ramp(1000);
// The peers' loops can make V8 box the arrays that they read, which would slow the others down, so they get copies.
const [matrixCopy, rowCopy] = [matrix.map((line) => line.slice()), row.slice()];
const [long, otherLong] = [new Float64Array(ramp(1e6)), new Float64Array(ramp(1e6, 7))];
const vectors = Array.from({ length: 1000 }, (_, index) => ramp(3, index));
const vector = ramp(3);
const [vectorsCopy, vectorCopy] = [vectors.map((other) => other.slice()), vector.slice()];

/** One call site for every contender, which keeps each result alive. */
function each<Input>(inputs: readonly Input[], call: (input: Input) => unknown): unknown[] {
  return inputs.map(call);
}

interface Workload {
  title: string;
  /** How many elements or calls one run covers. */
  count: number;
  contenders: { 'hand-written': () => unknown } & Record<string, () => unknown>;
}

const workloads: Workload[] = [
  {
    title: '1000×1000 nested with a row, for each element',
    count: 1e6,
    contenders: {
      'hand-written': () =>
        matrix.map((line) => {
          const out = new Array<number>(line.length);
          for (let index = 0; index < line.length; index++) out[index] = line[index]! * 100 + row[index]!;
          return out;
        }),
      rankwise: () => lifted(matrix, row),
      stdlib: () => stdlibMap(matrixCopy, [rowCopy], formula, plain),
      mathjs: () => mathjsMap(matrixCopy, rowCopy, formula),
    },
  },
  {
    title: 'into a Float64Array of 1e6, for each element',
    count: 1e6,
    contenders: {
      'hand-written': () => {
        const out = new Float64Array(long.length);
        for (let index = 0; index < long.length; index++) out[index] = long[index]! * 100 + otherLong[index]!;
        return out;
      },
      rankwise: () => packed(long, otherLong),
      stdlib: () => stdlibMap([long], [otherLong], formula, typed)[0],
    },
  },
  {
    title: '3-vectors, for each call',
    count: vectors.length,
    contenders: {
      'hand-written': () =>
        each(vectors, (other) => {
          const out = new Array<number>(other.length);
          for (let index = 0; index < other.length; index++) out[index] = other[index]! * 100 + vector[index]!;
          return out;
        }),
      rankwise: () => each(vectors, (other) => lifted(other, vector)),
      stdlib: () => each(vectorsCopy, (other) => stdlibMap([other], [vectorCopy], formula, plain)[0]),
      mathjs: () => each(vectorsCopy, (other) => mathjsMap(other, vectorCopy, formula)),
    },
  },
  {
    title: 'scalars, for each call',
    count: row.length,
    contenders: {
      'hand-written': () => each(row, (x) => formula(x, 2.5)),
      rankwise: () => each(row, (x) => lifted(x, 2.5)),
    },
  },
];

async function report({ title, count, contenders }: Workload): Promise<void> {
  const expected = contenders['hand-written']();
  for (const run of Object.values(contenders)) deepStrictEqual(run(), expected);

  const times = await race(contenders);
  console.log(`lift: ${title}`);
  for (const [name, time] of Object.entries(times)) {
    const ratio = (time / times['hand-written']!).toFixed(2);
    console.log(`  ${name.padEnd(16)}${(time / count).toFixed(1).padStart(8)} ns${ratio.padStart(8)}×`);
  }
}

/** V8 stores a plain array in one of six ways: integers, doubles or anything, each with or without room for holes. */
function runEveryPlainKind(): void {
  const packedKinds = [
    [1, 2],
    [1.5, 2],
    [null, 2],
  ] as number[][];
  const holeyKinds = [plain(2).fill(1), plain(2).fill(1.5), new Array<unknown>(2).fill(null) as number[]];
  for (let round = 0; round < 100; round++) {
    for (const kind of [...packedKinds, ...holeyKinds]) {
      lifted(kind, kind);
      stdlibMap([kind], [kind], formula, plain);
    }
  }
}

runOtherCallbacks();
for (const workload of workloads) await report(workload);
runEveryPlainKind();
await report({ ...workloads[0]!, title: '1000×1000 again, after all six kinds of plain array' });
