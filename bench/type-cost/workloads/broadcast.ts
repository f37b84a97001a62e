import type { Workload } from '../workload.js';

const list = (length: number, item: () => string): string => `[${Array.from({ length }, item).join(', ')}]`;

export const workloads: Workload[] = [
  {
    name: 'lift-call',
    budget: 400,
    setUp: 'const add = R.lift((x: number, y: number) => x + y);',
    make(random) {
      const [rows, columns] = random.shape(2, 4);
      const row = (): string => list(columns, () => String(random.integer(0, 999)));
      const call = `add(${list(rows, row)}, ${row()})`;
      return { code: (name) => `const ${name} = ${call};`, type: list(rows, () => list(columns, () => 'number')) };
    },
  },
];
