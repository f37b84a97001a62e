// The assertions that the author of annotating-mathjs.ts would run with tsd.
import { expectError, expectType } from 'tsd';
import { add, dotMultiply } from './annotating-mathjs.js';

declare const vector: number[];
declare const matrix: number[][];

expectType<number>(dotMultiply(2, 3));
expectType<[number, number]>(dotMultiply(2, [1, 2]));
expectType<[[number, number], [number, number]]>(dotMultiply([1, 2], [[1], [2]]));
expectType<number[][]>(dotMultiply(vector, matrix));
expectError(dotMultiply([1, 2, 3], [1, 2]));

expectType<number>(add(1, 2));
expectType<number[]>(add(1, vector));
expectType<number[][]>(add(vector, matrix));
expectError(add('1', 2));
