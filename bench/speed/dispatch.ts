// Times six methods at a mixed call site against a hand-written function and typed-function, and prints the ratios.
// Ten other functions go through each library first: a fresh process flatters code that all functions share.
import { createRequire } from 'node:module';
import { anything, arrayOf, dispatch, either, rest, tupleOf, where } from 'rankwise';
import { race } from './race.js';

type Callable = (...args: unknown[]) => unknown;

// typed-function ships no types.
const typed = createRequire(import.meta.url)('typed-function') as {
  (name: string, signatures: Record<string, (...args: never[]) => unknown>): Callable;
  addType(type: { name: string; test: (value: unknown) => boolean }): void;
};

class Circle {
  radius = 1;
}
class Square {
  side = 2;
}
class Segment {
  length = 3;
}
typed.addType({ name: 'Circle', test: (value) => value instanceof Circle });
typed.addType({ name: 'Square', test: (value) => value instanceof Square });
typed.addType({ name: 'Segment', test: (value) => value instanceof Segment });

interface Workload {
  title: string;
  calls: ([unknown] | [unknown, unknown])[];
  contenders: { 'hand-written': Callable; 'typed-function': Callable; rankwise: Callable };
}

const workloads: Workload[] = [
  {
    title: 'primitives, an array and a class',
    calls: [[1], ['ab'], [true], [[1, 2]], [new Circle()], [1, 2]],
    contenders: {
      'hand-written': (a, b) => {
        if (typeof a === 'number') return typeof b === 'number' ? a + b : a;
        if (typeof a === 'string') return a.length;
        if (typeof a === 'boolean') return Number(a);
        if (Array.isArray(a)) return a.length;
        if (a instanceof Circle) return a.radius;
        throw new TypeError('no method');
      },
      'typed-function': typed('size', {
        number: (n: number) => n,
        string: (text: string) => text.length,
        boolean: (flag: boolean) => Number(flag),
        Array: (list: unknown[]) => list.length,
        Circle: (circle: Circle) => circle.radius,
        'number, number': (a: number, b: number) => a + b,
      }),
      rankwise: dispatch('size')
        .method([Number], (n) => n)
        .method([String], (text) => text.length)
        .method([Boolean], (flag) => Number(flag))
        .method([Array], (list) => list.length)
        .method([Circle], (circle) => circle.radius)
        .method([Number, Number], (a, b) => a + b),
    },
  },
  {
    title: 'pairs of classes',
    calls: [
      [new Circle(), new Circle()],
      [new Circle(), new Square()],
      [new Square(), new Square()],
      [new Square(), new Segment()],
      [new Segment(), new Segment()],
      [new Segment(), new Circle()],
    ],
    contenders: {
      'hand-written': (a, b) => {
        if (a instanceof Circle && b instanceof Circle) return a.radius + b.radius;
        if (a instanceof Circle && b instanceof Square) return a.radius + b.side;
        if (a instanceof Square && b instanceof Square) return a.side + b.side;
        if (a instanceof Square && b instanceof Segment) return a.side + b.length;
        if (a instanceof Segment && b instanceof Segment) return a.length + b.length;
        if (a instanceof Segment && b instanceof Circle) return a.length + b.radius;
        throw new TypeError('no method');
      },
      'typed-function': typed('reach', {
        'Circle, Circle': (a: Circle, b: Circle) => a.radius + b.radius,
        'Circle, Square': (a: Circle, b: Square) => a.radius + b.side,
        'Square, Square': (a: Square, b: Square) => a.side + b.side,
        'Square, Segment': (a: Square, b: Segment) => a.side + b.length,
        'Segment, Segment': (a: Segment, b: Segment) => a.length + b.length,
        'Segment, Circle': (a: Segment, b: Circle) => a.length + b.radius,
      }),
      rankwise: dispatch('reach')
        .method([Circle, Circle], (a, b) => a.radius + b.radius)
        .method([Circle, Square], (a, b) => a.radius + b.side)
        .method([Square, Square], (a, b) => a.side + b.side)
        .method([Square, Segment], (a, b) => a.side + b.length)
        .method([Segment, Segment], (a, b) => a.length + b.length)
        .method([Segment, Circle], (a, b) => a.length + b.radius),
    },
  },
];

function runOtherFunctions(): void {
  const values = [1, 2.5, 'a', true, null, [1], ['a', 1], new Date(0), /a/, new Square()];
  for (let k = 0; k < 10; k++) {
    const ours: Callable = dispatch(`other${k}`)
      .method([where(Number, (n) => n > k)], () => k)
      .method([either(String, Boolean)], () => k + 1)
      .method([arrayOf(Number)], () => k + 2)
      .method([tupleOf(String, Number)], () => k + 3)
      .method([k % 2 === 0 ? Date : RegExp], () => k + 4)
      .method([anything, rest(anything)], () => k + 5);
    const theirs = typed(`other${k}`, {
      number: () => k,
      'string | boolean': () => k + 1,
      Array: () => k + 2,
      [k % 2 === 0 ? 'Date' : 'RegExp']: () => k + 3,
      any: () => k + 4,
      'any, any': () => k + 5,
    });
    for (let round = 0; round < 2000; round++) {
      for (const fn of [ours, theirs]) for (const value of values) fn(...(round % 2 ? [value] : [value, k]));
    }
  }
}

const REPEATS = 200;

function sumOfCalls(fn: Callable, calls: Workload['calls']): number {
  let sum = 0;
  for (let round = 0; round < REPEATS; round++) {
    for (const args of calls) sum += (args.length === 1 ? fn(args[0]) : fn(args[0], args[1])) as number;
  }
  return sum;
}

runOtherFunctions();
for (const { title, calls, contenders } of workloads) {
  // This also shows the one call site every contender, so that it favours none.
  const sums = new Set(Object.values(contenders).map((fn) => sumOfCalls(fn, calls)));
  if (sums.size > 1) throw new Error(`The contenders disagree on ${title}.`);

  const runs = Object.entries(contenders).map(([name, fn]) => [name, () => sumOfCalls(fn, calls)] as const);
  const times = await race(Object.fromEntries(runs));
  console.log(`dispatch, six methods: ${title}`);
  for (const [name, time] of Object.entries(times)) {
    const ratios = ['hand-written', 'typed-function'].map((peer) => `${(time / times[peer]!).toFixed(2)}× ${peer}`);
    console.log(
      `  ${name.padEnd(16)}${(time / (REPEATS * calls.length)).toFixed(1).padStart(6)} ns  ${ratios.join('  ')}`,
    );
  }
}
