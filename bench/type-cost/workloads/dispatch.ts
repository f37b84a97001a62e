import type { Workload } from '../workload.js';

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** Calls to a function with one method for each of `count` classes. Every call has arguments of a new type. */
function calls(count: number): Workload {
  return {
    name: `dispatch-call-${count}`,
    about: `A dispatched call, among ${count} methods`,
    setUp: `${times(count, (index) => `declare class C${index} { c${index}: number }`)}
      const f = R.dispatch('f')${times(count, (index) => `.method([C${index}, Number], () => ${index} as const)`)};`,
    make(random) {
      const index = random.integer(0, count - 1);
      const args = `new C${index}(), ${random.integer(0, 1e6)}`;
      return { key: args, code: (name) => `const ${name} = f(${args});`, type: String(index) };
    },
  };
}

export const workloads: Workload[] = [
  calls(6),
  calls(50),
  {
    name: 'dispatch-define-3',
    about: 'Defining three methods',
    make: (random) => ({
      // Each case declares a class of its own, so any two differ.
      key: String(random.integer(0, 1e9)),
      code: (name) => `declare class C${name} { ${name}: number }
        const ${name} = R.dispatch('f')
          .method([C${name}], () => 1 as const)
          .method([R.arrayOf(C${name})], () => 2 as const)
          .method([R.either(C${name}, Number)], () => 3 as const).name;`,
      type: 'string',
    }),
  },
];
