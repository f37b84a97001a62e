// The assertions that the author of annotating-numeric.d.ts would run with tsd.
import { expectError, expectType } from 'tsd';
import type * as Numeric from './annotating-numeric.js';

declare const numeric: typeof Numeric;
declare const vector: number[];
declare const matrix: number[][];

expectType<number[]>(numeric.abs([1, 2]));
expectType<number[][]>(matrix.map(numeric.abs));
expectError(numeric.abs(1));

expectType<number[]>(numeric.mul([1, 2], 2));
expectType<number[][]>(numeric.add(matrix, 1, matrix));
expectType<boolean[][]>(numeric.lt(0, matrix));
expectError(numeric.add(matrix, vector));
expectError(numeric.pow(2, 3));

expectType<number[]>(matrix.map(numeric.sum));
expectError(numeric.sum(matrix, 0));

expectType<number>(numeric.dot(vector, vector));
expectType<number[]>(numeric.solve(matrix, [1, 2], true));
expectError(numeric.solve([matrix], vector));
expectError(numeric.det([[1, 2]]));
