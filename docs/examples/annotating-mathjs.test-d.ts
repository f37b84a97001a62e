// The assertions that the author of annotating-mathjs.ts would run with tsd.
import type { Complex } from 'mathjs';
import { expectError, expectType } from 'tsd';
import * as math from './annotating-mathjs.js';

type Pair<Element = number> = [Element, Element];
type Triple = [number, number, number];
declare const vector: number[];
declare const matrix: number[][];
declare const table: [Triple, Triple];

expectType<Pair>(math.abs([1, 2]));
expectType<Pair>(math.ceil([1, 2]));
expectType<Pair>(math.floor([1, 2]));
expectType<Pair>(math.sign([1, 2]));
expectType<Pair>(math.unaryMinus([1, 2]));
expectType<Pair>(math.erf([1, 2]));
expectType<Pair>(math.factorial([1, 2]));
expectType<[bigint]>(math.abs([1n]));
expectType<number[][]>(math.round(matrix, 2));
expectError(math.round(1.5, [1, 2]));
expectError(math.abs(new Set([1])));

expectType<Pair<boolean>>(math.isPrime([1, 2]));
expectType<Pair<boolean>>(math.isInteger([1, 2]));
expectType<boolean[][]>(math.larger(matrix, vector));
expectType<boolean[][]>(math.smaller(matrix, vector));
expectType<boolean[][]>(math.equal(matrix, vector));

expectType<Pair<Pair>>(math.subtract([1, 2], [[1], [2]]));
expectType<Pair<Pair>>(math.dotMultiply([1, 2], [[1], [2]]));
expectType<Pair<Pair>>(math.dotDivide([1, 2], [[1], [2]]));
expectType<Pair<Pair<number | Complex>>>(math.dotPow([1, 2], [[1], [2]]));
expectType<Pair<Pair>>(math.mod([1, 2], [[1], [2]]));
expectType<Pair<Pair>>(math.gcd([1, 2], [[1], [2]]));
expectType<Pair<Pair>>(math.lcm([1, 2], [[1], [2]]));
expectType<Pair<Pair>>(math.atan2([1, 2], [[1], [2]]));
expectType<number>(math.dotMultiply(2, 3));
expectError(math.dotMultiply([1, 2, 3], [1, 2]));

expectType<number>(math.add(1, 2));
expectType<number[][]>(math.add(vector, matrix));
expectError(math.add('1', 2));

expectType<Triple>(math.sum(table, 0));
expectType<Triple>(math.mean(table, 0));
expectType<Triple>(math.min(table, 0));
expectType<Triple>(math.max(table, 0));
expectType<Triple>(math.std(table, 0));
expectType<Triple>(math.variance(table, 0));
expectType<number>(math.sum(matrix));
expectError(math.sum(table, 2));
expectError(math.sum(table, -1));

expectType<Pair>(math.multiply(table, vector));
expectType<number>(math.dot(vector, [1, 2]));
expectType<Triple>(math.cross(vector, vector));
expectType<number>(math.det(matrix));
expectType<[Pair, Pair, Pair]>(math.transpose(table));
expectError(math.multiply(table, table));
expectError(math.multiply([table], vector));
expectError(math.det(table));
