// A product written for plain matrices, lifted to vectors, matrices and batches by NumPy's own signature for `matmul`.
import { lift, type MatrixOf } from 'rankwise';

function multiply(a: number[][], b: number[][]): number[][] {
  return a.map((row) => b[0]!.map((_, column) => row.reduce((sum, x, k) => sum + x * b[k]![column]!, 0)));
}

const matmul = lift('(n?,k),(k,m?)->(n?,m?)', multiply);

// prettier-ignore
const shear: MatrixOf<number, 2, 2> = [[1, 2], [0, 1]];

matmul([1, 2], [3, 4]); // type: number => 11
matmul(shear, [3, 4]); // type: [number, number] => [11, 4]
matmul([3, 4], shear); // type: [number, number] => [3, 10]
matmul(shear, shear); // type: MatrixOf<number, 2, 2> => [[1, 4], [0, 1]]
matmul([shear, matmul(shear, shear)], [0, 1]); // type: MatrixOf<number, 2, 2> => [[2, 1], [4, 1]]
matmul(shear, [1, 2, 3]); // compile error: argument 2 needs k = 2, not 3
