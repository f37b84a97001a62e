import type { Workload } from '../workload.js';

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Calls to a function with one method for each of `count` classes. Every call has arguments of a new type. */
function calls(count: number, budget: number): Workload {
  return {
    name: `dispatch-call-${count}`,
    budget,
    setUp: `${times(count, (index) => `declare class C${index} { c${index}: number }`)}
      const f = R.dispatch('f')${times(count, (index) => `.method([C${index}, Number], () => ${index} as const)`)};`,
    make(random) {
      const index = random.integer(0, count - 1);
      return { code: (name) => `const ${name} = f(new C${index}(), ${random.integer(0, 1e6)});`, type: String(index) };
    },
  };
}

export const workloads: Workload[] = [
  calls(6, 450),
  calls(50, 2800),
  {
    name: 'dispatch-define-3',
    budget: 2600,
    make: () => ({
      code: (name) => `declare class C${name} { ${name}: number }
        const ${name} = R.dispatch('f')
          .method([C${name}], () => 1 as const)
          .method([R.arrayOf(C${name})], () => 2 as const)
          .method([R.either(C${name}, Number)], () => 3 as const).name;`,
      type: 'string',
    }),
  },
];
