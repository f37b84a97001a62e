// A call: its arguments as values and as source.
import type { Shape } from '../../index.js';
import { arrayType } from '../source-text.js';
import { type Fill, mixed } from './fills.js';
import type { Element, Item } from './items.js';
import type { Form } from './shapes.js';

/** An argument before its elements are chosen. */
export interface Slot {
  item: Item;
  shape: Shape;
}

/** The arguments of a call before their elements are chosen. */
export type Case = readonly Slot[];

/** Arrays nested to any depth, with elements inside. */
export type Elements = Element | Elements[];

/** An argument with its elements. */
export interface Argument extends Slot, Element {
  elements: Elements;
}

/** Pairs each item with a shape. */
export function caseOf(items: readonly Item[], shapes: readonly Shape[]): Case {
  return items.map((item, position) => ({ item, shape: shapes[position] ?? [] }));
}

/** A case of a form in which every axis has one length. */
export function squareCase(items: readonly Item[], form: Form, length: number): Case {
  return items.map((item, position) => ({ item, shape: Array<number>(form[position] ?? 0).fill(length) }));
}

/** The rank of each argument. */
export function formOf(slots: Case): Form {
  return slots.map(({ shape }) => shape.length);
}

/** Chooses the elements. A sample is kept for a scalar always, and for an array in the first fill. */
export function filled(slots: Case, fill: Fill = mixed): Argument[] {
  return slots.map(({ item, shape }, position) => {
    const given = fill === mixed || shape.length === 0 ? item.given : undefined;
    let index = 0;
    const build = ([length, ...inner]: Shape): Elements =>
      length === undefined
        ? (given ?? item.element(fill(index++, shape, position)))
        : Array.from({ length }, () => build(inner));
    return argumentOf(item, shape, build(shape));
  });
}

/** An argument that holds these elements. */
export function argumentOf(item: Item, shape: Shape, elements: Elements): Argument {
  return { item, shape, elements, value: valueOf(elements), source: sourceOf(elements) };
}

function valueOf(elements: Elements): unknown {
  return Array.isArray(elements) ? elements.map(valueOf) : elements.value;
}

function sourceOf(elements: Elements): string {
  return Array.isArray(elements) ? `[${elements.map(sourceOf).join(', ')}]` : elements.source;
}

/** A call with its arguments written out: `add([2, 3], 5)`. */
export function literalCall(callee: string, args: readonly Element[]): string {
  return `${callee}(${args.map(({ source }) => source).join(', ')})`;
}

/**
 * The type that each argument has in the plain twin of a call, such as `number[]`. It is `undefined` for a scalar that
 * stays a literal, as one does beside an array: `sum(matrix, 0)`.
 */
export function plainTypes(args: Case): (string | undefined)[] {
  const hasArray = args.some(({ shape }) => shape.length > 0);
  return args.map(({ item, shape }) => {
    const staysLiteral = shape.length === 0 && (hasArray || item.element(2).source.endsWith(item.type));
    return staysLiteral ? undefined : arrayType(item.type, shape.length);
  });
}

/** The plain twin of a call. `write` spells an argument of a plain type; by default as in `[2, 3] as number[]`. */
export function plainCall(
  callee: string,
  args: readonly Argument[],
  write: (type: string, argument: Argument) => string = (type, { source }) => `${source} as ${type}`,
): string {
  const types = plainTypes(args);
  const sources = args.map((argument, position) => {
    const type = types[position];
    return type === undefined ? argument.source : write(type, argument);
  });
  return `${callee}(${sources.join(', ')})`;
}
