// Generic functions, each defined and called once. Each has a type parameter of its own, so any two differ.
import type { Workload } from '../workload.js';

const SET_UP = `const add = R.lift((x: number, y: number) => x + y);
  declare const row: number[], rows: number[][];`;

function generic(name: string, about: string, call: string, type: string): Workload {
  return {
    name: `generic-${name}`,
    about,
    setUp: SET_UP,
    count: 20,
    make: (random) => ({
      key: String(random.integer(0, 1e9)),
      code: (constant) => `const ${constant} = ${call};`,
      type,
    }),
  };
}

export const workloads: Workload[] = [
  generic(
    'scalar',
    'A generic function that flattens a `T[][]` of scalars',
    '(<T extends number>(xs: T[][]): T[] => R.flattenDeep(xs))(rows)',
    'number[]',
  ),
  generic(
    'lifted',
    'One that makes a lifted call on a scalar or a vector',
    '(<T extends number | number[]>(x: T): number | number[] => add(x, 1))(row)',
    'number | number[]',
  ),
  generic(
    'chain',
    'One that chains three calls, and infers its result',
    '(<T extends number | number[]>(x: T) => R.flattenDeep(add(add(x, x), 1)).length)(row)',
    'number',
  ),
];
