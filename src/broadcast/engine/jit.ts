import { MAX_JIT_LOOPS, MAX_SHORT_LENGTH, MIN_JIT_ELEMENTS } from '../../limits.js';
import { type LineLength, NO_LINE, type ShortLine } from '../../shape/read/scan.js';
import { generate } from './generate.js';
import type { Jit } from './jit-option.js';
import type { FillLine } from './line.js';
import type { OnCells } from './on-cells.js';
import { type Runner, sharedRunner } from './runner.js';
import { fillLineSource, kindOf, lineLengthSource, onCellsSource } from './templates.js';

/**
 * The option of {@link lift} that gives a function loops of its own, which V8 can optimise for it alone. Results, types and
 * errors stay the same. The loops are made with `new Function`; where a policy forbids that, the ordinary loop runs.
 *
 * @category Broadcasting
 *
 * @example
 * ```ts
 * const scale = lift((x: number, k: number) => x * k, { jit });
 * scale([1, 2], 10); // type: [number, number] => [10, 20]
 * ```
 */
export const jit: Jit = { '~start': startRunner };

/** A runner for one function. It is the shared one until the function has seen enough elements to repay generating. */
function startRunner(): Runner {
  const generated = new Map<string, unknown>();
  let elementsSeen = 0;

  /** The function with this source, which is generated once for each key; or nothing, while the function is not due for it. */
  function own(key: string, source: () => string): unknown {
    const isDue = !generated.has(key) && elementsSeen >= MIN_JIT_ELEMENTS && generated.size < MAX_JIT_LOOPS;
    if (isDue) generated.set(key, generate(source()));
    return generated.get(key);
  }

  function measureAndCount(value: unknown, longest: number): number {
    if (runner.lineLength === measureAndCount) {
      if (Array.isArray(value) && value.length <= longest) elementsSeen += value.length;
      if (elementsSeen < MIN_JIT_ELEMENTS) return sharedRunner.lineLength(value, longest);
      runner.lineLength = (generate(lineLengthSource()) as LineLength | undefined) ?? sharedRunner.lineLength;
    }
    return runner.lineLength(value, longest);
  }

  const shortLine: ShortLine = (value, longest) =>
    runner.lineLength(value, longest) === NO_LINE ? undefined : (value as unknown[]);

  // The lines of one call, and often of the next, are alike, so the last loop is tried first.
  let lastLoop: FillLine | undefined;
  const fillLine: FillLine = (fn, operands, moves, length, into) =>
    lastLoop?.(fn, operands, moves, length, into) ??
    loopFor(operands, moves, length)(fn, operands, moves, length, into);

  function loopFor(operands: readonly unknown[], moves: readonly boolean[], length: number): FillLine {
    elementsSeen += length;
    if (elementsSeen < MIN_JIT_ELEMENTS) return sharedRunner.fillLine;
    const kinds = operands.map((operand, index) => kindOf(operand, moves[index]!));
    lastLoop = own(kinds.join(), () => fillLineSource(kinds)) as FillLine | undefined;
    return lastLoop ?? sharedRunner.fillLine;
  }

  const onCells: OnCells = (fn, ranks, check, resultShape) => {
    const shortShape = resultShape?.every((length) => length <= MAX_SHORT_LENGTH) ? resultShape : undefined;
    const make = own(JSON.stringify([ranks, shortShape]), () => onCellsSource(ranks, shortShape)) as
      OnCells | undefined;
    return (make ?? sharedRunner.onCells)(fn, ranks, check, shortShape);
  };

  const runner = { lineLength: measureAndCount, shortLine, fillLine, onCells };
  return runner;
}
