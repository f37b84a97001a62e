// The single items that arguments are made of.
import type { SampleReference } from '../sandbox/protocol.js';
import { isPlainData, typeText, valueText } from '../sandbox/snapshot-text.js';
import type { Snapshot } from '../sandbox/snapshot.js';
import { braces, literal, memberAccess, type Primitive } from '../source-text.js';

/** One value: as it is sent to the function, and as source for the compiler. */
export interface Element {
  value: unknown;
  source: string;
}

/** A kind of item, which can make any number of elements. */
export interface Item {
  /** The plain type of its elements, as source. */
  type: string;
  /** An element. Different seeds give different elements, where the kind has several. */
  element(seed: number): Element;
  /** The element that a sample gives. It is tried first. */
  given?: Element;
  /** Whether it is made-up text or a made-up record, which a function may well refuse in every form. */
  isGuess?: boolean;
  /** The axis that it names, if it is one. */
  axis?: number;
}

function primitive(value: Primitive): Element {
  return { value, source: literal(value) };
}

/** Numbers: the seeds themselves. */
export const NUMBER: Item = { type: 'number', element: primitive };

/** Integers of any size. */
export const BIGINT: Item = { type: 'bigint', element: (seed) => primitive(BigInt(Math.ceil(seed))) };

/** Letters, and for the small seeds numerals, which a function that parses its text will take. */
export const TEXT: Item = {
  type: 'string',
  element: (seed) => primitive(seed > 1 ? (seed + 8).toString(36) : String(seed)),
  isGuess: true,
};

/** Days of one month. */
export const DATE: Item = {
  type: 'Date',
  element(seed) {
    const day = `2020-01-${String(Math.ceil(seed) + 1).padStart(2, '0')}`;
    return { value: new Date(day), source: `new Date(${literal(day)})` };
  },
};

/** One value, whatever the seed. */
export function constant(value: Primitive, type: string = literal(value)): Item {
  return { type, element: () => primitive(value) };
}

/** The number of an axis. */
export function axisItem(axis: number): Item {
  return { ...constant(axis), axis };
}

/** An item whose source is asserted to have a type that no literal has, such as an enum's. */
export function asserted(item: Item, type: string): Item {
  const assert = ({ value, source }: Element): Element => ({ value, source: `${source} as ${type}` });
  return { ...item, type, element: (seed) => assert(item.element(seed)), given: item.given && assert(item.given) };
}

/** A list of fixed length, such as a point. `type` is given where it is not a tuple's. */
export function tuple(items: readonly Item[], type: string = `[${items.map((item) => item.type).join(', ')}]`): Item {
  return {
    type,
    isGuess: items.some((item) => item.isGuess),
    element(seed) {
      const elements = items.map((item, index) => item.element(innerSeed(seed, index)));
      return {
        value: elements.map(({ value }) => value),
        source: `[${elements.map(({ source }) => source).join(', ')}]`,
      };
    },
  };
}

/** A plain record. */
export function record(fields: readonly (readonly [name: string, item: Item])[]): Item {
  return {
    type: braces(
      fields.map(([name, item]) => [name, item.type]),
      ';',
    ),
    isGuess: true,
    element(seed) {
      const elements = fields.map(([name, item], index) => [name, item.element(innerSeed(seed, index))] as const);
      return {
        value: Object.fromEntries(elements.map(([name, { value }]) => [name, value])),
        source: braces(elements.map(([name, { source }]) => [name, source])),
      };
    },
  };
}

/** The parts of an item differ, unless the seed is one of the small ones that are tried for their own sake. */
function innerSeed(seed: number, index: number): number {
  return seed > 1 ? 2 + ((seed - 2 + index) % 20) : seed;
}

/** An argument of a sample. Where it is a number, an array of it may hold other numbers: a matrix of one is singular. */
export function sampleItem(name: string, position: number, snapshot: Snapshot): Item {
  if (snapshot.kind === 'primitive') {
    const { value } = snapshot;
    if (typeof value === 'number') return { ...NUMBER, given: primitive(value) };
    return { ...constant(value, typeText([snapshot])), given: primitive(value) };
  }
  const value: SampleReference = { 'rankwise sample': [name, position] };
  const source = isPlainData(snapshot) ? valueText(snapshot) : `${memberAccess('samples', [name])}[${position}]`;
  return { type: typeText([snapshot], 'any'), element: () => ({ value, source }), given: { value, source } };
}

/** Whether the type of an item has one value, as a mode or a member of an enum has. */
export function hasLiteralType(item: Item): boolean {
  const { value, source } = item.element(2);
  return typeof value !== 'object' && source === item.element(3).source && source.endsWith(item.type);
}

/** What tells one item from another. */
export function itemKey(item: Item): string {
  return `${(item.given ?? item.element(2)).source} as ${item.type}`;
}
