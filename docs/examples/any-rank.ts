// Reductions for any rank: `broadcastTuples` pairs the elements lazily, so a test can stop at the first that fails.
import { broadcastTuples, type Nested } from 'rankwise';

function dot(a: Nested<number>, b: Nested<number>): number {
  let sum = 0;
  for (const [x, y] of broadcastTuples([a, b])) sum += x * y;
  return sum;
}

function allLessOrEqual(a: Nested<number>, b: Nested<number>): boolean {
  for (const [x, y] of broadcastTuples([a, b])) if (x > y) return false;
  return true;
}

const matrix = [
  [1, 2],
  [3, 4],
];

dot(2, 3); // type: number => 6
dot([1, 2, 3], [4, 5, 6]); // type: number => 32
dot(matrix, matrix); // type: number => 30
dot([1, 2, 3], [4, 5]); // throws: cannot broadcast [3] with [2]

allLessOrEqual(1, 2); // type: boolean => true
allLessOrEqual([1, 5], 4); // type: boolean => false
allLessOrEqual(matrix, [3, 4]); // type: boolean => true
