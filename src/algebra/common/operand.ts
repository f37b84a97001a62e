import { checkShape, type Shape } from '../../core.js';
import { rejectArgument, type ShapeMismatch } from '../../errors.js';

/**
 * What a shape type takes: a shape, or the mismatch of an earlier step, which it passes on.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Doubled<S extends ShapeOperand> = BroadcastShape<[S, [2]]>;
 * type Pair = Doubled<[1]>; // type: [2]
 * ```
 */
export type ShapeOperand = readonly (number | undefined)[] | ShapeMismatch;

/**
 * A list in the one form that the algorithms read: mutable, and with optional elements spelled out as a union. `any`
 * is a list of `Element` of unknown length. What is no list (a mismatch, `undefined`) is left as it is.
 */
export type Normalized<List, Element = number> = unknown extends List
  ? Element[]
  : List extends ShapeMismatch
    ? ShapeMismatch<List['shapeMismatch']>
    : List extends readonly unknown[]
      ? SpellOut<[...List]>
      : List;

type SpellOut<List, Done extends unknown[] = []> = List extends [infer First, ...infer Rest]
  ? SpellOut<Rest, [...Done, First]>
  : '0' extends keyof List
    ? List extends [(infer First)?, ...infer Rest]
      ? Done | SpellOut<Rest, [...Done, First]>
      : never
    : List extends unknown[]
      ? [...Done, ...List]
      : never;

/** The axes in reverse order, unknown ones included. Unlike type-fest's, it resolves when the lengths are generic. */
export type Reversed<S, Start extends unknown[] = [], End extends unknown[] = []> = S extends [
  infer First,
  ...infer Rest,
]
  ? Reversed<Rest, Start, [First, ...End]>
  : S extends [...infer Initial, infer Last]
    ? Reversed<Initial, [...Start, Last], End>
    : S extends unknown[]
      ? [...Start, ...S, ...End]
      : never;

/** A tuple of `Count` copies of `Element`; for a union of counts, of the lowest. */
// type-fest's `TupleOf` gives one tuple for each count of a union, and `IsOneRank` relies on getting only the lowest.
export type Copies<Count, Element, Done extends unknown[] = []> = Done['length'] extends Count
  ? Done
  : Copies<Count, Element, [...Done, Element]>;

/** Whether `Rank` is a single literal. */
export type IsOneRank<Rank> = [Rank] extends [never]
  ? false
  : number extends Rank
    ? false
    : Copies<Rank, 1> extends { length: infer Lowest }
      ? [Rank] extends [Lowest]
        ? true
        : false
      : never;

/**
 * A normalized shape as a union of cases, each of which has a known rank or shows as many last axes as `Wanted` has.
 * Cases with fewer axes than that are left out of an unknown rank unless `MayBeShort` admits `true`.
 */
export type RankCases<S, Wanted, MayBeShort, Shown extends unknown[] = []> = S extends unknown[]
  ? [number, Wanted] extends [S['length'], [unknown, ...infer Fewer]]
    ? S extends [...infer Initial, infer Last]
      ? RankCases<Initial, Fewer, MayBeShort, [Last, ...Shown]>
      : | RankCases<number[], Fewer, MayBeShort, [number, ...Shown]>
        | ([[], true] extends [S, MayBeShort] ? Shown : never)
    : [...S, ...Shown]
  : S;

/** A list, or a lone number as a list of one. Twin of {@link listOf}. */
export type ListOf<Given> = Given extends number ? [Given] : Given;

/** A list, or a lone number as a list of one. Anything else is left for the caller's checks. */
export function listOf(given: number | readonly number[]): readonly number[] {
  return typeof given === 'number' ? [given] : given;
}

/** Throws unless `shapes` is an array of shapes. */
export function checkShapes(shapes: readonly Shape[]): void {
  if (!Array.isArray(shapes)) rejectArgument('shapes', shapes, 'an array');
  for (const shape of shapes) checkShape(shape);
}

/** The operand at `Index` among the subject of a computation, {@link Normalized}. */
export type OperandAt<Subject, Index extends number> = Subject extends unknown[] ? Normalized<Subject[Index]> : never;
