// Exact types for mathjs's functions on plain arrays, one line each. annotating-mathjs.test-d.ts asserts them with tsd.
import * as math from 'mathjs';
import type {
  Elementwise,
  Overloads,
  Reduction,
  RequireShape,
  ResolvedShape,
  Shaped,
  ShapeOf,
  SignatureShape,
} from 'rankwise';

// mathjs types this call as a vector, but it returns a matrix.
const mistyped = math.dotMultiply([1, 2], [[1], [2]]);
Array.isArray(mistyped[0]); // => true

// A library would write these types in its own declaration file. From outside, each takes one cast.
type Unary = Elementwise<(x: number) => number>;
type Binary = Elementwise<(x: number, y: number) => number>;
type Comparison = Elementwise<(x: number, y: number) => boolean>;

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
export const dotPow = math.dotPow as Binary;
export const mod = math.mod as Binary;
export const gcd = math.gcd as Binary;
export const lcm = math.lcm as Binary;
export const atan2 = math.atan2 as Binary;
export const larger = math.larger as Comparison;
export const smaller = math.smaller as Comparison;
export const equal = math.equal as Comparison;

/** mathjs does not broadcast an array against a list of digits, so that argument stays whole. */
export const round = math.round as Elementwise<(x: number, digits?: number) => number, [1]>;

/** An overload list gives ranks alone, and an editor can step through it. */
export const add = math.add as Overloads<(x: number, y: number) => number>;

export const sum = math.sum as Reduction<number>;
export const mean = math.mean as Reduction<number>;
export const min = math.min as Reduction<number>;
export const max = math.max as Reduction<number>;
export const std = math.std as Reduction<number>;
export const variance = math.variance as Reduction<number>;

type Vector = readonly number[];
type Matrix = readonly Vector[];

// These do not loop over outer axes, as a `Gufunc` would. So the parameters state the ranks, and a signature the lengths.
type Shapes<Args extends readonly unknown[]> = { [Index in keyof Args]: ShapeOf<Args[Index]> };
type OneCellEach<Text extends string, Ranks extends readonly unknown[]> = <const Args extends Ranks>(
  this: RequireShape<SignatureShape<Text, Shapes<Args>>>,
  ...args: Args
) => Shaped<number, ResolvedShape<SignatureShape<Text, Shapes<Args>>>>;

export const multiply = math.multiply as OneCellEach<'(n?,k),(k,m?)->(n?,m?)', [Vector | Matrix, Vector | Matrix]>;
export const dot = math.dot as OneCellEach<'(n),(n)->()', [Vector, Vector]>;
export const cross = math.cross as OneCellEach<'(3),(3)->(3)', [Vector, Vector]>;
export const det = math.det as OneCellEach<'(n,n)->()', [Matrix]>;
export const transpose = math.transpose as OneCellEach<'(m,n)->(n,m)', [Matrix]>;

dotMultiply([1, 2], [[1], [2]]); // type: [[number, number], [number, number]] => [[1, 2], [2, 4]]
larger([1, 5], 3); // type: [boolean, boolean] => [false, true]
abs([-1n]); // type: [bigint] => [1n]
add([1, 2], [[1], [2]]); // type: number[][] => [[2, 3], [3, 4]]

const table = [
  [1, 2, 3],
  [4, 5, 6],
] as const;
sum(table); // type: number => 21
sum(table, 0); // type: [number, number, number] => [5, 7, 9]
multiply(table, [1, 0, 1]); // type: [number, number] => [4, 10]
