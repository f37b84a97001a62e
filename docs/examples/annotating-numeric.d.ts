// Types for numeric 1.2.6, as its own declaration file would have them. To check them against the library:
//
//     rankwise verify numeric --types annotating-numeric.d.ts
//
// numeric checks no lengths, and returns `NaN` or never returns where they differ. Its callers keep results in variables of
// type `number[]`, so no result here is a tuple. `det` and `transpose` throw on `[]`, and `dot` gives `NaN`.
import type { Elementwise, Reduction, WithShapes } from 'rankwise';

type Vector = readonly number[];
type Matrix = readonly Vector[];
type Ranks = 1 | 2 | 3 | 4;

/** The functions of `Math` throw on a scalar. */
type OfArrays<Result = number> = Elementwise<(x: number) => Result, { ranks: Ranks; arity: 1; lengths: false }>;

/** The operators take arrays of one shape, and scalars. */
type Operator<F extends (...operands: never[]) => unknown> = Elementwise<F, { stretch: 'scalars'; lengths: false }>;
type Arithmetic = Operator<(x: number, y: number, ...more: number[]) => number>;
type Comparison = Operator<(x: number, y: number) => boolean>;

/** Past the end of a shorter array, these may give `undefined`. */
type Logical = Operator<(x: boolean, y: boolean) => boolean | undefined>;

/** These throw on two scalars, so the first argument is held to be an array. */
type ArrayFirst = Elementwise<
  (x: number, y: number) => number,
  { ranks: [Ranks, 0 | Ranks]; stretch: 'scalars'; lengths: false }
>;

/** The reductions ignore an axis. */
type Total<Element = number> = Reduction<Element, Element, { axis: false; arity: 1 }>;

type Plain = { lengths: false };

/** The absolute value of each element. */
export const abs: OfArrays;
/** The arc cosine of each element, in radians. */
export const acos: OfArrays;
/** The arc sine of each element, in radians. */
export const asin: OfArrays;
/** The arc tangent of each element, in radians. */
export const atan: OfArrays;
/** Each element, rounded up. */
export const ceil: OfArrays;
/** The cosine of each element. */
export const cos: OfArrays;
/** e to the power of each element. */
export const exp: OfArrays;
/** Each element, rounded down. */
export const floor: OfArrays;
/** The natural logarithm of each element. */
export const log: OfArrays;
/** Each element, rounded to the nearest integer. */
export const round: OfArrays;
/** The sine of each element. */
export const sin: OfArrays;
/** The square root of each element. */
export const sqrt: OfArrays;
/** The tangent of each element. */
export const tan: OfArrays;
/** Whether each element is finite. */
export const isFinite: OfArrays<boolean>;
/** Whether each element is `NaN`. */
export const isNaN: OfArrays<boolean>;

/** Each element with the other sign. */
export const neg: Elementwise<(x: number) => number, { arity: 1; lengths: false }>;
/** The opposite of each element. */
export const not: Elementwise<(x: boolean) => boolean, { arity: 1; lengths: false }>;

/**
 * Adds element by element.
 *
 * @param x - A number, or arrays of numbers.
 * @param y - A number, or arrays of the same shape.
 * @param more - Further terms.
 */
export const add: Arithmetic;
/** Subtracts element by element, from the left. */
export const sub: Arithmetic;
/** Multiplies element by element. For the product of matrices, see `dot`. */
export const mul: Arithmetic;
/** Divides element by element, from the left. */
export const div: Arithmetic;
/** The remainder of each division. */
export const mod: Operator<(x: number, y: number) => number>;
/** Each element of `x` to the power of that of `y`. */
export const pow: ArrayFirst;
/** The angle of each point, whose ordinate comes first. */
export const atan2: ArrayFirst;
/** The larger of each pair of elements. */
export const max: ArrayFirst;
/** The smaller of each pair of elements. */
export const min: ArrayFirst;

/** Whether each pair of elements is equal. */
export const eq: Comparison;
/** Whether each pair of elements differs. */
export const neq: Comparison;
/** Whether each element of `x` is less than that of `y`. */
export const lt: Comparison;
/** Whether each element of `x` is at most that of `y`. */
export const leq: Comparison;
/** Whether each element of `x` is more than that of `y`. */
export const gt: Comparison;
/** Whether each element of `x` is at least that of `y`. */
export const geq: Comparison;
/** Whether both of each pair of elements are true. */
export const and: Logical;
/** Whether either of each pair of elements is true. */
export const or: Logical;

/** The sum of all the elements. */
export const sum: Total;
/** The product of all the elements. */
export const prod: Total;
/** The largest element. */
export const sup: Total;
/** The smallest element. */
export const inf: Total;
/** The square root of the sum of the squares. */
export const norm2: Total;
/** Whether every element is true. */
export const all: Total<boolean>;
/** Whether some element is true. */
export const any: Total<boolean>;

/** The product of matrices or vectors. */
export const dot: WithShapes<
  '(n?,k),(k,m?)->(n?,m?)',
  (x: Vector | Matrix, y: Vector | Matrix) => number | number[] | number[][],
  Plain
>;
/**
 * Solves the equations `A x = b`.
 *
 * @param A - A square matrix.
 * @param b - One value for each row of `A`.
 * @param fast - Whether `A` may be overwritten.
 */
export const solve: WithShapes<'(n,n),(n)->(n)', (A: number[][], b: Vector, fast?: boolean) => number[], Plain>;
/** The inverse of a square matrix. */
export const inv: WithShapes<'(n,n)->(n,n)', (A: Matrix) => number[][], Plain>;
/** The determinant of a square matrix. */
export const det: WithShapes<'(n,n)->()', (A: Matrix) => number>;
/** The rows of a matrix as its columns. */
export const transpose: WithShapes<'(m,n)->(n,m)', (A: Matrix) => number[][], Plain>;
/** A square matrix with this diagonal, and zeros elsewhere. */
export const diag: WithShapes<'(n)->(n,n)', (diagonal: Vector) => number[][], Plain>;
/** The product of each element of `x` with each of `y`. */
export const tensor: WithShapes<'(m),(n)->(m,n)', (x: Vector, y: Vector) => number[][], Plain>;

// Only what is marked is exported.
export {};
