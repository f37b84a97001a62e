import { type FormatLength, type FormatShape, formatShape, isLength, type Shape } from '../../core.js';
import { fail, rejectArgument, type ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import { MAX_DEPTH, type TupleLength } from '../../limits.js';
import { type PickAxes, type ReplacePicked, resolveAxes, type SplitAt } from '../common/axes.js';
import type { AreFromEndAt, ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { Agreed } from '../common/length-agreement.js';
import {
  checkShapes,
  type ListOf,
  listOf,
  type Normalized,
  type OperandAt,
  type ShapeOperand,
} from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';

type CannotContract<
  A extends unknown[],
  B extends unknown[],
  Reason extends string,
> = `cannot contract ${FormatShape<A>} with ${FormatShape<B>}; ${Reason}`;
const cannotContract = (a: Shape, b: Shape, reason: string): string =>
  `cannot contract ${formatShape(a)} with ${formatShape(b)}; ${reason}`;

type PairedLengths<X, Y> = `paired lengths ${FormatLength<X>} and ${FormatLength<Y>} must be equal`;
const pairedLengths = (x: number, y: number): string => `paired lengths ${x} and ${y} must be equal`;

const UNPAIRED_AXES = 'name as many axes of the one as of the other';

/**
 * The shape of a sum of products over paired axes. Twin of {@link tensordotShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Mixed = TensordotShape<[number, 4, 8], [4, 8, 32]>; // type: [number, 32]
 * ```
 */
export type TensordotShape<
  A extends ShapeOperand,
  B extends ShapeOperand,
  Axes extends number | readonly [number | readonly number[], number | readonly number[]] | undefined = 2,
> = Symbolic<Contracting, [A, B], Axes> extends infer Result ? FinishedShape<Result> : never;

interface Contracting extends ShapeRule {
  name: 'Contracting';
  countsFromEnd:
    | AreFromEndAt<this['payload'], 0, AxisLists<this['detail']>[0]>
    | AreFromEndAt<this['payload'], 1, AxisLists<this['detail']>[1]>;
  exact: ContractedMembers<OperandAt<this['subject'], 0>, OperandAt<this['subject'], 1>, AxisLists<this['detail']>>;
}

/** The axes as two lists. A count pairs the last axes of the first shape with the first of the second. */
type AxisLists<Axes> = Axes extends undefined
  ? CountedAxes<2>
  : Axes extends number
    ? Axes extends TupleLength
      ? CountedAxes<Axes>
      : [number[], number[]]
    : Axes extends readonly [infer OfA, infer OfB]
      ? [ListOf<Normalized<OfA>>, ListOf<Normalized<OfB>>]
      : [number[], number[]];

type CountedAxes<Count, OfA extends number[] = [], OfB extends number[] = []> = OfB['length'] extends Count
  ? [OfA, OfB]
  : `-${[...OfB, 0]['length'] & number}` extends `${infer Back extends number}`
    ? CountedAxes<Count, [Back, ...OfA], [...OfB, OfB['length']]>
    : never;

type ContractedMembers<A, B, Lists> = A extends unknown[]
  ? B extends unknown[]
    ? Lists extends [infer OfA extends unknown[], infer OfB extends unknown[]]
      ? number extends OfA['length'] | OfB['length']
        ? number[]
        : OfA['length'] extends OfB['length']
          ? Uncontracted<
              ReplacePicked<PickAxes<A, OfA>, []>,
              ReplacePicked<PickAxes<B, OfB>, []>,
              PairingFault<A, B, OfA, OfB>
            >
          : ShapeMismatch<CannotContract<A, B, typeof UNPAIRED_AXES>>
      : never
    : B
  : A;

type Uncontracted<RestA, RestB, Fault> = RestA extends unknown[]
  ? RestB extends unknown[]
    ? [Fault] extends [never]
      ? [...RestA, ...RestB]
      : Fault
    : RestB
  : RestA;

type PairingFault<A extends unknown[], B extends unknown[], OfA, OfB> = [OfA, OfB] extends [
  [infer AxisA, ...infer RestA],
  [infer AxisB, ...infer RestB],
]
  ? [SplitAt<A, AxisA>, SplitAt<B, AxisB>] extends [[unknown, infer X, unknown], [unknown, infer Y, unknown]]
    ? [Agreed<X, Y>] extends [never]
      ? ShapeMismatch<CannotContract<A, B, PairedLengths<X, Y>>>
      : PairingFault<A, B, RestA, RestB>
    : never
  : never;

/**
 * The shape of NumPy's `tensordot`. `axes` is an axis or a list of them for `a`, and as many for `b`; or a count, which pairs the
 * last axes of `a` with the first of `b`.
 *
 * @signature `tensordotShape<A, B, Axes>(a: A, b: B, axes?: Axes): TensordotShape<A, B, Axes>`
 * @param a - The first shape.
 * @param b - The second shape.
 * @param axes - The axes of each shape to pair, or a count; by default 2.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if paired lengths differ.
 * @throws `INVALID_AXIS` if an axis is out of range or repeated.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * tensordotShape([2, 3, 4], [3, 4, 5]); // type: [2, 5] => [2, 5]
 * tensordotShape([2, 3], [5, 2], [0, 1]); // type: [3, 5] => [3, 5]
 * ```
 */
export function tensordotShape<
  const A extends Shape,
  const B extends Shape,
  const Axes extends number | readonly [number | readonly number[], number | readonly number[]] | undefined = 2,
>(
  this: RequireShape<TensordotShape<A, B, Axes>>,
  ...args: [a: A, b: B] | [a: A, b: B, axes: Axes]
): ResolvedShape<TensordotShape<A, B, Axes>>;
export function tensordotShape(a: Shape, b: Shape, axes: number | readonly (number | Shape)[] = 2): Shape {
  checkShapes([a, b]);
  const [ofA, ofB] = axisLists(axes);
  if (ofA.length !== ofB.length) fail('INVALID_AXIS', cannotContract(a, b, UNPAIRED_AXES));
  const [inA, inB] = [resolveAxes(a, ofA), resolveAxes(b, ofB)];
  inA.forEach((position, pair) => {
    const [x, y] = [a[position]!, b[inB[pair]!]!];
    if (x !== y) fail('SHAPE_MISMATCH', cannotContract(a, b, pairedLengths(x, y)));
  });
  return [...a.filter((_, axis) => !inA.includes(axis)), ...b.filter((_, axis) => !inB.includes(axis))];
}

/** Twin of {@link AxisLists}. */
function axisLists(axes: number | readonly (number | Shape)[]): [Shape, Shape] {
  const lists = Array.isArray(axes) ? axes.map(listOf) : [];
  if (lists.length === 2 && lists.every(Array.isArray)) return [lists[0]!, lists[1]!];
  if (!isLength(axes) || axes > MAX_DEPTH)
    rejectArgument('axes', axes, `a count up to ${MAX_DEPTH}, two axes, or two lists of axes`);
  const first = [...Array(axes).keys()];
  return [first.map((axis) => axis - axes), first];
}
