import { type AxisNumbers, resolveAxes } from '../algebra/common/axes.js';
import type { ShapeOperand } from '../algebra/common/operand.js';
import type { FinishedShape } from '../algebra/common/result.js';
import { type ReduceShape, reduceShape } from '../algebra/operations/reduce-shape.js';
import type { Answer } from '../compiler/staged.js';
import type { Shape } from '../core.js';
import { checkFlag, checkFunction, fail, type ShapeMismatch } from '../errors.js';
import type { Inline } from '../inference/hint.js';
import type { Option } from '../inference/optional.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { MaxTypeDepth } from '../limits.js';
import type { ElementOf } from '../shape/element-of.js';
import {
  type Ambiguous,
  AMBIGUOUS,
  type EmptyShapes,
  type EndsIn,
  hidesAxes,
  type Hiding,
} from '../shape/empty-shapes.js';
import type { FormStage, OnForm } from '../shape/generic/by-form.js';
import { gridLayout, seenShape } from '../shape/read/layout.js';
import { checkResultSize } from '../shape/read/result-size.js';
import { tabulate } from '../shape/read/row.js';
import type { DeclaredShape, Observed } from '../shape/shape-of.js';
import { checkItemOptions, type ItemOptions, type NoOptions } from '../traits/item-options.js';
import type { Open } from '../traits/open.js';
import type { NestedArray, ShapedOrMismatch } from '../traits/shaped.js';
import { isWrapper, type Wrapper } from '../traits/wrappers.js';
import { itemsOf, nest, readGrid, stepsOf } from './flat.js';
import type { Widest } from './widest.js';

/**
 * The options of {@link reduceAlong}.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * const options = { keepDims: true } satisfies ReduceOptions;
 * reduceAlong([[1, 2]], 1, (line) => line.length, options); // => [[2]]
 * ```
 */
export interface ReduceOptions extends ItemOptions {
  /** Keeps the axis, with length 1. */
  readonly keepDims?: boolean | undefined;
}

/**
 * A `T` without one axis or several, with `Result` for its elements; a `ShapeMismatch` if it has no such axis, or must be ragged.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Columns = ReduceAlong<[string, string][], 0, number>; // type: [number, number]
 * ```
 */
export type ReduceAlong<
  T,
  Axis extends number | readonly number[],
  Result,
  Options extends ReduceOptions | undefined = {},
> = FormStage<T, Options, Axis> extends infer Stage ? Answer<Reduce, Stage, T, Options, Axis, Result> : never;

type AxisOrAxes = number | readonly number[];

interface Reduce extends OnForm {
  name: 'Reduce';
  exact: KnownReduceAlong<this['subject'], Extract<this['detail'], AxisOrAxes>, this['payload'], this['options']>;
  widest: NestedArray<this['payload']>;
}

type KnownReduceAlong<T, Axis extends AxisOrAxes, Result, Options, Empty = Option<Options, 'empty'>> = [
  Empty | HoldsWrapper<T>,
] extends [false]
  ? ShapedOrMismatch<Result, AsDeclared<T, Axis, Options>>
  : [DeclaredShape<T, Options>] extends [ShapeMismatch]
    ? ShapedOrMismatch<Result, AsDeclared<T, Axis, Options>>
    : WidestShaped<
        Result,
        | AsDeclared<T, Axis, Options>
        | Remaining<Stated<T, Options>, Axis, Options>
        | ForEmpty<EmptyShapes<T, Options>, Axis, Options, Empty>
      >;

// Through the `infer`, a union keeps no private name.
type WidestShaped<Result, Shapes> = [Shapes] extends [infer All]
  ? Widest<ShapedOrMismatch<Result, FinishedShape<All>>>
  : never;

type HoldsWrapper<T, Depth extends unknown[] = []> = T extends Wrapper
  ? true
  : T extends readonly (infer Entry extends object)[]
    ? Depth['length'] extends MaxTypeDepth
      ? false
      : HoldsWrapper<Entry, [...Depth, 0]>
    : false;

/** The shapes that a `T` shows only where a wrapper is empty. That states its rank, but the lengths below an empty axis read as 0. */
type Stated<T, Options, Declared = DeclaredShape<T, Options>> =
  true extends HoldsWrapper<T>
    ? Extract<Exclude<Observed<T, Options>, Declared>, { length: Declared['length' & keyof Declared] }>
    : never;

type AsDeclared<T, Axis extends AxisOrAxes, Options> = FinishedShape<
  T extends unknown
    ? IsSurelyUnsettled<T, DeclaredShape<T, Options>, Axis, Options> extends true
      ? false extends Option<Options, 'empty'>
        ? ShapeMismatch<Ambiguous>
        : never
      : Remaining<DeclaredShape<T, Options>, Axis, Options>
    : never
>;

// The innermost arrays are empty, and the axis is not counted from the start to one above them.
type IsSurelyUnsettled<T, S, Axis extends AxisOrAxes, Options> = S extends [...infer Outer, 0]
  ? [EndsIn<Open<T, Options>, S, Options>, T] extends [Hiding, readonly unknown[]]
    ? HasAxisOutside<Axis, AxisNumbers<Outer>>
    : false
  : false;

