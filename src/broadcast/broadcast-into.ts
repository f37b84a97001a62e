import type { TypedArray } from 'type-fest';
import { type BroadcastPair, tryBroadcast } from '../algebra/broadcast-shape.js';
import type { AgreedShape } from '../algebra/lengths.js';
import type { RequireShape } from '../algebra/result.js';
import { type FormatShape, formatShape } from '../core.js';
import { checkFunction, rejectArgument, type ShapeMismatch } from '../errors.js';
import type { Hint } from '../inference/hint.js';
import type { ElementOf } from '../shape/element-of.js';
import type { Measure } from '../shape/measure.js';
import { firstLine, isSameShape, type Layout, rectangular } from '../shape/read/layout.js';
import { createReader } from '../shape/read/reader.js';
import { isRow, type Row } from '../shape/read/row.js';
import { type Callback, storable } from './engine/line.js';
import { loop } from './engine/loop.js';
import { failToFit, planLoop, readArguments } from './engine/plan.js';
import { type AlignOf, type BroadcastOptions, checkBroadcastOptions, type NoOptions } from './options.js';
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
    ? [StillOut<BroadcastPair<Result, Out, Alignment>, Out>] extends [never]
      ? ShapeMismatch<DoesNotFit<Result, Out>>
      : Out
    : Out
  : Result;

type StillOut<Both, Out extends unknown[]> = Both extends unknown[] ? AgreedShape<Both, Out> : never;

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
  const target = rectangular(createReader(options, 'measuring')(out, 'out'), 'out');
  if (!isRow(out) || target.data !== out || target.shape.length === 0) {
    rejectArgument('out', out, 'nested arrays or typed arrays');
  }
  const operands = readArguments(args, options);
  checkFit(operands, target, options.align);

  // `out` joins the loop as the last operand, to give it its shape and to show what a typed array holds.
  const isTyped = ArrayBuffer.isView(firstLine(target));
  function compute(...items: unknown[]): unknown {
    const current = items.pop();
    return isTyped ? storable(fn(...items), current) : fn(...items);
  }
  const results = loop([...operands, target], compute, options, { isPlain: true });
  copyInto(out, results as unknown[], target.shape.length);
  return out;
}

function checkFit(operands: readonly Layout[], { shape: out }: Layout, align: BroadcastOptions['align']): void {
  const { shape } = planLoop(operands, align);
  const stretched = tryBroadcast(shape, out, align);
  if (!stretched || !isSameShape(stretched, out)) failToFit(doesNotFit(shape, out), operands);
}

function copyInto(out: Row, results: unknown[], rank: number): void {
  if (ArrayBuffer.isView(out)) return (out as Float64Array).set(results as number[]);
  results.forEach((result, index) => {
    if (rank > 1) copyInto(out.at(index) as Row, result as unknown[], rank - 1);
    // An assignment that has seen other arrays would make V8 box the numbers of this one.
    else if (!Reflect.set(out, index, result)) rejectArgument('out', 'frozen', 'a writable array');
  });
}
