// Which forms and shapes a function is tried at.
import type { Shape } from '../../index.js';
import { MAX_FORMS, MAX_RANK } from '../limits.js';
import { distinct, product, sum } from '../lists.js';

/** One rank for each argument. */
export type Form = readonly number[];

/** Every rank that is tried. */
export const RANKS: readonly number[] = Array.from({ length: MAX_RANK + 1 }, (_, rank) => rank);

/** Shapes for the arrays of a call, in turn. An array of lower rank takes the last axes of its shape. */
type Layout = readonly Shape[];

/** The layouts with equal lengths come first: most functions take those. */
const LAYOUTS: readonly Layout[] = [
  [[2, 2, 2]],
  [[4, 2, 3]],
  [[1, 1, 1]],
  [[2, 3, 3]],
  // A row with a column.
  [
    [2, 1, 3],
    [1, 2, 1],
  ],
];

/** These are left out where several arrays include one of the highest rank: such calls cost the compiler most. */
const FURTHER_LAYOUTS: readonly Layout[] = [
  [[1, 4, 4]],
  // The factors of a matrix product, and vectors of unequal lengths.
  [
    [2, 2, 3],
    [2, 3, 2],
  ],
  // A column with a row.
  [
    [1, 2, 1],
    [2, 1, 3],
  ],
];

const EMPTY_LAYOUTS: readonly Layout[] = [
  [[2, 2, 0]],
  [[2, 0, 2]],
  [[0, 2, 2]],
  [
    [1, 1, 0],
    [1, 1, 1],
  ],
];

/** The lists of shapes that a form is tried at. */
export function shapesOf(form: Form, withEmpty: boolean = false): Shape[][] {
  const isCostly = form.includes(MAX_RANK) && sum(form) > MAX_RANK;
  const layouts = [...LAYOUTS, ...(isCostly ? [] : FURTHER_LAYOUTS), ...(withEmpty ? EMPTY_LAYOUTS : [])];
  const lists = layouts.map((layout) => {
    let arrays = 0;
    return form.map((rank) => (rank === 0 ? [] : (layout[arrays++ % layout.length] ?? []).slice(-rank)));
  });
  return distinct(lists, JSON.stringify);
}

/** Every form that the ranks of each argument allow, the lowest first. Past the cap it is a sample of them. */
export function formsOf(ranks: readonly (readonly number[])[]): Form[] {
  const count = ranks.reduce((total, each) => total * each.length, 1);
  const forms = count <= MAX_FORMS ? product(ranks) : sampledForms(ranks);
  return forms.sort((one, other) => sum(one) - sum(other));
}

/** All arguments at one rank; then one argument apart from the others, which are scalars, then vectors, and so on. */
function sampledForms(ranks: readonly (readonly number[])[]): Form[] {
  const level = RANKS.map((rank) =>
    ranks.map((allowed) => allowed.findLast((each) => each <= rank) ?? allowed[0] ?? 0),
  );
  const apart = level.flatMap((form) =>
    RANKS.flatMap((rank) =>
      ranks.flatMap((allowed, index) => (allowed.includes(rank) ? [form.with(index, rank)] : [])),
    ),
  );
  return distinct([...level, ...apart], String).slice(0, MAX_FORMS);
}

/** The number of elements in an array of a shape. */
export function sizeOf(shape: Shape): number {
  return shape.reduce((size, length) => size * length, 1);
}
