import type { Dice } from '../../mirror/dice.js';
import { type Claim, itemClaims, sameFormClaims, wrapperClaims } from './typed-results.js';
import type { Element, Term } from './term.js';

/** A type that meets a constraint, and a value of it. Every axis has length 2, so that any two values broadcast. */
type Sample = readonly [type: string, value: string];

interface Constraint {
  /** Empty for none. */
  text: string;
  element: Element;
  /** The least and the most axes that it admits. */
  ranks: readonly [number, number];
  samples: readonly Sample[];
}

const ITEM = "{ id: 1, name: 'a' }";
const number: Sample = ['number', '3'];
const vector: Sample = ['number[]', '[1, 2]'];
const point: Sample = ['Point', '[3, 4]'];
const matrix: Sample = ['number[][]', '[[1, 2], [3, 4]]'];
const set: Sample = ['Set<number>', 'new Set([1, 2])'];
const mixed: Sample[] = [
  ['V', '3'],
  ['V', '[1, 2]'],
];
const item: Sample = ['{ id: number; name: string }', ITEM];
const items: Sample = ['Item[]', '[{ id: 1 }, { id: 2 }]'];
const word: Sample = ['string', "'ab'"];
const words: Sample = ['string[]', "['a', 'bc']"];

function constraint(text: string, element: Element, least: number, most: number, ...samples: Sample[]): Constraint {
  return { text, element, ranks: [least, most], samples };
}

const CONSTRAINTS: readonly Constraint[] = [
  constraint('number', 'number', 0, 0, number, ['1 | 2', '2']),
  constraint('string', 'string', 0, 0, word),
  constraint('Item', 'item', 0, 0, item, ['Item', '{ id: 2 }']),
  constraint('Item', 'item', 0, 0, item),
  constraint('{ id: number; name: string } | { id: number; at: Date }', 'item', 0, 0, item),
  constraint('Item | string', 'unknown', 0, 0, item, word),
  constraint('number[]', 'number', 1, 1, vector, point),
  constraint('readonly number[]', 'number', 1, 1, vector, ['readonly [1, 2]', '[1, 2]']),
  constraint('Point', 'number', 1, 1, point),
  constraint('number[][]', 'number', 2, 2, matrix, ['Point[]', matrix[1]]),
  constraint('Item[]', 'item', 1, 1, items),
  constraint('Set<number>', 'number', 1, 1, set),
  constraint('Float64Array', 'number', 1, 1, ['Float64Array', 'new Float64Array([1, 2])']),
  constraint('V', 'number', 0, 1, number, vector, point, ...mixed),
  constraint('V', 'number', 0, 1, number, vector),
  constraint('number[] | number[][]', 'number', 1, 2, vector, matrix),
  constraint('string | string[]', 'string', 0, 1, word, words),
  constraint('Item | Item[]', 'item', 0, 1, item, items),
  constraint('R.OneOrMany<Item>', 'item', 0, 1, item, items),
  constraint('R.UpToRank<number, 2>', 'number', 0, 2, number, set, matrix),
  constraint('R.Nested<number>', 'number', 0, Infinity, number, point, set, matrix),
  constraint('object', 'unknown', 0, Infinity, item, vector, matrix),
  constraint('', 'unknown', 0, Infinity, number, word, item, vector, matrix, set),
];

/** How a parameter's type holds a type parameter. */
interface Holder {
  type: (inner: string) => string;
  /** The least and the most axes that it adds. */
  ranks: readonly [number, number];
  /** Whether it admits a view, whose elements are items even if they are arrays. */
  needsScalar?: boolean;
  /** The values around two of the inner type. */
  values: (a: string, b: string) => string[];
}

const list = (a: string, b: string): string => `[${a}, ${b}]`;
const BARE: Holder = { type: (T) => T, ranks: [0, 0], values: (a) => [a] };

