import type { IsAssignableNow } from '../../compiler/now.js';
import type { ShapeMismatch } from '../../errors.js';
import type { ReduceAlong } from '../../forms/reduce-along.js';
import type { OrEmptyRecords } from '../../forms/written-records.js';
import type { NoSurplus } from '../../inference/call-parameters.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { KeptParameters } from '../arity.js';
import type { ForCaller } from '../blame.js';
import type { LoopParameters } from '../loop-call.js';
import type { KeepingItems } from './kept-items.js';
import type { Ruled } from './rule.js';

/** The rules of a reduction that takes no axis. */
export type WithoutAxis = { axis: false } | { arity: 0 | 1 };

/** The argument at `Index`; `undefined` where there is none, or may be none. */
export type ArgumentAt<Args, Index> = Args extends unknown
  ? Index extends keyof Args
    ? Args[Index]
    : undefined
  : never;

/** The parameters of a reduction, for a call with the arguments `Args`. */
export type ReductionParameters<Args extends unknown[], Element, Rules> = OrSurplus<
  Rules extends WithoutAxis
    ? [values: Values<Args, Element, Rules>]
    : WithAxis<
        Args,
        Values<Args, Element, Rules>,
        AxisParameter<OrEmptyRecords<Args, ArgumentAt<Args, '0'>, Element>, ArgumentAt<Args, '1'>, Element, Rules>,
        KeepParameter<Rules>
      >,
  Args,
  Rules
>;

type OrSurplus<List extends unknown[], Args, Rules> = Rules extends { arity: number }
  ? KeptParameters<List, Rules>
  : [...List, ...NoSurplus<List, 1 | 2, Args>];

// After a first argument that is right, the editor lists the two ways to go on. An error reads best against one list.
type WithAxis<Args, ValuesType, AxisType, Later extends unknown[]> = Args extends [unknown, unknown, ...unknown[]]
  ? [values: ValuesType, axis: AxisType, ...Later]
  : IsAssignableNow<Args, Args, [ValuesType]> extends true
    ? [values: ValuesType] | [values: ValuesType, axis: number, ...Later]
    : [values: ValuesType, axis?: AxisType, ...Later];

type Values<Args extends unknown[], Element, Rules> =
  LoopParameters<
    (values: Element) => 0,
    Args extends [infer First, ...unknown[]] ? [First] : unknown[],
    KeepingItems<Rules, Element> & (Rules extends { ranks: infer Ranks } ? Ruled<{ ranks: Ranks }> : unknown),
    'arrays'
  > extends [infer Parameter, ...unknown[]]
    ? Parameter
    : never;

// As the branch of a conditional type, it is not shown under this name.
type AxisParameter<T, Axis, Element, Rules> = Rules extends unknown
  ? (number | (Axis & undefined)) & RequireShape<AxisFault<T, Axis, Element, Rules>>
  : never;

type AxisFault<T, Axis, Element, Rules> = Axis extends undefined
  ? []
  : IsRefusedAsNegative<Axis, Rules> extends true
    ? ShapeMismatch<`axis ${Axis & number} is negative; this function counts from 0 only`>
    : Axis extends number
      ? WithinRules<ForCaller<ReduceAlong<T, Axis, 0, KeepingItems<Rules, Element>>>, Rules>
      : [];

/** A mismatch, without any advice to use a negative axis where the rules refuse one. */
type WithinRules<Mismatch, Rules> = Rules extends { negativeAxes: false }
  ? Mismatch extends ShapeMismatch<`${infer Fault}, or back from -1`>
    ? ShapeMismatch<Fault>
    : Mismatch
  : Mismatch;

/** Whether the rules refuse this axis for counting from the end. */
export type IsRefusedAsNegative<Axis, Rules> = [Rules, Axis] extends [{ negativeAxes: false }, number]
  ? `${Axis & number}` extends `-${string}`
    ? true
    : false
  : false;

type KeepParameter<Rules> = Rules extends { keepDims: true }
  ? [keepDims?: boolean | undefined]
  : Rules extends { keepDims: infer Key extends string }
    ? [options?: { [Name in Key]?: boolean | undefined } | undefined]
    : [];
