// Exact types for mathjs's functions on plain arrays, one line each. annotating-mathjs.test-d.ts asserts them with tsd, and
// this checks them against the library:
//
//     rankwise verify mathjs --types annotating-mathjs.ts
//
// `dot`, `multiply` and the statistics but `sum` throw on an empty array, which no type here rules out.
import * as math from 'mathjs';
import type { Elementwise, Overloads, Reduction, WithShapes } from 'rankwise';

// mathjs types this call as a vector, but it returns a matrix.
const mistyped = math.dotMultiply([1, 2], [[1], [2]]);
Array.isArray(mistyped[0]); // => true

// A library would write these types in its own declaration file. From outside, each takes one cast.
type Unary = Elementwise<(x: number) => number>;
type Binary = Elementwise<(x: number, y: number) => number>;
type Comparison = Elementwise<(x: number, y: number) => boolean>;
type Statistic = Reduction<number, number, { negativeAxes: false }>;
type Vector = readonly number[];
type Matrix = readonly Vector[];

export const abs = math.abs as Elementwise<{ (x: number): number; (x: bigint): bigint }>;
export const ceil = math.ceil as Unary;
export const floor = math.floor as Unary;
export const sign = math.sign as Unary;
export const unaryMinus = math.unaryMinus as Unary;
export const erf = math.erf as Unary;
export const factorial = math.factorial as Unary;
export const isPrime = math.isPrime as Elementwise<(x: number) => boolean>;
export const isInteger = math.isInteger as Elementwise<(x: number) => boolean>;
export const subtract = math.subtract as Binary;
export const dotMultiply = math.dotMultiply as Binary;
export const dotDivide = math.dotDivide as Binary;
export const mod = math.mod as Binary;
export const gcd = math.gcd as Binary;
export const lcm = math.lcm as Binary;
export const atan2 = math.atan2 as Binary;
export const larger = math.larger as Comparison;
export const smaller = math.smaller as Comparison;
export const equal = math.equal as Comparison;

/** A negative number to a fractional power is complex. */
export const dotPow = math.dotPow as Elementwise<(x: number, y: number) => number | math.Complex>;

/** mathjs does not broadcast an array against a list of digits, so that argument stays whole. */
export const round = math.round as Elementwise<(x: number, digits?: number) => number, { whole: [1] }>;

/** An overload list gives ranks alone, and an editor can step through it. */
export const add = math.add as Overloads<(x: number, y: number) => number>;

export const sum = math.sum as Statistic;
export const mean = math.mean as Statistic;
export const min = math.min as Statistic;
export const max = math.max as Statistic;
export const std = math.std as Statistic;
export const variance = math.variance as Statistic;

export const multiply = math.multiply as WithShapes<
  '(n?,k),(k,m?)->(n?,m?)',
  (x: Vector | Matrix, y: Vector | Matrix) => number | number[] | number[][]
>;
export const dot = math.dot as WithShapes<'(n),(n)->()', (x: Vector, y: Vector) => number>;
export const cross = math.cross as WithShapes<'(3),(3)->(3)', (x: Vector, y: Vector) => number[]>;
export const det = math.det as WithShapes<'(n,n)->()', (x: Matrix) => number>;
export const transpose = math.transpose as WithShapes<'(m,n)->(n,m)', (x: Matrix) => number[][]>;

dotMultiply([1, 2], [[1], [2]]); // type: [[number, number], [number, number]] => [[1, 2], [2, 4]]
larger([1, 5], 3); // type: [boolean, boolean] => [false, true]
abs([-1n]); // type: [bigint] => [1n]
add([1, 2], [[1], [2]]); // type: number[][] => [[2, 3], [3, 4]]
math.isComplex(dotPow([-1], 0.5)[0]); // => true

const table = [
  [1, 2, 3],
  [4, 5, 6],
] as const;
sum(table); // type: number => 21
sum(table, 0); // type: [number, number, number] => [5, 7, 9]
multiply(table, [1, 0, 1]); // type: [number, number] => [4, 10]
