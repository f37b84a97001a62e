// Operations on a generic rank, `[...Batch, T, D]`, that do not depend on the batch axes.
//
// 1. The ordinary rule runs twice: with no axis in the place of `Batch`, and with one, which is a symbol.
// 2. If the results differ by just that symbol, the rule has just carried it along.
// 3. A rule that counts from the end does the same with any number of axes, so `Batch` takes the symbol's place.
import type { IsUnion } from 'type-fest';
import type { Sym } from '../../../arithmetic/sym.js';
import type { IsAssignableNow, IsConditionalNow, IsDeferredNow, IsSameNow, IsUnionNow } from '../../../compiler/now.js';
import type { Computation, Run } from '../../../compiler/staged.js';
import type { Shape } from '../../../core.js';
import type { SplitLastNow } from './generic-rank.js';
import type { OnLengths } from './on-lengths.js';
import type { Ready } from './ready.js';

/** A computation on a list of operands, some of them shapes, that may go ahead on a generic rank. */
export interface ShapeRule extends Computation {
  /**
   * Whether, for its `detail`, it finds its axes from the end of each shape that has batch axes. The `subject` is without
   * them, and the `payload` says of each operand whether it has any.
   */
  countsFromEnd: boolean;
  /** Whether the rank of its result may not depend on that of the batch. */
  mayDropBatch: unknown;
}

/** Whether an axis, or each in a list, is one literal that counts from the end. Another member of a union might lie in the batch. */
export type AreFromEnd<Axes> =
  true extends IsUnion<Axes>
    ? false
    : Axes extends readonly [infer First, ...infer Rest]
      ? AreFromEnd<First> | AreFromEnd<Rest>
      : Axes extends readonly []
        ? true
        : Axes extends number
          ? `${Axes}` extends `-${string}`
            ? true
            : false
          : false;

/** Whether one of the `Shapes`, a union, has a rank that waits for a type parameter. */
// The compiler answers it once for each rank.
export type HasGenericRank<Key, Shapes> = IsDeferredNow<Key, Shapes['length' & keyof Shapes]>;

/** {@link AreFromEnd}, for the axes of one operand. They may be any if it has no batch axes. */
export type AreFromEndAt<HaveBatch, Index extends number, Axes> =
  HaveBatch extends Record<Index, false> ? true : AreFromEnd<Axes>;

/** The result of a rule, {@link Ready} if its rank is generic; `false` if it depends on the batch axes, or there are none. */
export type PastBatchNow<Key, Rule, Operands, Detail> =
  IsDeferredNow<Key, Operands> extends true
    ? false
    : BatchAmong<Key, Operands> extends [infer Batch extends Shape]
      ? Compared<
          Key,
          Rule,
          Detail,
          Batch,
          EachOperand<Key, Operands, Batch, []>,
          EachOperand<Key, Operands, Batch, [BatchAxis]>
        >
      : false;

/** The result of a rule on a generic rank if it can be had now, and else one that waits. */
export type PastBatchOrWait<Key, Rule, Operands, Detail> =
  PastBatchNow<Key, Rule, Operands, Detail> extends infer Result
    ? [Result] extends [false]
      ? Run<Rule, 'exact', Operands, {}, Detail>
      : Result
    : never;

/** A name that `sym` cannot give. */
type BatchAxis = Sym<'...'>;

/** `[the batch axes, the lengths after them]` of a shape of generic rank; `false` for any other operand. */
// A result that waits may yet be a mismatch, and is left alone.
type PartsOfRank<Key, Operand> =
  IsDeferredNow<Key, Operand> extends true
    ? IsConditionalNow<Key, Operand> extends true
      ? false
      : IsAssignableNow<Key, Operand, Shape> extends true
        ? Peeled<Key, Operand, []>
        : false
    : false;

type Peeled<Key, S, Known extends unknown[]> =
  SplitLastNow<Key, S> extends [infer Initial, infer Last] ? Peeled<Key, Initial, [Last, ...Known]> : [S, Known];

type BatchAmong<Key, Operands> = Operands extends readonly [infer First, ...infer Rest]
  ? PartsOfRank<Key, First> extends [infer Batch, unknown]
    ? [Batch]
    : BatchAmong<Key, Rest>
  : false;

/** The operands, with `Axes` in the place of `Batch`; `false` if one has other batch axes. */
type EachOperand<
  Key,
  Operands,
  Batch extends Shape,
  Axes extends Shape,
  Done extends unknown[] = [],
