import {
  absentAxes,
  type BoundLengths,
  cannotApply,
  lengthOf,
  present,
  wrongCount,
} from '../algebra/signature/bind.js';
import type { CoreAxis, Signature } from '../algebra/signature/parse.js';
import { argumentName, fail } from '../errors.js';
import { MAX_ELEMENTS } from '../limits.js';
import { type Layout, mapRow, type Row, seenShape, toPlain } from '../shape/layout.js';
import { checkResultSize, createReader } from '../shape/read.js';
import { isObject } from '../traits/protocols.js';
import { loopRank } from '../traits/symbols.js';
import { isWrapper } from '../traits/wrappers.js';
import { bindCell, toCells } from './cells.js';
import { hidesAxes, loopRankOfEmpty } from './empty.js';
import { type Callback, fillLine } from './line.js';
import { loop } from './loop.js';
import type { SignatureOptions } from './options.js';

/** One call of a function that was lifted with a signature. */
export function applySignature(
  signature: Signature,
  fn: Callback,
  args: readonly unknown[],
  options: SignatureOptions,
): unknown {
  const { text, inputs, output } = signature;
  if (args.length !== inputs.length) fail('INVALID_ARGUMENT', wrongCount(inputs.length));

  // 1. Read the arguments. A wrapper states the number of loop axes, so the cells lie below them.
  const read = createReader(options);
  const layouts = args.map((value, index) => {
    const core = inputs[index]!;
    if (!isWrapper(value)) return read(value, argumentName(index));
    const mayLackAxes = value[loopRank] === 0 && core.some(({ optional }) => optional);
    return read(value.value, argumentName(index), mayLackAxes ? undefined : value[loopRank] + core.length);
  });
  const isOpen = layouts.map((layout, index) => hidesAxes(layout) && !isWrapper(args[index]));
  const absent = absentAxes(
    signature,
    layouts.map(({ shape }, index) => (isOpen[index] ? Infinity : shape.length)),
  );

  // 2. Split them into cells. Empty ones come last, because the others' lengths may rule out that they are cells.
  const bound: BoundLengths = new Map();
  for (const key of absent) bound.set(key, 1);
  function split(layout: Layout, index: number): Layout {
    const { shape, ragged } = layout;
    // Only a view can be this large, and its cells are copied.
    if (layout.size > MAX_ELEMENTS) checkResultSize(layout, options);
    const [value, name, core] = [args[index], argumentName(index), present(inputs[index]!, absent)];
    const outerRank = isWrapper(value)
      ? value[loopRank]
      : isOpen[index]
        ? loopRankOfEmpty(layout, core, bound, options.empty, name)
        : shape.length - core.length;
    return toCells(layout, outerRank, core, bound, (reason) =>
      ragged
        ? fail('RAGGED', `${name} ${reason}: row ${ragged.fault}; even the rows out, or use _`)
        : fail('SHAPE_MISMATCH', cannotApply(text, layouts.map(seenShape), `${name} ${reason}`)),
    );
  }
  const operands = layouts
    .map((layout, index) => (isOpen[index] ? layout : split(layout, index)))
    .map((layout, index) => (isOpen[index] ? split(layout, index) : layout));

  // 3. Loop, handing `fn` plain arrays with every axis, and checking what it returns.
  const isAbsent = ({ key }: CoreAxis): boolean => absent.has(key);
  function withAbsentAxes(data: unknown, core: readonly CoreAxis[]): unknown {
    if (!core.some(isAbsent)) return toPlain(data, core.length);
    return mapRow(isAbsent(core[0]!) ? [data] : (data as Row), (part) => withAbsentAxes(part, core.slice(1)));
  }
  function withoutAbsentAxes(data: unknown, [axis, ...inner]: readonly CoreAxis[]): unknown {
    if (!axis) return data;
    const row = mapRow(data as Row, (part) => withoutAbsentAxes(part, inner));
    if (isAbsent(axis)) return row[0];
    return options.into && inner.every(isAbsent) ? fillLine((item) => item, [row], [1], row.length, options.into) : row;
  }
  function onCells(...cells: unknown[]): unknown {
    const result = fn(...cells.map((cell, index) => withAbsentAxes(cell, inputs[index]!)));
    if (output.length === 0 && !isObject(result)) return result;
    const layout = createReader(options)(result, 'the result of fn');
    const reason = bindCell(layout, output, 0, bound);
    if (reason) fail('INVALID_RESULT', `the result of fn ${reason} to fit '${text}'`);
    return withoutAbsentAxes(layout.data, output);
  }
  const cellSize = output.reduce((size, axis) => size * (lengthOf(axis, bound) || 1), 1);
  return loop(operands, onCells, output.every(isAbsent) ? options : { limit: options.limit }, options.align, cellSize);
}
