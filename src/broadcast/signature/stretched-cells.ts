// A cell that is stretched over the loop reaches `fn` many times. Converting it for each call would take quadratic time.
import { present } from '../../algebra/signature/bind.js';
import type { CoreAxis } from '../../algebra/signature/parsed-signature.js';
import { mapItems } from '../../shape/read/depth.js';
import { gridLayout, isSameShape, type Layout } from '../../shape/read/layout.js';
import { checkResultSize } from '../../shape/read/result-size.js';
import { entryOf, type Row, toPlain } from '../../shape/read/row.js';
import { loneRagged, planLoop } from '../engine/plan.js';
import type { SignatureOptions } from '../options.js';
import { withAbsentAxes } from './absent-axes.js';

/**
 * For each operand that is stretched, how many of its axes come before the first that it is stretched along. The loop
 * passes through those only once. It is `undefined` for the other operands.
 */
export function axesBeforeStretch(operands: readonly Layout[], options: SignatureOptions): (number | undefined)[] {
  if (operands.every(({ shape }) => isSameShape(shape, operands[0]!.shape))) return [];
  const lone = loneRagged(operands);
  if (lone !== undefined) return operands.map((_, operand) => (operand === lone ? undefined : 0));
  const { shape, strides } = planLoop(operands, options.align);
  // Nothing is converted for a call that will be refused, or that will never call `fn`.
  checkResultSize(gridLayout(undefined, shape), options);
  if (shape.includes(0)) return [];
  return operands.map((_, operand) => {
    const first = strides.findIndex((along, axis) => !along[operand] && shape[axis]! > 1);
    return first < 0 ? undefined : strides.slice(0, first).filter((along) => along[operand] !== undefined).length;
  });
}

/**
 * An operand whose cells are plain arrays with every axis of their `core`. What lies below the first `passedOnce` axes is
 * converted when the loop comes to it, so only cells that will be needed again are held.
 */
export function withCellsReady(
  operand: Layout,
  passedOnce: number,
  core: readonly CoreAxis[],
  absent: ReadonlySet<string>,
): Layout {
  const rank = present(core, absent).length;
  const convert = (cell: unknown): unknown => withAbsentAxes(toPlain(cell, rank), core, absent);
  function ready(part: unknown, axis: number): unknown {
    if (axis === passedOnce) return mapItems(part, operand.shape.length - axis, convert);
    return { length: operand.shape[axis], at: (index: number) => ready(entryOf(part as Row, index), axis + 1) };
  }
  return gridLayout(ready(operand.data, 0), operand.shape);
}
