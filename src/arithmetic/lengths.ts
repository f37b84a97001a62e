// The public arithmetic. While an operand is a type parameter, each type waits under its own name, and is a `number`.
import type { Bounded, OrBound } from '../compiler/bound.js';
import type { IsDeferredNow } from '../compiler/now.js';
import { isLength } from '../core.js';
import { fail, type ShapeMismatch } from '../errors.js';
import type { RequireShape } from '../inference/require-shape.js';
import {
  cannotDivide,
  cannotSubtract,
  type LengthDifference,
  type LengthProduct,
  type LengthQuotient,
  type LengthSum,
} from './known-lengths.js';

/**
 * A + B, for literals, {@link Sym}s and `number`. On type parameters, `Plus<A, B>` is `Plus<B, A>`.
 *
 * @category Lengths
 *
 * @example
 * ```ts
 * type Five = Plus<2, 3>; // type: 5
 * type Twice = Plus<Sym<'t'>, Sym<'t'>>; // type: Sym<'2*t'>
 * ```
 */
// An intersection has no order, so this commutes while its parts wait.
export type Plus<A extends number | ShapeMismatch, B extends number | ShapeMismatch> = Bounded<
  LengthSum<A, B>,
  number
> &
  Bounded<LengthSum<B, A>, number>;

/**
 * A − B, for literals, {@link Sym}s and `number`. A negative literal is a `ShapeMismatch`.
 *
 * @category Lengths
 *
 * @example
 * ```ts
 * type Shorter = Minus<Sym<'t'>, 1>; // type: Sym<'t-1'>
 * ```
 */
export type Minus<A extends number | ShapeMismatch, B extends number | ShapeMismatch> =
  LengthDifference<A, B> extends infer Result ? OrBound<Result, Result, number> : never;

/**
 * A × B, for literals, {@link Sym}s and `number`. On type parameters, `Times<A, B>` is `Times<B, A>`.
 *
 * @category Lengths
 *
 * @example
 * ```ts
 * type Width = Times<Sym<'h'>, Sym<'d'>>; // type: Sym<'d*h'>
 * ```
 */
export type Times<A extends number | ShapeMismatch, B extends number | ShapeMismatch> = Bounded<
  LengthProduct<A, B>,
  number
> &
  Bounded<LengthProduct<B, A>, number>;

/**
 * A ÷ B, rounded down. On {@link Sym}s it is exact where B is one term that divides every term of A, and otherwise `number`.
 *
 * @category Lengths
 *
 * @example
 * ```ts
 * type Three = Quotient<7, 2>; // type: 3
 * type Half = Quotient<Sym<'2*t+4'>, 2>; // type: Sym<'t+2'>
 * ```
 */
export type Quotient<A extends number | ShapeMismatch, B extends number | ShapeMismatch> =
  LengthQuotient<A, B> extends infer Result ? OrBound<Result, Result, number> : never;

// A known result is given plainly, since the compiler would show an intersection under the name that made it.
type Plainly<Now, Operands, Known, Waiting> = IsDeferredNow<Now, Operands> extends true ? Waiting : Known;

/**
 * The sum of two lengths.
 *
 * @signature `plus<A, B>(a: A, b: B): Plus<A, B>`
 * @param a - A length.
 * @param b - The length to add.
 * @returns `a + b`.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Lengths
 *
 * @example
 * ```ts
 * plus(sym('t', 8), 1); // type: Sym<'t+1'> => 9
 * ```
 */
export function plus<A extends number, B extends number, Now = {}>(
  a: A,
  b: B,
): Plainly<Now, A | B, LengthSum<A, B>, Plus<A, B>>;
export function plus(a: number, b: number): number {
  checkOperands(a, b);
  return a + b;
}

/**
 * The difference of two lengths. It is an error if `b` is the larger.
 *
 * @signature `minus<A, B>(a: A, b: B): Minus<A, B>`
 * @param a - A length.
 * @param b - The length to take off.
 * @returns `a - b`.
 * @throws `SHAPE_MISMATCH` if `b` is the larger.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Lengths
 *
 * @example
 * ```ts
 * minus(sym('t', 8), 1); // type: Sym<'t-1'> => 7
 * minus(2, 3); // compile error: cannot subtract 3 from 2
 * ```
 */
export function minus<A extends number, B extends number>(this: RequireShape<Minus<A, B>>, a: A, b: B): Minus<A, B>;
export function minus(a: number, b: number): number {
  checkOperands(a, b);
  return a < b ? fail('SHAPE_MISMATCH', cannotSubtract(a, b)) : a - b;
}

/**
 * The product of two lengths.
 *
 * @signature `times<A, B>(a: A, b: B): Times<A, B>`
 * @param a - A length.
 * @param b - The length to multiply by.
 * @returns `a * b`.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Lengths
 *
 * @example
 * ```ts
 * times(sym('h', 4), 16); // type: Sym<'16*h'> => 64
 * ```
 */
export function times<A extends number, B extends number, Now = {}>(
  a: A,
  b: B,
): Plainly<Now, A | B, LengthProduct<A, B>, Times<A, B>>;
export function times(a: number, b: number): number {
  checkOperands(a, b);
  return a * b;
}

/**
 * The quotient of two lengths, rounded down. It is an error if `b` is 0.
 *
 * @signature `quotient<A, B>(a: A, b: B): Quotient<A, B>`
 * @param a - A length.
 * @param b - The length to divide by.
 * @returns `a / b`, rounded down.
 * @throws `SHAPE_MISMATCH` if `b` is 0.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Lengths
 *
 * @example
 * ```ts
 * quotient(7, 2); // type: 3 => 3
 * quotient(times(sym('h', 4), 16), 8); // type: Sym<'2*h'> => 8
 * ```
 */
export function quotient<A extends number, B extends number>(
  this: RequireShape<Quotient<A, B>>,
  a: A,
  b: B,
): Quotient<A, B>;
export function quotient(a: number, b: number): number {
  checkOperands(a, b);
  return b === 0 ? fail('SHAPE_MISMATCH', cannotDivide(a)) : Math.floor(a / b);
}

function checkOperands(...operands: number[]): void {
  for (const operand of operands) {
    if (!isLength(operand)) fail('INVALID_SHAPE', `${String(operand)} is not a length; use a whole number from 0`);
  }
}
