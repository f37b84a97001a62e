// The public arithmetic. While an operand is a type parameter, each type waits under its own name, and is a `number`. Its
// operands reach the work through an `infer`, so that the compiler compares two results without exploring that.
import type { UnionMember } from 'type-fest';
import type { OrBound } from '../compiler/bound.js';
import type { EitherOrder } from '../compiler/either-order.js';
import type { After, IsConditionalNow, IsDeferredNow, IsSameNow } from '../compiler/now.js';
import { isLength } from '../core.js';
import { fail, type ShapeMismatch } from '../errors.js';
import type { RequireShape } from '../inference/require-shape.js';
import {
  cannotDivide,
  cannotSubtract,
  type LengthDifference,
  type LengthDivision,
  type LengthExtreme,
  type LengthProduct,
  type LengthQuotient,
  type LengthSum,
  noDivisor,
} from './known-lengths.js';
import type { AtLeastOnePlace, IsOfWindow, Unmarked } from './window-mark.js';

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
export type Plus<A extends number | ShapeMismatch, B extends number | ShapeMismatch> = EitherOrder<
  ['+', A, B] | ['+', B, A]
> &
  After<A | B, unknown> extends infer Operation
  ? OrBound<Operation, Commuted<Operation>, number>
  : never;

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
export type Minus<A extends number | ShapeMismatch, B extends number | ShapeMismatch> = [A, B] extends [
  infer First,
  infer Second,
]
  ? OrBound<
      First,
      Succeeding<
        IsOfWindow<Second> extends true
          ? AtLeastOnePlace<First, LengthDifference<First, Unmarked<Second>>>
          : LengthDifference<First, Second>
      >,
      number
    >
  : never;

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
export type Times<A extends number | ShapeMismatch, B extends number | ShapeMismatch> = EitherOrder<
  ['*', A, B] | ['*', B, A]
> &
  ShortcutOrWait<{}, '*', [A, B] | [B, A], A | B> extends infer Operation
  ? OrBound<Operation, Commuted<Operation>, number>
  : never;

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
export type Quotient<A extends number | ShapeMismatch, B extends number | ShapeMismatch> = [A, B] extends [
  infer First,
  infer Second,
]
  ? OrBound<
      First,
      Succeeding<
        IsOfWindow<Second> extends true
          ? AtLeastOnePlace<First, LengthQuotient<First, Unmarked<Second>>>
          : LengthQuotient<First, Second>
      >,
      number
    >
  : never;

/**
 * A ÷ B, where B divides A; a `ShapeMismatch` for literals where it does not. On {@link Sym}s it may be a fraction. On those
 * and on type parameters, `Times<Divide<A, B>, B>` is `A`.
 *
 * @category Lengths
 *
 * @example
 * ```ts
 * type HeadSize = Divide<Sym<'c'>, Sym<'h'>>; // type: Sym<'c/h'>
 * type Width = Times<HeadSize, Sym<'h'>>; // type: Sym<'c'>
 * ```
 */
export type Divide<A extends number | ShapeMismatch, B extends number | ShapeMismatch> = [A, B] extends [
  infer First,
  infer Second,
]
  ? OrBound<First, Succeeding<LengthDivision<First, Second>>, number>
  : never;

/**
 * The smaller of A and B. It is `number` unless they are literals, or one and the same named length.
 *
 * @category Lengths
 *
 * @example
 * ```ts
 * type Rank = Minimum<5, 3>; // type: 3
 * type Either = Minimum<Sym<'m'>, Sym<'n'>>; // type: number
 * ```
 */
export type Minimum<A extends number | ShapeMismatch, B extends number | ShapeMismatch> = EitherOrder<
  ['min', A, B] | ['min', B, A]
> &
  ShortcutOrWait<{}, 'min', [A, B] | [B, A], A | B> extends infer Operation
  ? OrBound<Operation, Commuted<Operation>, number>
  : never;

/**
 * The larger of A and B. It is `number` unless they are literals, or one and the same named length.
 *
 * @category Lengths
 *
 * @example
 * ```ts
 * type Longer = Maximum<5, 3>; // type: 5
 * ```
 */
export type Maximum<A extends number | ShapeMismatch, B extends number | ShapeMismatch> = EitherOrder<
  ['max', A, B] | ['max', B, A]
> &
  ShortcutOrWait<{}, 'max', [A, B] | [B, A], A | B> extends infer Operation
  ? OrBound<Operation, Commuted<Operation>, number>
  : never;

/** A result that holds whatever a type parameter turns out to be, boxed so that nothing waits for it. */
interface Shortcut<Result> {
  result: Result;
}

