import { bindAxes, type BoundLengths, TOO_FEW_AXES } from '../algebra/signature/bind.js';
import type { CoreAxis } from '../algebra/signature/parse.js';
import { gridLayout, joinLayouts, type Layout, type Row } from '../shape/layout.js';
import { hidesAxes } from './empty.js';

/** {@link bindAxes} for a layout, which may be ragged along a `_` and must end where `core` does. */
export function bindCell(
  { shape, ragged }: Layout,
  core: readonly CoreAxis[],
  start: number,
  bound: BoundLengths,
): string | undefined {
  const lacking = core.length - start - shape.length;
  if (lacking < 0) return 'needs fewer axes';
  if (lacking > 0 && !shape.includes(0)) return TOO_FEW_AXES;
  let reason = bindAxes(ragged ? shape.slice(0, 1) : shape, core, start, bound);
  for (const part of ragged?.parts ?? []) reason ??= bindCell(part, core, start + 1, bound);
  return reason;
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
    const parts = ragged.parts.map((part) => {
      const depth = part.shape.length;
      // An empty row is as deep as its deepest sibling, unless a fixed length shows that it can only be a batch.
      const ownRank = !hidesAxes(part)
        ? depth - core.length
        : bindAxes(part.shape, core, 1 - loopRank, new Map())
          ? depth
          : loopRank - 1;
      return toCells(part, ownRank, core, bound, reject);
    });
    return joinLayouts(data as Row, parts);
  }
  const reason = loopRank < 0 ? TOO_FEW_AXES : bindCell(layout, core, -loopRank, bound);
  return reason ? reject(reason) : gridLayout(data, shape.slice(0, loopRank));
}
