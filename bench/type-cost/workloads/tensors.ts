import type { Random, Workload } from '../workload.js';

/** A name that differs from case to case, so that the compiler has to read each pattern. */
const word = (random: Random, stem: string): string => `${stem}${random.integer(0, 99)}`;

export const workloads: Workload[] = [
  {
    name: 'bindShapes',
    about: '`bindShapes` on two shapes, with a formula',
    setUp: 'declare const dims: { ids: number[]; cache: number[] };',
    make(random) {
      const [b, t, heads] = [word(random, 'b'), word(random, 't'), random.integer(2, 64)];
      const call = `R.bindShapes({ ids: '${b} ${t}', cache: '${b} ${heads} ${t}+1' }, dims)`;
      return {
        key: call,
        code: (name) => `const ${name} = ${call}.shapes.cache;`,
        type: `[R.Sym<'${b}'>, ${heads}, R.Sym<'${t}+1'>]`,
      };
    },
  },
  {
    name: 'divide',
    about: '`Divide` of two symbols, and `Times` back',
    make(random) {
      const [c, h] = [word(random, 'c'), word(random, 'h')].map((name) => `R.Sym<'${name}'>`);
      const whole = `R.Times<R.Divide<${c}, ${h}>, ${h}>`;
      return { key: whole, code: (name) => `declare const ${name}: ${whole};`, type: c };
    },
  },
  {
    name: 'generic-rank',
    about: '`swapAxesShape` inside a function, on `[...Batch, T, n]`',
    count: 50,
    make(random) {
      const width = random.integer(2, 4096);
      const swap = `<Batch extends R.Shape, T extends number>(x: [...Batch, T, ${width}]): [...Batch, ${width}, T] => R.swapAxesShape(x, -1, -2)`;
      return {
        key: swap,
        code: (name) => `const ${name} = (${swap})<[1], 2>([1, 2, ${width}]);`,
        type: `[1, ${width}, 2]`,
      };
    },
  },
];
