import { absentAxes, type Binding, bindSignature, present } from '../algebra/signature/bind.js';
import type { CoreAxis, Signature } from '../algebra/signature/parse.js';
import type { Shape } from '../core.js';
import { fail } from '../errors.js';
import { gridLayout, joinLayouts, type Layout, type Row, UNSEEN } from '../shape/layout.js';

/** An argument under a signature: the outer axes to loop over, whose items are its cells, and the cells' lengths. */
export interface Cells {
  readonly outer: Layout;
  readonly lengths: Shape;
}

/** {@link bindSignature}, where an unseen length takes the value that the signature or another argument gives it. */
export function bindShapes(signature: Signature, shapes: readonly Shape[]): Binding {
  const absent = absentAxes(
    signature,
    shapes.map(({ length }) => length),
  );
  const coreAxisAt = (index: number, axis: number): CoreAxis | undefined =>
    present(signature.inputs[index] ?? [], absent).at(axis - shapes[index]!.length);
  const known = new Map<unknown, number>();
  shapes.forEach((shape, index) =>
    shape.forEach((length, axis) => length === UNSEEN || known.set(coreAxisAt(index, axis)?.key, length)),
  );
  const seen = shapes.map((shape, index) =>
    shape.map((length, axis) => {
      const core = coreAxisAt(index, axis);
      return length === UNSEEN ? (typeof core?.name === 'number' ? core.name : (known.get(core?.key) ?? 0)) : length;
    }),
  );
  return bindSignature(signature, seen);
}

/** An empty container's layout with so many more axes, of unseen length. */
export function deepened({ data, shape }: Layout, axes: number): Layout {
  return gridLayout(data, [...shape, ...Array<number>(axes).fill(UNSEEN)]);
}

/**
 * Records the lengths of a cell in `lengths`, one for each axis of `core`, and returns whether they agree with those
 * recorded before. The layout's first axis is axis `start` of the core; it is negative if loop axes come first.
 */
export function agrees(
  layout: Layout,
  core: readonly CoreAxis[],
  lengths: (number | undefined)[],
  start: number,
): boolean {
  const { shape, ragged } = layout;
  const lengthsAgree = (ragged ? shape.slice(0, 1) : shape).every((length, offset) => {
    const axis = start + offset;
    return (
      axis < 0 ||
      length === UNSEEN ||
      (core[axis] && (length === (lengths[axis] ??= length) || core[axis].name === '_'))
    );
  });
  return (
    lengthsAgree &&
    (ragged?.parts.every((part) => agrees(part, core, lengths, start + 1)) ??
      (start + shape.length === core.length || shape.includes(0)))
  );
}

/** Splits an argument into cells. Its outer axes may be ragged; its cells may differ only along a `_`. */
export function toCells(whole: Layout, core: readonly CoreAxis[], name: string): Cells {
  const lengths: (number | undefined)[] = [];

  function split(layout: Layout): Layout {
    const { data, shape, ragged } = layout;
    const loopRank = shape.length - core.length;
    if (ragged && loopRank > 0) {
      return joinLayouts(
        data as Row,
        ragged.parts.map((part) => split(besideSiblings(part, shape.length - 1))),
      );
    }
    if (loopRank < 0 || !agrees(layout, core, lengths, -loopRank)) {
      fail(
        'RAGGED',
        `${name} has uneven cells: row ${whole.ragged?.fault}; even them out, or write _ in the signature`,
      );
    }
    return gridLayout(data, shape.slice(0, loopRank));
  }

  // An empty row is as deep as its deepest sibling, unless that would make it a cell of the wrong fixed length.
  function besideSiblings(part: Layout, depth: number): Layout {
    const { shape, ragged } = part;
    if (ragged || shape.at(-1) !== 0) return part;
    const wanted = core[core.length - 1 - (depth - shape.length)]?.name;
    return deepened(part, typeof wanted === 'number' && wanted > 0 ? core.length : depth - shape.length);
  }

  const outer = split(whole);
  return { outer, lengths: core.map((_, axis) => lengths[axis] ?? UNSEEN) };
}
