// Calls on inline literals of numbers. The compiler widens those, so two cases differ only if their shapes do.
import type { Workload } from '../workload.js';

/** Nested arrays of this shape, as source or as a type. */
function nested([length, ...inner]: readonly number[], leaf: string): string {
  return length === undefined ? leaf : `[${Array.from({ length }, () => nested(inner, leaf)).join(', ')}]`;
}

/** A call and its type, given the lengths of a matrix. */
type MatrixCall = (rows: number, columns: number) => [call: string, type: string];

/** A workload over matrices with 2 to 16 rows and columns. */
function overMatrices(name: string, budget: number, setUp: string, write: MatrixCall): Workload {
  return {
    name,
    budget,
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
  { ...overMatrices('lift-first-call', 5200, ADD, addRow), count: 1 },
  overMatrices('lift-call', 1270, ADD, addRow),
  overMatrices('signature-call', 1970, DOT, (n, m) => [`dot(${values(n, m)}, ${values(m)})`, numbers(n)]),
  overMatrices('shapeOf', 470, '', (n, m) => [`R.shapeOf(${values(n, m)})`, `[${n}, ${m}]`]),
  overMatrices('toArray', 415, '', (n, m) => [`R.toArray(${values(n, m)})`, numbers(n, m)]),
  overMatrices('toRank', 1370, '', (n, m) => [`R.toRank(${values(n, m)}, 3)`, numbers(n, m, 1)]),
  overMatrices('flattenDeep', 1970, '', (n, m) => [`R.flattenDeep(${values(n, m)})`, `R.VectorOf<number, ${n * m}>`]),
  overMatrices('squeeze', 1070, '', (n, m) => [`R.squeeze(${values(n, 1, m)})`, numbers(n, m)]),
  overMatrices('degenerate-call', 1400, COUNT, (n, m) => [`count(${values(n, m)})`, 'number']),
  overMatrices('oneOrMany-call', 490, SIZES, (n, m) => [`sizes(${values(n, m)})`, numbers(n)]),
];