const HOLDERS: readonly Holder[] = [
  ...Array<Holder>(7).fill(BARE),
  { type: (T) => `${T}[]`, ranks: [1, 1], values: (a, b) => [list(a, b)] },
  { type: (T) => `${T}[]`, ranks: [1, 1], values: (a, b) => [list(a, b)] },
  { type: (T) => `readonly ${T}[]`, ranks: [1, 1], values: (a, b) => [list(a, b)] },
  { type: (T) => `[${T}, ${T}]`, ranks: [1, 1], values: (a, b) => [list(a, b)] },
  { type: (T) => `Set<${T}>`, ranks: [1, 1], values: (a, b) => [`new Set(${list(a, b)})`] },
  { type: (T) => `${T}[][]`, ranks: [2, 2], values: (a, b) => [list(list(a, b), list(b, a))] },
  { type: (T) => `${T} | ${T}[]`, ranks: [0, 1], values: (a, b) => [a, list(a, b)] },
  { type: (T) => `${T} | [${T}, ${T}]`, ranks: [0, 1], values: (a, b) => [a, list(a, b)] },
  {
    type: (T) => `R.OneOrMany<${T}>`,
    needsScalar: true,
    ranks: [0, 1],
    values: (a, b) => [a, list(a, b), `new Set(${list(a, b)})`],
  },
  { type: (T) => `Tree<${T}>[]`, ranks: [1, Infinity], values: (a, b) => [list(a, b), list(a, list(a, b))] },
];

/** A parameter of a generic function, and the argument that a caller passes for it. */
export interface Parameter {
  /** Its type parameter, as it is declared and as the caller instantiates it. */
  typeParameter: string;
  typeArgument: string;
  declaration: string;
  argument: string;
  /** Whether the caller can leave the type argument to be inferred. */
  isBare: boolean;
  term: Term;
  /** Results that can be typed by its type parameter. */
  claims: Claim[];
}

/** A parameter whose constraint names an outer type parameter, as that of a method in a generic class does. */
function drawWithOuter(dice: Dice, T: string, name: string): Parameter {
  const Row = `${T}Row`;
  const bound = dice.pick([`${Row} | ${Row}[]`, `${Row} | readonly ${Row}[]`, `R.OneOrMany<${Row}>`]);
  const [type, value] = dice.pick<Sample>([item, [`${item[0]}[]`, list(ITEM, ITEM)]]);
  return {
    typeParameter: `${Row} extends Item, ${T} extends ${bound}`,
    typeArgument: `${item[0]}, ${type}`,
    declaration: `${name}: ${T}`,
    argument: `given<${type}>(${value})`,
    isBare: false,
    term: { source: name, element: 'item', least: 0, most: 1 },
    claims: [...itemClaims(name, Row), ...sameFormClaims(name, T, 'item', 1)],
  };
}

/** A parameter of one or many records that are mapped from a type parameter, and of which no member is known. */
function drawMapped(dice: Dice, T: string, name: string): Parameter {
  const mapped = dice.pick([`Omit<${T}, 'id'>`, `Partial<Omit<${T}, 'id'>>`]);
  const named = "{ name: 'a' }";
  return {
    typeParameter: `${T} extends Item`,
    typeArgument: item[0],
    declaration: `${name}: ${mapped} | ${mapped}[]`,
    argument: dice.pick([named, list(named, named)]),
    isBare: false,
    term: { source: name, element: 'unknown', least: 0, most: Infinity },
    claims: itemClaims(name, mapped),
  };
}

/** Draws the parameter at `index`. */
export function drawParameter(dice: Dice, index: number): Parameter {
  const [T, name] = ['TUW'[index], 'xyz'[index]];
  if (dice.oneIn(10)) return dice.pick([drawWithOuter, drawWithOuter, drawMapped])(dice, T, name);
  const { text, element, ranks, samples } = dice.pick(CONSTRAINTS);
  const holder = dice.pick(HOLDERS.filter(({ needsScalar }) => !needsScalar || ranks[1] === 0));
  const [type, value] = dice.pick(samples);
  // Two values of one type may differ in form.
  const [, other] = dice.pick(samples.filter(([otherType]) => otherType === type));
  return {
    typeParameter: text ? `${T} extends ${text}` : T,
    typeArgument: type,
    declaration: `${name}: ${holder.type(T)}`,
    argument: `given<${holder.type(`(${type})`)}>(${dice.pick(holder.values(value, other))})`,
    isBare: holder === BARE,
    term: { source: name, element, least: ranks[0] + holder.ranks[0], most: ranks[1] + holder.ranks[1] },
    claims: holder === BARE ? sameFormClaims(name, T, element, ranks[1]) : wrapperClaims(name, T, holder.ranks),
  };
}
