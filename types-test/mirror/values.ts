import type { Shape } from 'rankwise';
import type { Dice } from './dice.js';
import { items } from './fixtures.js';

/** A scalar: its source, its narrowest type and the type that it widens to. */
export interface Item {
  kind: 'item';
  source: string;
  narrow: string;
  wide: string;
}

/** One axis of a container. `rank` is the depth that it was meant to have, which an empty one does not show. */
export interface Rows {
  kind: 'rows';
  holder: keyof typeof holders;
  rows: Value[];
  rank: number;
}

/** A view, bare or behind a class with the container trait. */
export interface Viewed {
  kind: 'view';
  shape: Shape;
  element: Value;
  isBare: boolean;
}

/** `asScalar(inner)`, or with a rank `asContainer(inner, rank)`. */
export interface Wrapped {
  kind: 'wrapper';
  inner: Value;
  rank: number | undefined;
}

/** The description of a value, from which its source and its types are written. */
export type Value = Item | Rows | Viewed | Wrapped;

/** What a value may be made of. */
export interface Palette {
  /** Every item is a number. */
  onlyNumbers: boolean;
  /** Every container is one whose literal shows its lengths. */
  onlyLiterals: boolean;
}

/** The source of each kind of container, given that of an array of its rows. */
const holders = {
  array: (row: string) => row,
  foreign: (row: string) => `foreign(${row})`,
  shadowed: (row: string) => `shadowed(${row})`,
  Set: (row: string) => `new Set(${row})`,
  foreignSet: (row: string) => `foreignSet(${row})`,
  Generator: (row: string) => `once(${row})`,
  Bag: (row: string) => `new Bag(${row})`,
  Float64Array: (row: string) => `new Float64Array(${row})`,
  Uint8Array: (row: string) => `new Uint8Array(${row})`,
  Buffer: (row: string) => `Buffer.from(${row})`,
};

const item = (source: string, wide: string, narrow = source): Item => ({ kind: 'item', source, narrow, wide });

const HOLE = item('', 'undefined', 'undefined');
const NUMBERS = ['1', '2', '3'].map((source) => item(source, 'number'));
const PRIMITIVES = [
  item("'ab'", 'string'),
  item("''", 'string'),
  item('true', 'boolean'),
  item('1n', 'bigint'),
  item('null', 'null'),
  item('undefined', 'undefined'),
];
const OBJECTS = Object.keys(items).map((key) => item(`items.${key}`, `typeof items.${key}`, `typeof items.${key}`));

/** A shape of up to five axes that holds few elements. Now and then an axis is too long to be spelled as a tuple. */
export function drawShape(dice: Dice, rank: number = dice.pick([0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5])): number[] {
  const shape = Array.from({ length: rank }, (): number =>
    dice.oneIn(9) ? 0 : dice.pick(rank > 3 ? [1, 1, 2] : [1, 2, 2, 3]),
  );
  return rank > 0 && rank < 3 && dice.oneIn(30) ? shape.with(dice.below(rank), 17) : shape;
}

/** A value of about this shape: one in five is ragged or of mixed depth. */
export function drawValue(dice: Dice, shape: Shape, palette: Palette): Value {
  const isRagged = dice.oneIn(5);
  const isPlain = dice.oneIn(2);
  const stock = palette.onlyNumbers ? [NUMBERS] : dice.pick([[NUMBERS], [NUMBERS, PRIMITIVES, OBJECTS]]);
  const usualItem = dice.pick(dice.pick(stock));
  const drawItem = (): Item => (dice.oneIn(4) ? dice.pick(dice.pick(stock)) : usualItem);

  function drawRows([length, ...inner]: Shape): Rows {
    const rows = Array.from({ length }, () => draw(isRagged && dice.oneIn(3) ? disturbed(dice, inner) : inner));
    const isFlat = inner.length === 0 && rows.every((row) => NUMBERS.includes(row as Item));
    const holder = isPlain || palette.onlyLiterals || dice.oneIn(2) ? 'array' : drawHolder(dice, isFlat);
    const isSparse = holder === 'array' && !palette.onlyNumbers && length > 0 && dice.oneIn(25);
    return { kind: 'rows', holder, rows: isSparse ? rows.with(0, HOLE) : rows, rank: inner.length + 1 };
  }

  function drawView(lengths: Shape): Viewed {
    const element = !palette.onlyNumbers && !palette.onlyLiterals && dice.oneIn(5) ? drawRows([2]) : drawItem();
    return { kind: 'view', shape: lengths, element, isBare: dice.oneIn(2) };
  }

  function draw(lengths: Shape): Value {
    const isOdd = (): boolean => !isPlain && dice.oneIn(lengths.length > 0 ? 9 : 40);
    const bare = isOdd() ? drawView(lengths) : lengths.length > 0 ? drawRows(lengths) : drawItem();
    return isOdd() ? drawWrapper(dice, bare, palette) : bare;
  }

  return draw(shape);
}

function drawHolder(dice: Dice, isFlat: boolean): Rows['holder'] {
  return isFlat && dice.oneIn(2)
    ? dice.pick(['Float64Array', 'Float64Array', 'Uint8Array', 'Buffer'])
    : dice.pick(['foreign', 'shadowed', 'Set', 'Set', 'foreignSet', 'Generator', 'Bag']);
}

/** A wrapper that the value has the axes for. Where items must be numbers, it opens every axis. */
function drawWrapper(dice: Dice, inner: Value, { onlyNumbers }: Palette): Value {
  const depths = depthsOf(inner);
  const least = Math.min(...depths);
  if (onlyNumbers && depths.some((depth) => depth !== least)) return inner;
  const rank = onlyNumbers ? least : dice.below(least + 1);
  return { kind: 'wrapper', inner, rank: rank === 0 && !dice.oneIn(4) ? undefined : rank };
}

/** The number of axes above each item, whatever the wrappers say. */
export function depthsOf(value: Value): number[] {
  if (value.kind === 'item') return [0];
  // A wrapper cannot reach the element of a view without axes.
  if (value.kind === 'view') return value.shape.length > 0 ? [value.shape.length] : [0, 1];
  if (value.kind === 'wrapper') return depthsOf(value.inner);
  return value.rows.length === 0 ? [value.rank] : value.rows.flatMap(depthsOf).map((depth) => depth + 1);
}

/** A shape that differs a little: in one length, or by one axis. */
export function disturbed(dice: Dice, shape: Shape): Shape {
  if (shape.length === 0 || dice.oneIn(6)) return [dice.below(3), ...shape];
  return dice.oneIn(4) ? shape.slice(1) : shape.with(dice.below(shape.length), dice.below(4));
}

/** The expression that makes a value. */
export function sourceOf(value: Value): string {
  switch (value.kind) {
    case 'item':
      return value.source;
    case 'rows':
      return holders[value.holder](`[${value.rows.map(sourceOf).join(', ')}${value.rows.at(-1) === HOLE ? ',' : ''}]`);
    case 'view': {
      const bare = `view([${value.shape.join(', ')}], () => ${sourceOf(value.element)})`;
      return value.isBare ? bare : `new Tensor(${bare})`;
    }
    case 'wrapper':
      return value.rank === undefined
        ? `asScalar(${sourceOf(value.inner)})`
        : `asContainer(${sourceOf(value.inner)}, ${value.rank})`;
  }
}
