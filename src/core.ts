import { fail, rejectArgument } from './errors.js';
import { MAX_DEPTH } from './limits.js';

/**
 * The length of each axis, outermost first. `[]` is a scalar, `number` an unknown length and `number[]` an unknown
 * rank.
 *
 * @category Basics
 *
 * @example
 * ```ts
 * const image: Shape = [224, 224, 3];
 * image.length; // => 3
 * ```
 */
export type Shape = readonly number[];

/**
 * A length that is known only at run time, under a name. It is kept wherever its axis is kept; arithmetic on it gives
 * `number`. Two different names never fit each other.
 *
 * @category Basics
 *
 * @example
 * ```ts
 * type Tokens = [Dim<'batch'>, 128];
 * const shape: Tokens = [dim('batch', 8), 128];
 * ```
 */
// The brand is a string key, not type-fest's `Tagged`: a consumer's declaration output cannot name that type's symbol.
export type Dim<Name extends string> = number & { readonly dimName: Name };

/**
 * Names a length. The name exists only in the type.
 *
 * @signature `dim<Name>(name: Name, length: number): Dim<Name>`
 * @param name - Any text.
 * @param length - A whole number from 0.
 * @returns `length`, with the name in its type.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Basics
 *
 * @example
 * ```ts
 * dim('batch', 8); // type: Dim<'batch'> => 8
 * ```
 */
export function dim<Name extends string>(name: Name, length: number): Dim<Name> {
  if (!isLength(length)) fail('INVALID_SHAPE', `dim '${name}' is ${String(length)}; use a whole number from 0`);
  return length as Dim<Name>;
}

/** Whether a value can be the length of an axis. */
export function isLength(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

/** Throws unless `rank` is a number of axes that can be followed. */
export function checkRank(rank: number): void {
  if (!isLength(rank) || rank > MAX_DEPTH) rejectArgument('rank', rank, `a whole number from 0 to ${MAX_DEPTH}`);
}

/** Throws unless `shape` is an array of lengths. */
export function checkShape(shape: Shape): void {
  // `findIndex`, unlike `every`, visits holes.
  if (!Array.isArray(shape) || shape.findIndex((length) => !isLength(length)) >= 0) {
    fail('INVALID_SHAPE', `${formatShape(shape)} is not a shape; use an array of whole numbers from 0`);
  }
}

/** A shape as messages show it: `[2, 3]`. */
export function formatShape(shape: readonly unknown[]): string {
  return Array.isArray(shape) ? `[${shape.map(String).join(', ')}]` : String(shape);
}

/** Twin of {@link formatShape}. A `Dim` shows as its name, an unknown length as `number`, unknown axes as `...`. */
// The bound of the `infer` spares the compiler from exploring the recursion wherever a message holds a shape.
export type FormatShape<S extends readonly unknown[]> =
  FormatLengths<S> extends infer Text extends string ? Text : never;

type FormatLengths<S, Start extends string = '[', End extends string = ']'> = S extends readonly []
  ? '[]'
  : S extends readonly [infer Only]
    ? `${Start}${FormatLength<Only>}${End}`
    : S extends readonly [infer First, ...infer Rest]
      ? FormatLengths<Rest, `${Start}${FormatLength<First>}, `, End>
      : S extends readonly [...infer Initial, infer Last]
        ? FormatLengths<Initial, Start, `, ${FormatLength<Last>}${End}`>
        : `${Start}...${End}`;

/** One length as messages show it. */
export type FormatLength<Length> = Length extends { readonly dimName: infer Name extends string }
  ? Name
  : number extends Length
    ? 'number'
    : `${Length & (number | string)}`;
