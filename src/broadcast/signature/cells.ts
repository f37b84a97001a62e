import { bindAxes, type Binding, type BoundLengths, TOO_FEW_AXES } from '../../algebra/signature/bind.js';
import type { CoreAxis } from '../../algebra/signature/parsed-signature.js';
import { hidesAxes } from '../../shape/empty-shapes.js';
import { entryLayout, joinEntries } from '../../shape/read/join.js';
import { gridLayout, type Layout } from '../../shape/read/layout.js';
import type { Row } from '../../shape/read/row.js';

/** {@link bindAxes} for a layout, which may be ragged along a `_` and must end where `core` does. */
export function bindCell(
  { data, shape, ragged }: Layout,
  core: readonly CoreAxis[],
  start: number,
  bound: BoundLengths,
): Binding {
  const lacking = core.length - start - shape.length;
  if (lacking < 0) return { fits: false, reason: 'needs fewer axes' };
  if (lacking > 0 && !shape.includes(0)) return TOO_FEW_AXES;
  if (!ragged) return bindAxes(shape, core, start, bound);

  let binding = bindAxes(shape.slice(0, 1), core, start, bound);
  const row = data as Row;
  for (let index = 0; index < row.length && binding.fits; index++) {
    binding = bindCell(entryLayout(row, ragged, index), core, start + 1, bound);
  }
  return binding;
}

/** The layout of an argument's first `loopRank` axes, whose items are its cells. It binds them, or calls `reject`. */
export function toCells(
  layout: Layout,
  loopRank: number,
  core: readonly CoreAxis[],
  bound: BoundLengths,
  reject: (reason: string) => never,
): Layout {
  const { data, shape, ragged } = layout;
  if (ragged && loopRank > 0) {
    return joinEntries(data as Row, (_, index) => {
      const part = entryLayout(data as Row, ragged, index);
      return toCells(part, loopRankOfRow(part, loopRank - 1, core), core, bound, reject);
    });
  }
  const binding = loopRank < 0 ? TOO_FEW_AXES : bindCell(layout, core, -loopRank, bound);
  if (!binding.fits) reject(binding.reason);
  return gridLayout(data, shape.slice(0, loopRank));
}

/** The number of loop axes in one row of a ragged argument, whose deepest row has `deepest` of them. */
function loopRankOfRow(row: Layout, deepest: number, core: readonly CoreAxis[]): number {
  const depth = row.shape.length;
  if (!hidesAxes(row)) return depth - core.length;
  // An empty row is as deep as its deepest sibling, unless a fixed length shows that it can only be a batch.
  return bindAxes(row.shape, core, -deepest, new Map()).fits ? deepest : depth;
}
