import { absentAxes, type BoundLengths, cannotApply, present, wrongCount } from '../../algebra/signature/bind.js';
import { formulaFault } from '../../algebra/signature/formula.js';
import type { Signature } from '../../algebra/signature/parsed-signature.js';
import { argumentName, fail } from '../../errors.js';
import { hidesAxes } from '../../shape/empty-shapes.js';
import { type Layout, raggedFault, seenShape } from '../../shape/read/layout.js';
import { createReader, type Reader } from '../../shape/read/reader.js';
import { checkCopySize } from '../../shape/read/result-size.js';
import { loopRank } from '../../traits/symbols.js';
import { isWrapper } from '../../traits/wrappers.js';
import type { Callback } from '../engine/line.js';
import type { Runner } from '../engine/runner.js';
import type { SignatureOptions } from '../options.js';
import { withAbsentAxes } from './absent-axes.js';
import type { Call } from './call.js';
import { toCells } from './cells.js';
import { loopRankOfEmpty } from './empty.js';
import { loopForOutputs } from './outputs.js';
import { axesBeforeStretch, withCellsReady } from './stretched-cells.js';

/** One argument of a call, read but not yet split into cells. */
interface ReadArgument {
  readonly name: string;
  readonly layout: Layout;
  /** The number of loop axes, where a wrapper states it. */
  readonly statedRank: number | undefined;
  /** Whether it ends in empty arrays, and so may have more axes than it shows. */
  readonly isOpen: boolean;
}

/** One call of a function that was lifted with a signature: read the arguments, split them into cells, and loop. */
export function applySignature(
  signature: Signature,
  fn: Callback,
  values: readonly unknown[],
  whole: readonly number[],
  options: SignatureOptions,
  runner: Runner,
): unknown {
  const { inputs } = signature;
  const positions = [...values.keys()].filter((position) => !whole.includes(position));
  if (positions.length !== inputs.length) {
    fail('INVALID_ARGUMENT', `${wrongCount(inputs.length)}${whole.length > 0 ? ', besides those kept whole' : ''}`);
  }
  const args = readWithCells(values, positions, inputs, createReader(options, runner));

  const ranks = args.map(({ layout, isOpen }) => (isOpen ? Infinity : layout.shape.length));
  const absent = absentAxes(signature, ranks);
  const bound: BoundLengths = new Map();
  for (const key of absent) bound.set(key, 1);
  const call: Call = { signature, options, absent, bound, runner };

  // Open arguments are split last, because the others' lengths may rule out that they are cells.
  const splitFirst = args.map(({ isOpen }, index) => (isOpen ? undefined : splitArgument(call, args, index)));
  const operands = splitFirst.map((operand, index) => operand ?? splitArgument(call, args, index));
  const fault = formulaFault(signature, bound);
  if (fault)
    fail(
      'SHAPE_MISMATCH',
      cannotApply(
        signature.text,
        args.map(({ layout }) => seenShape(layout)),
        fault,
      ),
    );

  // Stretched cells are made ready for `fn` beforehand, and the others as they are passed on.
  const stretches = axesBeforeStretch(operands, options);
  const isReady = (index: number): boolean => stretches[index] !== undefined;
  const prepared = operands.map((operand, index) =>
    isReady(index) ? withCellsReady(operand, stretches[index]!, inputs[index]!, absent) : operand,
  );
  const ranksLeft = inputs.map((core, index) => (isReady(index) ? 0 : present(core, absent).length));
  if (whole.length === 0 && absent.size === 0) return loopForOutputs(call, prepared, ranksLeft, fn);
  function inPlace(...cells: unknown[]): unknown {
    const given = [...values];
    cells.forEach((cell, index) => {
      given[positions[index]!] = isReady(index) ? cell : withAbsentAxes(cell, inputs[index]!, absent);
    });
    return fn(...given);
  }
  return loopForOutputs(call, prepared, ranksLeft, inPlace);
}

function readWithCells(
  values: readonly unknown[],
  positions: readonly number[],
  inputs: Signature['inputs'],
  read: Reader,
): ReadArgument[] {
  return positions.map((position, index) => {
    const value = values[position];
    const name = argumentName(position);
    if (!isWrapper(value)) {
      const layout = read(value, name, undefined, inputs[index]!.length > 0);
      return { name, layout, statedRank: undefined, isOpen: hidesAxes(layout) };
    }
    // A wrapper states the number of loop axes, so the cells lie below them.
    const statedRank = value[loopRank];
    const core = inputs[index]!;
    const mayLackAxes = statedRank === 0 && core.some(({ optional }) => optional);
    const layout = read(value.value, name, mayLackAxes ? undefined : statedRank + core.length, core.length > 0);
    return { name, layout, statedRank, isOpen: false };
  });
}

/** The layout of the loop axes of the argument at `index`, whose items are its cells. */
function splitArgument(
  { signature, options, absent, bound }: Call,
  args: readonly ReadArgument[],
  index: number,
): Layout {
  const { name, layout, statedRank, isOpen } = args[index]!;
  const core = present(signature.inputs[index]!, absent);
  // The cells of a view are copied.
  checkCopySize(layout, options.limit);

  function reject(reason: string): never {
    if (layout.ragged)
      fail('RAGGED', `${name} ${reason}: row ${raggedFault(layout.ragged)}; even the rows out, or use _`);
    const shapes = args.map((argument) => seenShape(argument.layout));
    fail('SHAPE_MISMATCH', cannotApply(signature.text, shapes, `${name} ${reason}`));
  }
  const outerRank = isOpen
    ? loopRankOfEmpty(layout, core, bound, options.empty, name)
    : (statedRank ?? layout.shape.length - core.length);
  return toCells(layout, outerRank, core, bound, reject);
}
