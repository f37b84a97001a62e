import type { Exactly } from '../../compiler/identity.js';
import type { InBox } from '../../compiler/now.js';
import { checkShape, type FormatLength, type FormatShape, formatShape, type Shape } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import type { ReadyShape } from '../common/generic/ready.js';
import type { Agreed } from '../common/length-agreement.js';
import type { Normalized, OperandAt, RankCases, ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';
import { type BroadcastPair, tryBroadcast } from './broadcast-shape.js';

type CannotMultiply<
  A extends unknown[],
  B extends unknown[],
  Reason extends string,
> = `cannot multiply ${FormatShape<A>} by ${FormatShape<B>}; ${Reason}`;

function cannotMultiply(a: Shape, b: Shape, reason: string): string {
  return `cannot multiply ${formatShape(a)} by ${formatShape(b)}; ${reason}`;
}

type InnerLengths<X, Y> = `inner lengths ${FormatLength<X>} and ${FormatLength<Y>} must be equal`;
const innerLengths = (x: number, y: number): string => `inner lengths ${x} and ${y} must be equal`;

const NEEDS_AXIS = 'each needs an axis';
const BATCH_LENGTHS = 'batch lengths must be equal or 1';

/**
 * The shape of a matrix product. Twin of {@link matmulShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Projected = MatmulShape<[...number[], 3], [3, 4]>; // type: [...number[], 4]
 * ```
 */
// With `| {}` the quick rule gives way even while one of its lengths waits, and `Quick` is then its whole bound. In an array,
// a rank such as `[...Batch, N]` fails the first condition at once, where the bare type would wait.
export type MatmulShape<A extends ShapeOperand, B extends ShapeOperand> = (
  ((A | B)[] extends FewAxes[] ? InBox<QuickRule<[A, B]>> : never) extends [infer Quick extends Shape] | {}
    ? Shape extends Quick
      ? SlowRule<{}, A, B>
      : Quick
    : never
) extends infer Result extends Shape | ShapeMismatch
  ? Result
  : ReadyShape<SlowRule<{}, A, B>>;

type FewAxes = readonly [unknown, unknown, unknown?, unknown?, unknown?, unknown?];

// As a conditional type of its own, it is decided afresh for each instantiation.
type SlowRule<Key, A, B> = (
  HasGenericRank<Key, A | B> extends true ? PastBatchOrWait<Key, Multiplying, [A, B], []> : FullRule<A, B>
) extends infer Result
  ? Result
  : never;

interface Multiplying extends ShapeRule {
  name: 'Multiplying';
  countsFromEnd: true;
  exact: FinishedShape<FullMatmul<OperandAt<this['subject'], 0>, OperandAt<this['subject'], 1>>>;
}

// The quick rule covers matrices and batches whose inner lengths plainly fit. For anything else it gives no `Shape`.
// It matches mutable copies, which costs less than matching a `readonly` pattern; `any` lets a mismatch be spread too.
type QuickRule<Pair extends any[]> = QuickMatmul<[...Pair[0]], [...Pair[1]]>;

type FullRule<A, B> = FinishedShape<FullMatmul<Normalized<A>, Normalized<B>>>;

type QuickMatmul<A, B> = A extends [...infer BatchA, infer Rows, infer Inner]
  ? B extends [...infer BatchB, Inner, infer Columns]
    ? BatchB extends []
      ? [...BatchA, Rows, Columns]
      : Exactly<BatchA> extends Exactly<BatchB>
        ? [...(BatchA | BatchB), Rows, Columns]
        : OfUnequalBatches<BatchA, BatchB, [Rows, Columns]>
    : false
  : false;

// Most often the second batch is the first but for its outermost axis.
type OfUnequalBatches<BatchA, BatchB extends unknown[], Core extends unknown[]> = BatchA extends [
  infer Outermost,
  ...infer Others,
]
  ? Exactly<Others> extends Exactly<BatchB>
    ? [Outermost, ...(Others | BatchB), ...Core]
    : AfterBatch<BatchA, BatchB, Core>
  : AfterBatch<BatchA, BatchB, Core>;

type AfterBatch<BatchA, BatchB, Core extends unknown[]> =
  BroadcastPair<BatchA, BatchB> extends infer Batch extends unknown[] ? [...Batch, ...Core] : false;

type FullMatmul<A, B> = A extends unknown[]
  ? B extends unknown[]
    ? OrCannotMultiply<
        A extends []
          ? typeof NEEDS_AXIS
          : B extends []
            ? typeof NEEDS_AXIS
            : MatrixProduct<A, AsRight<RankCases<B, [0, 0], true>>>,
        A,
        B
      >
    : B
  : A;

// Below, a failure is a bare reason; here it gains the shapes.
type OrCannotMultiply<Result, A extends unknown[], B extends unknown[]> = Result extends string
  ? ShapeMismatch<CannotMultiply<A, B, Result>>
  : Result;

// An operand as `[batch, inner length, the outer length in a tuple]`. A vector has no outer length.
type AsLeft<A> = A extends [...infer Batch, infer Rows, infer Inner]
  ? [Batch, Inner, [Rows]]
  : A extends [infer Inner]
    ? [[], Inner, []]
    : never;

type AsRight<B> = B extends [...infer Batch, infer Inner, infer Columns] ? [Batch, Inner, [Columns]] : AsLeft<B>;

// With no batch on the right only the last axis of `A` matters, so an unknown rank needs no cases.
type MatrixProduct<A, Right> = Right extends [[], unknown, unknown]
  ? RankCases<A, [0], false> extends [...infer Outer, infer Inner]
    ? Contracted<[[], Inner, Outer], Right>
    : never
  : Contracted<AsLeft<RankCases<A, [0, 0], true>>, Right>;

type Contracted<Left, Right> = Left extends [infer BatchA, infer InnerA, infer Rows extends unknown[]]
  ? Right extends [infer BatchB, infer InnerB, infer Columns extends unknown[]]
    ? [Agreed<InnerA, InnerB>] extends [never]
      ? InnerLengths<InnerA, InnerB>
      : AfterBatch<BatchA, BatchB, [...Rows, ...Columns]> extends infer Result extends unknown[]
        ? Result
        : typeof BATCH_LENGTHS
    : never
  : never;

/**
 * The shape of a matrix product, by NumPy's rule: a vector is a row on the left and a column on the right, and the axes
 * before the last two are broadcast.
 *
 * @signature `matmulShape<A, B>(a: A, b: B): MatmulShape<A, B>`
 * @param a - The shape of the left factor.
 * @param b - The shape of the right factor.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if the inner or the batch lengths do not fit.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * matmulShape([8, 2, 3], [3, 4]); // type: [8, 2, 4] => [8, 2, 4]
 * matmulShape([3], [3]); // type: [] => []
 * matmulShape([2, 3], [4, 5]); // compile error: inner lengths 3 and 4 must be equal
 * ```
 */
export function matmulShape<const A extends Shape, const B extends Shape>(
  this: RequireShape<MatmulShape<A, B>>,
  a: A,
  b: B,
): ResolvedShape<MatmulShape<A, B>>;
export function matmulShape(a: Shape, b: Shape): Shape {
  checkShape(a);
  checkShape(b);
  const reject = (reason: string): never => fail('SHAPE_MISMATCH', cannotMultiply(a, b, reason));
  if (a.length === 0 || b.length === 0) reject(NEEDS_AXIS);
  const innerA = a.at(-1)!;
  const innerB = b.length === 1 ? b[0]! : b.at(-2)!;
  if (innerA !== innerB) reject(innerLengths(innerA, innerB));
  const batch = tryBroadcast(a.slice(0, -2), b.slice(0, -2)) ?? reject(BATCH_LENGTHS);
  const rows = a.length === 1 ? [] : [a.at(-2)!];
  const columns = b.length === 1 ? [] : [b.at(-1)!];
  return [...batch, ...rows, ...columns];
}
