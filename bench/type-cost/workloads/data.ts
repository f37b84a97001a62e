// Calls on inline literals of numbers. The compiler widens those, so two cases differ only if their shapes do.
import type { Workload } from '../workload.js';

/** Nested arrays of this shape, as source or as a type. */
function nested([length, ...inner]: readonly number[], leaf: string): string {
  return length === undefined ? leaf : `[${Array.from({ length }, () => nested(inner, leaf)).join(', ')}]`;
}

/** A call and its type, given the lengths of a matrix. */
type MatrixCall = (rows: number, columns: number) => [call: string, type: string];

/** A workload over matrices with 2 to 16 rows and columns. */
function overMatrices(name: string, about: string, setUp: string, write: MatrixCall): Workload {
  return {
    name,
    about,
    setUp,
    make(random) {
      const [rows, columns] = random.shape(2, 16);
      const [call, type] = write(rows, columns);
      return { key: call, code: (constant) => `const ${constant} = ${call};`, type };
    },
  };
}

const values = (...shape: number[]): string => nested(shape, '1');
const numbers = (...shape: number[]): string => nested(shape, 'number');

const ADD = 'const add = R.lift((x: number, y: number) => x + y);';
const DOT = "const dot = R.lift('(n),(n)->()', (a: number[], b: number[]) => a.length + b.length);";
const COUNT = 'const count = R.degenerate((cube: number[][][]) => cube.length, 3);';
const SIZES = 'const sizes = R.oneOrMany((rows: number[][]) => rows.map((row) => row.length));';

const addRow: MatrixCall = (n, m) => [`add(${values(n, m)}, ${values(m)})`, numbers(n, m)];

export const workloads: Workload[] = [
  { ...overMatrices('lift-first-call', 'The first call of a lifted function', ADD, addRow), count: 1 },
  overMatrices('lift-call', 'A lifted call on a new matrix and row', ADD, addRow),
  overMatrices('signature-call', "The same under `'(n),(n)->()'`", DOT, (n, m) => [
    `dot(${values(n, m)}, ${values(m)})`,
    numbers(n),
  ]),
  overMatrices('shapeOf', '`shapeOf`', '', (n, m) => [`R.shapeOf(${values(n, m)})`, `[${n}, ${m}]`]),
  overMatrices('toArray', '`toArray`', '', (n, m) => [`R.toArray(${values(n, m)})`, numbers(n, m)]),
  overMatrices('toRank', '`toRank`', '', (n, m) => [`R.toRank(${values(n, m)}, 3)`, numbers(n, m, 1)]),
  overMatrices('flattenDeep', '`flattenDeep`', '', (n, m) => [
    `R.flattenDeep(${values(n, m)})`,
    `R.VectorOf<number, ${n * m}>`,
  ]),
  overMatrices('squeeze', '`squeeze`', '', (n, m) => [`R.squeeze(${values(n, 1, m)})`, numbers(n, m)]),
  overMatrices('degenerate-call', 'A call of a function from `degenerate`', COUNT, (n, m) => [
    `count(${values(n, m)})`,
    'number',
  ]),
  overMatrices('oneOrMany-call', 'A call of a function from `oneOrMany`', SIZES, (n, m) => [
    `sizes(${values(n, m)})`,
    numbers(n),
  ]),
];
