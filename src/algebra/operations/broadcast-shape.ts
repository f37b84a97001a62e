import type { Exactly } from '../../compiler/identity.js';
import type { IsDeferredNow, IsSameNow } from '../../compiler/now.js';
import { type FormatShape, formatShape, type Shape } from '../../core.js';
import { checkChoice, fail, type ShapeMismatch } from '../../errors.js';
import type { OrUnset } from '../../inference/optional.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { ShapeRule } from '../common/generic/batch-axes.js';
import type { StretchesNow } from '../common/generic/generic-rank.js';
import type { Ready, ReadyShape } from '../common/generic/ready.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import type { Stretched } from '../common/length-agreement.js';
import {
  checkShapes,
  type Copies,
  type IsOneRank,
  type Normalized,
  type Reversed,
  type ShapeOperand,
} from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape, OrMismatch } from '../common/result.js';

/**
 * Which ends of shapes of different rank line up: `'trailing'` is NumPy's rule and `'leading'` is Julia's.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * const align: Align = 'leading';
 * broadcastShape([[2, 3], [2]], align); // => [2, 3]
 * ```
 */
export type Align = 'trailing' | 'leading';

/** The message for two shapes that do not broadcast. */
type CannotBroadcast<
  A extends readonly unknown[],
  B extends readonly unknown[],
> = `cannot broadcast ${FormatShape<A>} with ${FormatShape<B>}; aligned lengths must be equal or 1`;

/** Twin of {@link CannotBroadcast}. */
export function cannotBroadcast(a: Shape, b: Shape): string {
  return `cannot broadcast ${formatShape(a)} with ${formatShape(b)}; aligned lengths must be equal or 1`;
}

/**
 * The shape that all of `Shapes` stretch to. Twin of {@link broadcastShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Grid = BroadcastShape<[[number, 1], [3]]>; // type: [number, 3]
 * type Columns = BroadcastShape<[[2, 3], [2]], 'leading'>; // type: [2, 3]
 * ```
 */
// With `| {}` the quick rule gives way even while one of its axes waits, and `Quick` is then its whole bound.
export type BroadcastShape<Shapes extends readonly ShapeOperand[], Alignment extends Align | undefined = 'trailing'> = (
  (
    Shapes extends readonly [any, any]
      ? QuickPair<Shapes, PaddingNow<Shapes[0]['length'], Shapes[1]['length'], Alignment>>
      : false
  ) extends (infer Quick extends EachALength | Ready) | {}
    ? EachALength extends Quick
      ? Symbolic<Broadcasting, Shapes, Alignment> extends infer Slow
        ? Slow extends Ready<unknown>
          ? Slow
          : FinishedShape<Slow>
        : never
      : Quick
    : never
) extends infer Result extends Shape | ShapeMismatch
  ? Result
  : ReadyShape<OrSymbolic<OfGenericRank<Shapes, Alignment>, Shapes, Alignment>>;

type OrSymbolic<Quick, Shapes, Alignment> =
  Quick extends Ready<unknown> ? Quick : Symbolic<Broadcasting, Shapes, Alignment>;

interface Broadcasting extends ShapeRule {
  name: 'Broadcasting';
  countsFromEnd: 'leading' extends this['detail'] ? false : true;
  exact: FinishedShape<BroadcastEach<Normalized<this['subject'], Shape>, OrUnset<this['detail']>>>;
}

type PaddingNow<RankA, RankB, Alignment> =
  IsDeferredNow<Alignment, RankA | RankB> extends true ? { genericRank: Alignment } : Padding<RankA, RankB, Alignment>;

type OfGenericRank<Shapes, Alignment> = Shapes extends readonly [infer A, infer B] ? LongerNow<A, B, Alignment> : false;

type LongerNow<A, B, Alignment> =
  IsSameNow<Alignment, A, B> extends true
    ? Ready<A>
    : Alignment extends 'trailing'
      ? StretchesNow<Alignment, B, A> extends true
        ? Ready<A>
        : StretchesNow<Alignment, A, B> extends true
          ? Ready<B>
          : false
      : false;

/** {@link BroadcastShape} of two shapes. */
// The first condition spares the compiler from starting on the rules while `A` is generic.
export type BroadcastPair<A, B, Alignment = 'trailing'> = [A] extends [unknown]
  ? QuickPair<[A, B], Padding<A['length' & keyof A], B['length' & keyof B], Alignment>> extends infer Quick extends
      EachALength
    ? Quick
    : FinishedShape<FullBroadcast<Normalized<A>, Normalized<B>, Alignment>>
  : never;

type BroadcastEach<Shapes, Alignment, SoFar = []> = Alignment extends unknown
  ? Shapes extends [infer First, ...infer Rest]
    ? BroadcastEach<Rest, Alignment, BroadcastPair<SoFar, First, Alignment>>
    : Shapes extends []
      ? SoFar
      : Shapes extends [...infer Initial, infer Last]
        ? BroadcastEach<Initial, Alignment, BroadcastPair<SoFar, Last, Alignment>>
        : BroadcastPair<SoFar, number[], Alignment>
  : never;

// Unlike `Shape`, it is checked axis by axis, so that a length of type `any` cannot hide another's failure.
type EachALength = [] | [number, ...number[]];

