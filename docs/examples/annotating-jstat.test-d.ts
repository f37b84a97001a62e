// The assertions that the author of annotating-jstat.ts would run with tsd.
import { expectError, expectType } from 'tsd';
import { jStat } from './annotating-jstat.js';

type Pair = [number, number];
declare const vector: number[];
declare const matrix: number[][];
declare const table: [Pair, Pair, Pair];

expectType<Pair>(jStat.abs([1, 2]));
expectType<number[]>(jStat.pow(vector, 2));
expectType<number[] | number[][]>(jStat.exp(matrix));
expectType<number[] | number[][]>(jStat.add(matrix, 2));
expectError(jStat.abs(1));
expectError(jStat.add(matrix, vector));

expectType<number>(jStat.sum(vector));
expectType<number | undefined>(jStat.max(vector));
expectError(jStat.sum(matrix));
expectError(jStat.sum(vector, 0));

expectType<number>(jStat.covariance(vector, [1, 2]));
expectError(jStat.dot([1, 2, 3], [1, 2]));

expectType<number[] | number[][]>(jStat.transpose(matrix));
expectType<number | [[number], [number], [number]]>(jStat.multiply(table, [[1], [2]]));
expectError(jStat.multiply(table, table));
