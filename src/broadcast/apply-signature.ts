import { absentAxes, present } from '../algebra/signature/bind.js';
import type { CoreAxis, Signature } from '../algebra/signature/parse.js';
import { formatShape } from '../core.js';
import { fail } from '../errors.js';
import { type Layout, mapRow, type Row, seenShape, toPlain } from '../shape/layout.js';
import { createReader } from '../shape/read.js';
import { isObject } from '../traits/protocols.js';
import { loopRank } from '../traits/symbols.js';
import { isWrapper } from '../traits/wrappers.js';
import { agrees, bindShapes, toCells } from './cells.js';
import { settleEmpties } from './empty.js';
import { type Callback, fillLine, loop } from './loop.js';
import type { SignatureOptions } from './options.js';
import { argumentName } from './plan.js';

/** One call of a function that was lifted with a signature. */
export function applySignature(
  signature: Signature,
  fn: Callback,
  args: readonly unknown[],
  options: SignatureOptions,
): unknown {
  const { text, inputs, output } = signature;
  if (args.length !== inputs.length)
    fail('INVALID_ARGUMENT', `'${text}' takes ${inputs.length} arguments, not ${args.length}`);

  // 1. Read the arguments. A wrapper states the number of loop axes, so the cells lie below them.
  const read = createReader(options);
  const stated = args.map((value) => (isWrapper(value) ? value[loopRank] : undefined));
  const given = args.map((value, index) => {
    const core = inputs[index]!;
    const name = argumentName(index);
    if (!isWrapper(value)) return read(value, name);
    const mayLackAxes = value[loopRank] === 0 && core.some(({ optional }) => optional);
    return read(value.value, name, mayLackAxes ? undefined : value[loopRank] + core.length);
  });
  const layouts = settleEmpties(signature, given, (index) => stated[index] !== undefined, options.empty);

  // 2. Split them into cells, and bind the cells' lengths. One with too few axes goes to the binder as it is, to fail there.
  const absent = absentAxes(
    signature,
    layouts.map(({ shape }) => shape.length),
  );
  const cells = layouts.map((layout, index) => {
    const core = present(inputs[index]!, absent);
    const split = toCells(layout, layout.shape.length < core.length ? [] : core, argumentName(index));
    if (split.outer.shape.length > (stated[index] ?? Infinity)) {
      fail('SHAPE_MISMATCH', `${argumentName(index)} has too many axes for its wrapper; use asContainer`);
    }
    return split;
  });
  const bound = bindShapes(
    signature,
    cells.map(({ outer, lengths }) => [...outer.shape, ...lengths]),
  ).output;

  // 3. Loop, handing `fn` plain arrays with every axis, and checking what it returns.
  const isAbsent = ({ key }: CoreAxis): boolean => absent.has(key);
  const lengths = [...bound];
  const hasAxes = !output.every(isAbsent);
  function onCells(...items: unknown[]): unknown {
    const result = fn(...items.map((cell, index) => withAbsentAxes(cell, inputs[index]!, isAbsent)));
    if (output.length === 0 && !isObject(result)) return result;
    const layout = createReader(options)(result, 'the result of fn');
    checkCell(layout, signature, lengths);
    return withoutAbsentAxes(layout.data, output, isAbsent, options.into);
  }
  const loopOptions = hasAxes ? { limit: options.limit } : options;
  const cellSize = bound.reduce<number>((size, length) => size * (length || 1), 1);
  return loop(
    cells.map(({ outer }) => outer),
    onCells,
    loopOptions,
    options.align,
    cellSize,
  );
}

function checkCell(cell: Layout, { text, output }: Signature, lengths: (number | undefined)[]): void {
  // A name that no input binds may still stand twice in the output.
  const namesAgree = (): boolean =>
    output.every(
      ({ key }, axis) => (lengths[axis] ?? 0) === (lengths[output.findIndex((other) => other.key === key)] ?? 0),
    );
  if (!agrees(cell, output, lengths, 0) || !namesAgree()) {
    const wanted = output.map(({ name }, axis) => (name === '_' ? name : (lengths[axis] ?? name)));
    const found = cell.ragged ? 'ragged rows' : formatShape(seenShape(cell));
    fail(
      'INVALID_RESULT',
      `fn returned ${found}, but '${text}' needs ${formatShape(wanted)}; mend either, or use asScalar`,
    );
  }
}

function withAbsentAxes(data: unknown, core: readonly CoreAxis[], isAbsent: (axis: CoreAxis) => boolean): unknown {
  if (!core.some(isAbsent)) return toPlain(data, core.length);
  return mapRow(isAbsent(core[0]!) ? [data] : (data as Row), (part) => withAbsentAxes(part, core.slice(1), isAbsent));
}

function withoutAbsentAxes(
  data: unknown,
  [axis, ...inner]: readonly CoreAxis[],
  isAbsent: (axis: CoreAxis) => boolean,
  into: SignatureOptions['into'],
): unknown {
  if (!axis) return data;
  const row = data as Row;
  const convert = (part: unknown): unknown => withoutAbsentAxes(part, inner, isAbsent, into);
  return isAbsent(axis)
    ? convert(row.at(0))
    : fillLine(convert, [row], [1], row.length, inner.every(isAbsent) ? into : undefined);
}