type HasAxisOutside<Axis, Settled> = [Axis] extends [readonly [infer First, ...infer Rest]]
  ? HasAxisOutside<First, Settled> extends true
    ? true
    : HasAxisOutside<Rest, Settled>
  : [Extract<Axis, readonly unknown[]> | (Settled & Axis)] extends [never]
    ? true
    : false;

type Remaining<S, Axis extends AxisOrAxes, Options> = ReduceShape<
  Extract<S, ShapeOperand>,
  Axis,
  Extract<Option<Options, 'keepDims'>, boolean>
>;

// Under `'batch'` an empty array holds no line, and stays as it is.
type ForEmpty<S, Axis extends AxisOrAxes, Options, Empty> = S extends Shape
  ? Empty extends 'cell'
    ? Remaining<S, Axis, Options>
    : Empty extends 'batch'
      ? S
      : never
  : never;

/**
 * Calls `fn` on each line along one axis, as a new plain array, and gives the results in the shape of the other axes. A
 * negative axis counts from the end. With several axes, a line has all their elements, in the order of `flattenDeep`. An empty array that could be such a line, or hold none, needs the option `empty`.
 *
 * @signature `reduceAlong<T, Axis, Result>(value: T, axis: Axis, fn: (line: ElementOf<T>[]) => Result, options?:
 *   ReduceOptions): ReduceAlong<T, Axis, Result>`
 * @param value - A rectangular container.
 * @param axis - An axis, or a list of them. A negative one counts from the end.
 * @param fn - Makes one result of each line.
 * @param options - `keepDims`, `isItem`, `empty` and `limit`.
 * @returns The results, in the shape of the other axes.
 * @throws `INVALID_AXIS` if an axis is out of range or repeated.
 * @throws `AMBIGUOUS_EMPTY` if an empty array could be a line or a table of none.
 * @throws `RAGGED` if rows differ.
 * @throws `TOO_DEEP`, `TOO_LARGE` or `TOO_LONG` past a limit.
 * @category Forms
 *
 * @example
 * ```ts
 * const sum = (line: number[]) => line.reduce((total, x) => total + x, 0);
 * reduceAlong([[1, 2], [3, 4]], 0, sum); // type: [number, number] => [4, 6]
 * reduceAlong([[1, 2], [3, 4]], -1, sum, { keepDims: true }); // type: [[number], [number]] => [[3], [7]]
 * reduceAlong([[[1, 2]], [[3, 4]]], [1, 2], sum); // type: [number, number] => [3, 7]
 * reduceAlong([[1, 2], [3, 4]], 2, sum); // compile error: axis 2 is out of range for [2, 2]
 * ```
 */
export function reduceAlong<
  T,
  const Axis extends number | readonly number[],
  Result,
  Options extends ReduceOptions | undefined = NoOptions,
>(
  this: RequireShape<ReduceAlong<T, Axis, 0, Options>>,
  value: Inline<T>,
  axis: Axis,
  fn: (line: ElementOf<T, Options>[]) => Result,
  ...options: [] | [options: Options]
): ReduceAlong<T, Axis, Result, Options>;
export function reduceAlong(
  value: unknown,
  axis: AxisOrAxes,
  fn: (line: never[]) => unknown,
  given?: ReduceOptions,
): unknown {
  checkFunction('fn', fn);
  const options = checkItemOptions(given);
  checkFlag('keepDims', options.keepDims);
  const layout = readGrid(value, options);
  const shape = seenShape(layout);
  const steps = stepsOf(shape);

  // Which axis is meant, and what is left without it, may depend on how many an empty array hides.
  const mayBeHidden = (each: number): boolean => Number.isInteger(each) && (each < 0 || each >= shape.length - 1);
  const isUnsettled = !isWrapper(value) && hidesAxes(layout) && [axis].flat().some(mayBeHidden);
  if (isUnsettled && options.empty === 'batch') return nest(shape, steps, () => undefined);
  if (isUnsettled && options.empty === undefined) fail('AMBIGUOUS_EMPTY', `the value: ${AMBIGUOUS}`);

  const positions = resolveAxes(shape, axis).sort((a, b) => a - b);
  const remaining = reduceShape(shape as Shape, positions, options.keepDims);
  checkResultSize(gridLayout(undefined, remaining), options);
  const items = itemsOf(layout);
  // With no items, every line is empty or there is none, however long the axes are.
  const offsets = items.length > 0 ? offsetsAlong(positions, shape, steps) : [];
  const lineAt = (start: number): unknown[] => tabulate(offsets.length, (index) => items[start + offsets[index]!]);
  const remainingSteps = options.keepDims ? steps : steps.filter((_, other) => !positions.includes(other));
  return nest(remaining, remainingSteps, (start) => fn(lineAt(start) as never[]));
}

/** How far each element of a line along these axes lies from its first, in the flat list. */
function offsetsAlong(positions: readonly number[], shape: Shape, steps: readonly number[]): number[] {
  let offsets = [0];
  for (const position of positions) {
    const [outer, length, step] = [offsets, shape[position]!, steps[position]!];
    offsets = tabulate(outer.length * length, (index) => outer[Math.floor(index / length)]! + (index % length) * step);
  }
  return offsets;
}