type Commuted<Operation> =
  Operation extends Shortcut<infer Result>
    ? Result
    : Operation extends EitherOrder<infer Orders>
      ? InOrder<UnionMember<Orders>>
      : never;

type InOrder<Order> = Order extends [infer Operator, infer A, infer B]
  ? Operator extends '+'
    ? LengthSum<A, B>
    : Operator extends '*'
      ? LengthProduct<A, B>
      : LengthExtreme<Operator, A, B>
  : never;

/** A {@link Shortcut} if there is one; else `unknown`, once the operands are known. */
// As a conditional type of its own, it is decided afresh for each instantiation.
type ShortcutOrWait<Key, Operator, Pairs, Operands> = (
  IsDeferredNow<Key, Operands> extends true ? OrWait<ShortcutFor<Key, Operator, Pairs>, Operands> : unknown
) extends infer Outcome
  ? Outcome
  : never;

type OrWait<Found, Operands> = [Found] extends [never] ? After<Operands, unknown> : Found;

// A bare type parameter is no `Divide`. To compare the two, the compiler would ask for its constraint, which in
// `Times<infer A, 2>` it is still working out.
type ShortcutFor<Key, Operator, Pair> = Pair extends [infer A, infer B]
  ? Operator extends '*'
    ? IsConditionalNow<Key, A> extends true
      ? DividendOf<Key, A, B>
      : never
    : IsSameNow<Key, A, B> extends true
      ? Shortcut<A>
      : never
  : never;

// The compiler infers the arguments of an alias from another use of it, and `| {}` makes the condition always hold.
type DividendOf<Key, Length, Divisor> =
  After<Key, [Length]> extends [Divide<infer Dividend, infer Found>] | {}
    ? false extends IsSameNow<Key, Length, Divide<Dividend, Found>> | IsSameNow<Key, Found, Divisor>
      ? never
      : Shortcut<Dividend>
    : never;

/** The members of a union of results that do not fail, unless all do. */
type Succeeding<Result, All = Result> = Result extends number ? Result : [All] extends [ShapeMismatch] ? Result : never;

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
export function plus<A extends number, B extends number>(a: A, b: B): Plus<A, B>;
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
export function times<A extends number, B extends number>(a: A, b: B): Times<A, B>;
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

/**
 * Exact division. It is an error unless `b` divides `a`, and so the compiler knows that the result times `b` is `a`.
 *
 * @signature `divide<A, B>(a: A, b: B): Divide<A, B>`
 * @param a - A length.
 * @param b - A length that divides it.
 * @returns `a / b`.
 * @throws `SHAPE_MISMATCH` if `b` is 0 or leaves a remainder.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Lengths
 *
 * @example
 * ```ts
 * divide(sym('c', 64), sym('h', 4)); // type: Sym<'c/h'> => 16
 * divide(7, 2); // compile error: cannot divide 7 by 2 exactly
 * ```
 */
export function divide<A extends number, B extends number>(this: RequireShape<Divide<A, B>>, a: A, b: B): Divide<A, B>;
export function divide(a: number, b: number): number {
  checkOperands(a, b);
  if (b === 0) fail('SHAPE_MISMATCH', cannotDivide(a));
  return a % b === 0 ? a / b : fail('SHAPE_MISMATCH', noDivisor(a, b));
}

/**
 * The smaller of two lengths.
 *
 * @signature `minimum<A, B>(a: A, b: B): Minimum<A, B>`
 * @param a - A length.
 * @param b - Another.
 * @returns The smaller one.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Lengths
 *
 * @example
 * ```ts
 * minimum(5, 3); // type: 3 => 3
 * ```
 */
export function minimum<A extends number, B extends number>(a: A, b: B): Minimum<A, B>;
export function minimum(a: number, b: number): number {
  checkOperands(a, b);
  return Math.min(a, b);
}

/**
 * The larger of two lengths.
 *
 * @signature `maximum<A, B>(a: A, b: B): Maximum<A, B>`
 * @param a - A length.
 * @param b - Another.
 * @returns The larger one.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Lengths
 *
 * @example
 * ```ts
 * maximum(5, 3); // type: 5 => 5
 * ```
 */
export function maximum<A extends number, B extends number>(a: A, b: B): Maximum<A, B>;
export function maximum(a: number, b: number): number {
  checkOperands(a, b);
  return Math.max(a, b);
}

function checkOperands(...operands: number[]): void {
  for (const operand of operands) {
    if (!isLength(operand)) fail('INVALID_SHAPE', `${String(operand)} is not a length; use a whole number from 0`);
  }
}