// The quick rule covers known ranks whose lengths are identical or 1. For anything else it gives `false`, whole or
// on an axis, and the full rule takes over. `Padding` checks the operands; a tighter bound would cost every call.
type QuickPair<Pair extends readonly any[], Pad> = Pad extends 1[]
  ? QuickAxes<Pair[0], [...Pad, ...Pair[1]]>
  : Pad extends { first: 1[] }
    ? QuickAxes<Pair[1], [...Pad['first'], ...Pair[0]]>
    : Pad extends { genericRank: infer Alignment }
      ? OfGenericRank<Pair, Alignment>
      : false;

type QuickAxes<Long, Padded extends Record<keyof any, any>> = Padded extends unknown
  ? { -readonly [Axis in keyof Long]: QuickLength<Long[Axis], Padded[Axis]> }
  : never;

// One test for both cases, so that it resolves on a generic length too. The `keyof` tells `any` from other lengths.
// The last `false` is never taken: it keeps an axis that still waits from passing for a length.
type QuickLength<X, Y> =
  Exactly<Y, keyof Y> extends Exactly<X, keyof X> | Exactly<1, keyof 1>
    ? X
    : X extends 1
      ? [Y] extends [unknown]
        ? Y
        : false
      : false;

// The ones that the second shape lacks, or under `first` those that the first lacks. It depends on the ranks alone, so
// the compiler works it out once for each pair of them.
type Padding<RankA, RankB, Alignment> = [Alignment, IsOneRank<RankA>, IsOneRank<RankB>] extends ['trailing', true, true]
  ? Copies<RankB, 1> extends infer Shorter extends unknown[]
    ? Copies<RankA, 1> extends [...Shorter, ...infer Lacking]
      ? Lacking
      : { first: Padding<RankB, RankA, Alignment> }
    : never
  : false;

type FullBroadcast<A, B, Alignment> = A extends unknown[]
  ? B extends unknown[]
    ? OrMismatch<
        Alignment extends 'leading' ? Reversed<FromTheEnd<Reversed<A>, Reversed<B>>> : FromTheEnd<A, B>,
        CannotBroadcast<A, B>
      >
    : B
  : A;

// Where a rank is unknown, the next axis reads as `number`, which covers its absence too: that acts as length 1.
type FromTheEnd<A, B, Done extends unknown[] = []> = A extends []
  ? Followed<B, Done>
  : B extends []
    ? Followed<A, Done>
    : A extends [...infer InitialA, infer X]
      ? B extends [...infer InitialB, infer Y]
        ? FromTheEnd<InitialA, InitialB, [...Stretched<X, Y>, ...Done]>
        : FromTheEnd<InitialA, number[], [...Stretched<X, number>, ...Done]>
      : B extends [...unknown[], unknown]
        ? FromTheEnd<B, A, Done>
        : [...number[], ...Done];

type Followed<S, End extends unknown[]> = S extends unknown[] ? [...S, ...End] : never;

/**
 * The shape that all of `shapes` stretch to. They are combined from the left, so an error shows the result so far and
 * the shape that does not fit it.
 *
 * @signature `broadcastShape<Shapes, Alignment>(shapes: Shapes, align?: Alignment): BroadcastShape<Shapes, Alignment>`
 * @param shapes - A list of shapes.
 * @param align - `'trailing'`, the default, lines up the last axes, and `'leading'` the first.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if two aligned lengths differ and neither is 1.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * broadcastShape([[8, 1, 3], [4, 1]]); // type: [8, 4, 3] => [8, 4, 3]
 * broadcastShape([[3], [2]]); // compile error: cannot broadcast [3] with [2]
 * ```
 */
export function broadcastShape<const Shapes extends readonly Shape[], Alignment extends Align | undefined = 'trailing'>(
  this: RequireShape<BroadcastShape<Shapes, Alignment>>,
  ...args: [shapes: Shapes] | [shapes: Shapes, align: Alignment]
): ResolvedShape<BroadcastShape<Shapes, Alignment>>;
export function broadcastShape(shapes: readonly Shape[], align: Align = 'trailing'): Shape {
  checkShapes(shapes);
  checkAlign(align);
  return broadcastAll(shapes, align);
}

/** Throws unless `align` is missing or an {@link Align}. */
export function checkAlign(align: unknown): void {
  checkChoice('align', align, 'trailing', 'leading');
}

/** {@link broadcastShape} for shapes that are known to be valid. */
export function broadcastAll(shapes: readonly Shape[], align?: Align): number[] {
  let result: number[] = [];
  for (const shape of shapes) {
    result = tryBroadcast(result, shape, align) ?? fail('SHAPE_MISMATCH', cannotBroadcast(result, shape));
  }
  return result;
}

/** The new shape that two valid shapes stretch to, or `undefined` if there is none. */
export function tryBroadcast(a: Shape, b: Shape, align?: Align): number[] | undefined {
  if (a.length < b.length) return tryBroadcast(b, a, align);
  const result = [...a];
  let axis = align === 'leading' ? 0 : a.length - b.length;
  for (const length of b) {
    if (result[axis] === 1) result[axis] = length;
    else if (length !== 1 && length !== result[axis]) return undefined;
    axis++;
  }
  return result;
}
