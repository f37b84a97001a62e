import type { Exactly } from '../../compiler/identity.js';
import { checkShape, type FormatShape, formatShape, isLength, type Shape } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import { type ListOf, listOf, type OperandAt, type ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';
import { type Factors, type IsNoLength, type Regroup, regroup } from './regroup.js';

type CannotReshape<
  From extends unknown[],
  To extends unknown[],
  Advice extends string,
> = `cannot reshape ${FormatShape<From>} to ${FormatShape<To>}; ${Advice}`;

function cannotReshape(from: Shape, to: Shape, advice: string): string {
  return `cannot reshape ${formatShape(from)} to ${formatShape(to)}; ${advice}`;
}

const BAD_TARGET = 'use whole numbers from 0, and at most one -1';
const UNEQUAL_SIZES = 'the sizes must be equal';
const CANNOT_INFER = '-1 must stand for one whole number';

/**
 * `To`, with its -1 worked out, if it holds as many elements as `S`. Twin of {@link reshapeShape}.
 *
 * A `Dim` on both sides cancels, so the other lengths are still checked; only a `Dim` of 0 would hide their mismatch.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Rows = ReshapeShape<[number, 3, 4], [-1, 12]>; // type: [number, 12]
 * type Heads = ReshapeShape<[Dim<'batch'>, 64], [Dim<'batch'>, 4, -1]>; // type: [Dim<'batch'>, 4, 16]
 * type Kept = ReshapeShape<[Dim<'batch'>, 64], [-1, 4, 16]>; // type: [Dim<'batch'>, 4, 16]
 * ```
 */
// `To` comes first, so that the result keeps its spelling of a generic length.
export type ReshapeShape<S extends ShapeOperand, To extends ShapeOperand | number> =
  Symbolic<Reshaping, [To, S]> extends infer Result ? FinishedShape<Result> : never;

interface Reshaping extends ShapeRule {
  name: 'Reshaping';
  countsFromEnd: true;
  exact: ReshapeMembers<OperandAt<this['subject'], 1>, ListOf<OperandAt<this['subject'], 0>>>;
}

type ReshapeMembers<From, To> = From extends unknown[]
  ? To extends unknown[]
    ? MiddleFits<From, To> extends true
      ? To
      : ReshapeChoices<From, To, Factors<From>, Factors<To>>
    : To
  : From;

// The quick rule: without the ends that the shapes share, the rest fits as it is. It never looks inside a shared length,
// so `[B, 64]` to `[B, 4, 16]` resolves within a generic function.
type MiddleFits<From, To> = [From, To] extends [[infer X, ...infer FromRest], [infer Y, ...infer ToRest]]
  ? Exactly<X> extends Exactly<Y>
    ? MiddleFits<FromRest, ToRest>
    : StartFits<From, To>
  : StartFits<From, To>;

type StartFits<From, To> = [From, To] extends [[...infer FromRest, infer X], [...infer ToRest, infer Y]]
  ? Exactly<X> extends Exactly<Y>
    ? StartFits<FromRest, ToRest>
    : Verdict<Factors<From>, Factors<To>>
  : Verdict<Factors<From>, Factors<To>>;

type Verdict<From, To> = To extends unknown[] ? (IsTarget<To> extends true ? Regroup<From, To> : 'invalid') : never;

type ReshapeChoices<From extends unknown[], To extends unknown[], FromChoice, ToChoice> = ToChoice extends unknown[]
  ? Verdict<FromChoice, ToChoice> extends infer Outcome
    ? Outcome extends 'invalid'
      ? ShapeMismatch<CannotReshape<From, To, typeof BAD_TARGET>>
      : Outcome extends false
        ? ShapeMismatch<CannotReshape<From, To, AdviceFor<ToChoice>>>
        : number extends To['length']
          ? WithInferred<To, number>
          : WithInferred<ToChoice, Outcome>
    : never
  : never;

type AdviceFor<To> = WithInferred<To, 0> extends To ? typeof UNEQUAL_SIZES : typeof CANNOT_INFER;

type IsTarget<To, Infers = false> = To extends [infer Length extends number, ...infer Rest]
  ? Length extends -1
    ? Infers extends true
      ? false
      : IsTarget<Rest, true>
    : IsNoLength<Length> extends true
      ? false
      : IsTarget<Rest, Infers>
  : true;

type WithInferred<To, Inferred> = { [Axis in keyof To]: InferredIfAsked<To[Axis], Inferred> };

type InferredIfAsked<Length, Inferred> = Length extends -1 ? Inferred : Length;

/**
 * The shape `to`, with its -1 worked out, if it holds as many elements as `shape`.
 *
 * @signature `reshapeShape<S, To>(shape: S, to: To): ReshapeShape<S, To>`
 * @param shape - A list of lengths.
 * @param to - The shape that is asked for, or its only length. One length may be -1.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if the sizes differ.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * reshapeShape([2, 3, 4], [-1, 6]); // type: [4, 6] => [4, 6]
 * reshapeShape([2, 3], [4, 2]); // compile error: cannot reshape [2, 3] to [4, 2]
 * ```
 */
export function reshapeShape<const S extends Shape, const To extends Shape | number>(
  this: RequireShape<ReshapeShape<S, To>>,
  shape: S,
  to: To,
): ResolvedShape<ReshapeShape<S, To>>;
export function reshapeShape(shape: Shape, given: Shape | number): Shape {
  checkShape(shape);
  const to = listOf(given);
  if (!isTarget(to)) fail('INVALID_SHAPE', cannotReshape(shape, to, BAD_TARGET));
  const advice = to.includes(-1) ? CANNOT_INFER : UNEQUAL_SIZES;
  return regroup(shape, to) ?? fail('SHAPE_MISMATCH', cannotReshape(shape, to, advice));
}

/** Twin of {@link IsTarget}. */
function isTarget(to: Shape): boolean {
  if (!Array.isArray(to)) return false;
  const inferredAxis = to.indexOf(-1);
  // `findIndex`, unlike `every`, visits holes.
  return to.findIndex((length, axis) => axis !== inferredAxis && !isLength(length)) < 0;
}
