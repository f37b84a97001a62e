import type { TypedArray } from 'type-fest';
import { type BroadcastPair, tryBroadcast } from '../algebra/operations/broadcast-shape.js';
import type { StillTarget } from '../algebra/operations/broadcast-to-shape.js';
import { type FormatShape, formatShape } from '../core.js';
import { checkFunction, rejectArgument, type ShapeMismatch } from '../errors.js';
import type { Hint } from '../inference/hint.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { ElementOf } from '../shape/element-of.js';
import type { Measure } from '../shape/measure.js';
import { isSameShape, type Layout, rectangular } from '../shape/read/layout.js';
import { createReader } from '../shape/read/reader.js';
import { entryOf, isRow, type Row } from '../shape/read/row.js';
import type { NoOptions } from '../traits/item-options.js';
import { type Callback, storable } from './engine/line.js';
import { loop } from './engine/loop.js';
import { failToFit, planLoop, readArguments } from './engine/plan.js';
import { type AlignOf, type BroadcastOptions, checkBroadcastOptions } from './options.js';
import type { ItemsOf } from './parameters.js';
import type { FormOf, FormShape } from './result/form.js';

type DoesNotFit<
  Result extends unknown[],
  Out extends unknown[],
> = `cannot broadcast ${FormatShape<Result>} into ${FormatShape<Out>}; give out the result's shape`;

function doesNotFit(result: readonly number[], out: readonly number[]): string {
  return `cannot broadcast ${formatShape(result)} into ${formatShape(out)}; give out the result's shape`;
}

/** `Out` if a result of shape `Result` may stretch to it, else a mismatch. */
type StretchedTo<Result, Out, Alignment> = Result extends unknown[]
  ? Out extends unknown[]
    ? [StillTarget<BroadcastPair<Result, Out, Alignment>, Out>] extends [never]
      ? ShapeMismatch<DoesNotFit<Result, Out>>
      : Out
    : Out
  : Result;

/** What `fn` may return. An `out` without elements is never written to. */
type Writable<Element> = [Element] extends [never] ? unknown : Element;

type OutFit<Out, Args, Options> = StretchedTo<
  FormShape<FormOf<Args, Options, AlignOf<Options>>, Options>,
  Measure<Out, Options, 'declared'>,
  AlignOf<Options>
>;

/**
 * Broadcasts the arguments to the shape of `out`, writes the results there and returns it. Every result is computed
 * before the first write, so `out` may be or overlap an argument, and an error leaves it as it was.
 *
 * @signature `broadcastInto<Out>(out: Out, args: unknown[], fn: (...elements) => ElementOf<Out>, options?:
 *   BroadcastOptions): Out`
 * @param out - Nested arrays or typed arrays to write to.
 * @param args - A list of scalars and containers.
 * @param fn - Takes one element of each argument.
 * @param options - `align`, `isItem`, `empty` and `limit`.
 * @returns `out`.
 * @throws `SHAPE_MISMATCH` if the arguments do not stretch to the shape of `out`.
 * @throws `INVALID_ARGUMENT` if `out` cannot be written to, and `INVALID_RESULT` if it cannot hold a result.
 * @throws `RAGGED` if rows differ.
 * @category Broadcasting
 *
 * @example
 * ```ts
 * const samples = new Float64Array([1, 2, 3]);
 * broadcastInto(samples, [samples, 10], (x, k) => x * k); // => new Float64Array([10, 20, 30])
 * ```
 */
export function broadcastInto<
  Out extends [] | Hint[] | unknown[] | TypedArray,
  Args extends readonly Hint[],
  Options extends Omit<BroadcastOptions, 'into'> | undefined = NoOptions,
>(
  this: RequireShape<OutFit<Out, Args, Options>>,
  out: Out,
  args: readonly [...Args],
  fn: (...items: ItemsOf<Args, Options>) => Writable<ElementOf<Out, Options>>,
  ...options: [] | [options: Options]
): Out;
export function broadcastInto(out: unknown, args: readonly unknown[], fn: Callback, given?: BroadcastOptions): unknown {
  checkFunction('fn', fn);
  const options = checkBroadcastOptions(given);
  const target = rectangular(createReader(options, { mode: 'measuring' })(out, 'out'), 'out');
  if (!isRow(out) || target.data !== out || target.shape.length === 0) {
    rejectArgument('out', out, 'nested arrays or typed arrays');
  }
  const operands = readArguments(args, options);
  checkFit(operands, target, options.align);

  // `out` joins the loop as the last operand, to give it its shape.
  const compute = (...items: unknown[]): unknown => fn(...items.slice(0, -1));
  const results = loop([...operands, target], compute, options, { isPlain: true }) as unknown[];
  forEachLine(out, results, target.shape.length, '', checkLine);
  forEachLine(out, results, target.shape.length, '', writeLine);
  return out;
}

function checkFit(operands: readonly Layout[], { shape: out }: Layout, align: BroadcastOptions['align']): void {
  const { shape } = planLoop(operands, align);
  const stretched = tryBroadcast(shape, out, align);
  if (!stretched || !isSameShape(stretched, out)) failToFit(doesNotFit(shape, out), operands);
}

/** Visits each innermost row of `out`, with its results and its place, such as `[2][0]`. */
function forEachLine(
  out: Row,
  results: unknown[],
  rank: number,
  place: string,
  visit: (line: Row, results: unknown[], place: string) => void,
): void {
  if (rank === 1) return visit(out, results, place);
  results.forEach((inner, index) =>
    forEachLine(entryOf(out, index) as Row, inner as unknown[], rank - 1, `${place}[${index}]`, visit),
  );
}

function checkLine(line: Row, results: unknown[], place: string): void {
  const name = place === '' ? 'out' : `out at ${place}`;
  if (ArrayBuffer.isView(line)) {
    const sample = entryOf(line, 0);
    for (const result of results) storable(result, sample, name);
  } else if (results.some((_, index) => !isWritable(line, index))) {
    rejectArgument(name, Object.isFrozen(line) ? 'frozen' : 'not writable', 'a writable array');
  }
}

function isWritable(line: Row, index: number): boolean {
  const slot = Object.getOwnPropertyDescriptor(line, index);
  return slot ? (slot.writable ?? slot.set !== undefined) : Object.isExtensible(line);
}

function writeLine(line: Row, results: unknown[]): void {
  if (ArrayBuffer.isView(line)) Float64Array.prototype.set.call(line, results as number[]);
  // An assignment that has seen other arrays would make V8 box the numbers of this one.
  else results.forEach((result, index) => Reflect.set(line, index, asInteger(result)));
}

// V8 may hold a whole number as a double, and storing that would make it convert an array of integers.
function asInteger(result: unknown): unknown {
  return typeof result === 'number' && Object.is(result, result | 0) ? result | 0 : result;
}