> = Operands extends readonly [infer First, ...infer Rest]
  ? WithAxesFor<Key, First, Batch, Axes> extends [infer Operand]
    ? EachOperand<Key, Rest, Batch, Axes, [...Done, Operand]>
    : false
  : Operands extends readonly []
    ? Done
    : false;

type WithAxesFor<Key, Operand, Batch extends Shape, Axes extends Shape> =
  PartsOfRank<Key, Operand> extends [infer Own extends Shape, infer Known extends unknown[]]
    ? IsSameNow<Key, [...Own], [...Batch]> extends true
      ? [[...Axes, ...Known]]
      : false
    : IsChoiceOfShapes<Key, Operand> extends true
      ? false
      : [Operand];

// A member that fails for both trial batches, and so drops out, might still fit another.
type IsChoiceOfShapes<Key, Operand> = IsAssignableNow<Key, Operand, Shape> extends true ? IsUnionNow<Operand> : false;

type Compared<Key, Rule, Detail, Batch extends Shape, WithNone, WithOne> = [WithNone] extends [false]
  ? false
  : IsKnownTrue<Key, Run<Rule, 'countsFromEnd', WithNone, {}, Detail, WhichAreLonger<WithOne, WithNone>>> extends true
    ? Carried<
        Key,
        Rule,
        Batch,
        ShapesNow<Key, OnLengths<Key, Rule, WithNone, Detail>>,
        ShapesNow<Key, OnLengths<Key, Rule, WithOne, Detail>>
      >
    : false;

type WhichAreLonger<Operands, Than> = {
  [Index in keyof Operands]: RankIn<Operands[Index]> extends RankIn<Than[Index & keyof Than]> ? false : true;
};

type RankIn<Operand> = Operand['length' & keyof Operand];

type IsKnownTrue<Key, Answer> =
  IsDeferredNow<Key, Answer> extends true ? false : [Answer] extends [true] ? true : false;

/** In a box, a result that is a shape or a list of them, and does not wait; else `false`. */
type ShapesNow<Key, Result> =
  IsDeferredNow<Key, Result> extends true
    ? false
    : IsAssignableNow<Key, Result, Shape | readonly Shape[]> extends true
      ? [Result]
      : false;

type Carried<Key, Rule, Batch extends Shape, BoxedNone, BoxedOne> = [BoxedNone, BoxedOne] extends [
  [infer None],
  [infer One],
]
  ? IsSameNow<Key, None, Spliced<Key, One, []>> extends true
    ? true extends (Rule extends { mayDropBatch: true } ? false : LacksBatchAxis<Key, One>)
      ? false
      : ReadyEach<Key, One, Batch>
    : false
  : false;

// Broadcast with a `number`, or multiplied by 0, the symbol is lost though the axes are not.
type LacksBatchAxis<Key, Result> = Result extends unknown ? IsSameNow<Key, Result, Spliced<Key, Result, []>> : never;

type ReadyEach<Key, Result, Batch extends Shape> = Result extends unknown
  ? AsReady<Key, Spliced<Key, Result, Batch>>
  : never;

type AsReady<Key, Result> = IsDeferredNow<Key, Result> extends true ? Ready<Result> : Result;

/** A shape or a list of them, with `Axes` in the place of the symbol. */
type Spliced<Key, Result, Axes extends Shape, Done extends unknown[] = []> = Result extends [infer First, ...infer Rest]
  ? IsSameNow<Key, First, BatchAxis> extends true
    ? Spliced<Key, Rest, Axes, [...Done, ...Axes]>
    : IsAssignableNow<Key, First, number> extends true
      ? Spliced<Key, Rest, Axes, [...Done, First]>
      : SplicedIn<Key, Rest, Axes, Done, Spliced<Key, First, Axes>>
  : Result extends (infer Part extends Shape)[]
    ? Result extends []
      ? Done
      : SplicedList<Done, Spliced<Key, Part, Axes>>
    : Result extends unknown[]
      ? [...Done, ...Result]
      : never;

// These two are given the inner shape as an argument, since the compiler would fill in their brackets too late.
type SplicedIn<Key, Rest, Axes extends Shape, Done extends unknown[], Part> = Spliced<Key, Rest, Axes, [...Done, Part]>;
type SplicedList<Done extends unknown[], Part> = [...Done, ...Part[]];
