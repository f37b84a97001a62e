// The assertions that the author of annotating-jstat.ts would run with tsd.
import { expectError, expectType } from 'tsd';
import { jStat } from './annotating-jstat.js';

type Pair = [number, number];
declare const vector: number[];
declare const matrix: number[][];
declare const table: [Pair, Pair, Pair];

expectType<[Pair, Pair, Pair]>(jStat.abs(table));
expectType<[Pair, Pair, Pair]>(jStat.exp(table));
expectType<[Pair, Pair, Pair]>(jStat.log(table));
expectType<number[] | number[][]>(jStat.add(matrix, 2));
expectType<number[] | number[][]>(jStat.subtract(matrix, 2));
expectType<number[] | number[][]>(jStat.divide(matrix, 2));
expectType<number[] | number[][]>(jStat.pow(matrix, 2));
expectType<Pair>(jStat.abs([[1, 2]]));
expectError(jStat.abs(1));
expectError(jStat.add(matrix, vector));

expectType<Pair>(jStat(table).sum());
expectType<Pair>(jStat(table).product());
expectType<Pair>(jStat(table).mean());
expectType<Pair>(jStat(table).median());
expectType<Pair>(jStat(table).min());
expectType<Pair>(jStat(table).max());
expectType<Pair>(jStat(table).range());
expectType<Pair>(jStat(table).variance());
expectType<Pair>(jStat(table).stdev());
expectType<number | number[]>(jStat(matrix).sum());
expectType<number>(jStat.sum(vector));
expectError(jStat.sum(matrix));

expectType<number>(jStat.dot(vector, [1, 2]));
expectType<number>(jStat.covariance(vector, [1, 2]));
expectType<number>(jStat.corrcoeff(vector, [1, 2]));
expectError(jStat.dot([1, 2, 3], [1, 2]));

expectType<Pair>(jStat.transpose([[1], [2]]));
expectType<[[number], [number], [number]]>(jStat.multiply(table, [[1], [2]]));
expectType<number | number[][]>(jStat.multiply(matrix, matrix));
expectError(jStat.multiply(table, table));
